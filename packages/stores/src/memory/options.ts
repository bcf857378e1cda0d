import {
  checkOptions,
  type Clock,
  type Duration,
  type EvictionPolicy,
  invalid,
  type RemovalCause,
  systemClock,
  toMilliseconds,
} from '@stowage/core'
import { adaptive } from '@stowage/policies'

/** How a `MemoryStore` is bounded, and when its entries expire. */
export interface MemoryStoreOptions<K = unknown, V = unknown> {
  /** The most entries held: a positive integer or `Infinity`. Default 10,000, or none with `maxWeight`. */
  maxEntries?: number
  /** The most total weight held. It needs `weigh`. An entry heavier than this is not stored. */
  maxWeight?: number
  /** The weight of an entry, taken when it is written: a finite number, 0 or more. It needs `maxWeight`. */
  weigh?: (value: V, key: K) => number
  /** Which entry goes when the store is full and none has expired. Default `adaptive()`. */
  policy?: EvictionPolicy<K, V>
  /** How long an entry lasts after it is written. More than 0. Default `Infinity`. */
  ttl?: Duration
  /** How long an entry lasts after its last `get` or `set`. More than 0. Default `Infinity`. */
  idleTimeout?: Duration
  /**
   * Called for each value that leaves, once the call that removed it has done its work, so it may use the
   * store. Writing the value that a key already has removes nothing.
   */
  onRemove?: (key: K, value: V, cause: RemovalCause) => void
  /** Receives what `onRemove` throws or rejects with. Without it, that is only counted in `stats()`. */
  onError?: (error: unknown) => void
  /** Default: `Date.now`, read at each use of an entry that can expire. See also `coarseClock`. */
  clock?: Clock
}

/** The options, checked, with their defaults and with durations in milliseconds. */
export interface Settings<K, V> extends MemoryStoreOptions<K, V> {
  maxEntries: number
  maxWeight: number
  policy: EvictionPolicy<K, V>
  ttl: number
  idleTimeout: number
  clock: Clock
}

export const OWNER = 'MemoryStore'

function lifetime(name: string, duration: Duration = Infinity): number {
  const milliseconds = toMilliseconds(duration, OWNER, name)
  if (milliseconds > 0) return milliseconds
  throw invalid(OWNER, name, 'more than 0 (use Infinity for no expiry)', duration)
}

export function toSettings<K, V>(options: MemoryStoreOptions<K, V>): Settings<K, V> {
  checkOptions(OWNER, options, [
    'maxEntries',
    'maxWeight',
    'weigh',
    'policy',
    'ttl',
    'idleTimeout',
    'onRemove',
    'onError',
    'clock',
  ])
  const check = (name: keyof typeof options, rule: string, holds: unknown): void => {
    if (!holds) throw invalid(OWNER, name, rule, options[name])
  }
  const { weigh, onRemove, onError, policy = adaptive(), clock = systemClock } = options
  const { maxWeight = Infinity, maxEntries = maxWeight < Infinity ? Infinity : 10_000 } = options
  const whole = Number.isInteger(maxEntries) || maxEntries === Infinity
  check('maxEntries', 'a positive integer or Infinity', whole && maxEntries > 0)
  check('maxWeight', 'a positive number', typeof maxWeight === 'number' && maxWeight > 0)
  for (const name of ['weigh', 'onRemove', 'onError'] as const) {
    check(name, 'a function', options[name] === undefined || typeof options[name] === 'function')
  }
  check('weigh', 'a function when maxWeight is given', weigh || maxWeight === Infinity)
  check('maxWeight', 'a positive number when weigh is given', !weigh || options.maxWeight)
  check('policy', 'an eviction policy such as lru()', typeof policy?.create === 'function')
  check('clock', 'an object with a now() method', typeof clock?.now === 'function')
  const ttl = lifetime('ttl', options.ttl)
  const idleTimeout = lifetime('idleTimeout', options.idleTimeout)
  return { maxEntries, maxWeight, weigh, policy, ttl, idleTimeout, onRemove, onError, clock }
}
