import {
  type Cache,
  type CacheKey,
  checkFunction,
  checkOptions,
  type Clock,
  type Duration,
  type Entry,
  invalid,
  type LoadOptions,
  type SharedStore,
  type Store,
  systemClock,
  toMilliseconds,
} from '@stowage/core'
import type { MemoryStoreOptions } from '@stowage/stores'
import { CacheView } from './cache-view'
import { Engine } from './engine'
import { Scope } from './scope'
import { DEFAULTS, resolveSettings, SETTING_NAMES } from './settings'

/** The tiers of a cache, and the defaults for its calls. */
export interface CacheOptions<V = unknown> extends Omit<LoadOptions<V>, 'signal'> {
  /**
   * Options for a `MemoryStore`, a store of your own, or `false` for none. Default: 10,000 entries.
   * Your own store holds an `Entry` around each value, and must serve this cache alone.
   */
  memory?:
    MemoryStoreOptions<CacheKey, V> | Store<CacheKey, Entry<V>> | Store<string, object> | false
  /** A tier behind memory that other processes share, such as a `RedisStore`. */
  shared?: SharedStore
  /**
   * While the shared tier is failing, keep loaded values in memory for this long. Default 0. It spares
   * the origin, but a load that a write elsewhere overtook may then be served for as long.
   */
  outageTtl?: Duration
  /** Default: the system's. */
  clock?: Clock
}

const OWNER = 'createCache'

/**
 * Makes a read-through cache. With no options it keeps 10,000 entries in memory, with no expiry.
 * It throws at once on an unknown or invalid option.
 */
export function createCache<V = unknown>(options: CacheOptions<V> = {}): Cache<V> {
  const callNames = SETTING_NAMES.filter((name) => name !== 'signal')
  checkOptions(OWNER, options, ['memory', 'shared', 'outageTtl', 'clock', ...callNames])
  // A store has no properties of its own, so it would pass for no options at all.
  if ('get' in (options as object) || 'connect' in (options as object)) {
    throw invalid(OWNER, 'options', '{ memory } or { shared }, not the store itself', options)
  }
  const { memory = {}, shared, outageTtl: outage = 0, clock = systemClock, ...rest } = options

  const defaults = resolveSettings(OWNER, DEFAULTS, rest)
  const { ttl, grace } = defaults
  if (typeof ttl === 'number' && (ttl < 0 || ttl + grace === 0)) {
    throw invalid(OWNER, 'ttl', 'more than 0, or 0 with a grace (Infinity is no expiry)', rest.ttl)
  }
  const outageTtl = toMilliseconds(outage, OWNER, 'outageTtl')
  if (outageTtl < 0) throw invalid(OWNER, 'outageTtl', '0 or more', outage)
  checkFunction(OWNER, 'clock.now', clock?.now)
  if (shared !== undefined && (typeof shared?.connect !== 'function' || 'sendCommand' in shared)) {
    throw invalid(OWNER, 'shared', 'a SharedStore such as a RedisStore, not a bare client', shared)
  }

  const engine = new Engine({ memory, shared, clock, outageTtl, defaults })
  return new CacheView<V>(engine, new Scope(!shared))
}
