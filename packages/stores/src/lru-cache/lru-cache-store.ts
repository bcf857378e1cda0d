import { type Duration, type Store, StowageError } from '@stowage/core'
import { LRUCache } from 'lru-cache'
import {
  type MemoryStoreOptions,
  type Settings,
  toSettings,
  ttlOf,
  weightOf,
} from '../memory/options'

const OPTIONS = ['maxEntries', 'maxWeight', 'weigh', 'ttl', 'clock'] as const

/** As for `MemoryStore`, except that weights are rounded up to whole numbers of at least 1. */
export type LruCacheStoreOptions<K = unknown, V = unknown> = Pick<
  MemoryStoreOptions<K, V>,
  (typeof OPTIONS)[number]
>

/**
 * A `Store` kept by lru-cache, with the options and the rules for time of `MemoryStore`. As in lru-cache,
 * `maxEntries` is allocated up front, `size` counts expired entries until they are read or evicted, and
 * storing `undefined` deletes the key. It needs lru-cache 11.2 or later.
 */
export class LruCacheStore<K = unknown, V = unknown> implements Store<K, V> {
  readonly #settings: Settings<K, V>
  readonly #cache: LRUCache<K & {}, V & {}>

  constructor(options: LruCacheStoreOptions<K, V> = {}) {
    this.#settings = toSettings('LruCacheStore', options, OPTIONS)
    const { maxEntries, maxWeight, clock } = this.#settings
    // Some releases of lru-cache never expire an entry that was written at time 0.
    const perf = { now: () => clock.now() || Number.MIN_VALUE }
    this.#cache = new LRUCache({
      max: maxEntries < Infinity ? maxEntries : 0,
      // lru-cache insists on a bound, so one that is never reached stands for none.
      maxSize: Math.min(Math.max(Math.floor(maxWeight), 1), Number.MAX_SAFE_INTEGER),
      ttlResolution: 0,
      perf,
    })
    if (this.#cache.perf !== perf) {
      throw new StowageError('INVALID_ARGUMENT', 'LruCacheStore: lru-cache must be 11.2 or later.')
    }
  }

  /** The default time to live in milliseconds, or `Infinity`. */
  get ttl(): number {
    return this.#settings.ttl
  }

  get size(): number {
    return this.#cache.size
  }

  get(key: K): V | undefined {
    return this.#cache.get(key!)
  }

  /** Like `get`, but does not count as a use. */
  peek(key: K): V | undefined {
    return this.#cache.peek(key!)
  }

  has(key: K): boolean {
    return this.#cache.has(key!)
  }

  /** With a `ttl` of 0 or less, or a weight over `maxWeight`, nothing is stored and the old value goes. */
  set(key: K, value: V, options: { ttl?: Duration } = {}): this {
    const settings = this.#settings
    const ttl = ttlOf(settings, options)
    const size = (settings.weigh && Math.ceil(weightOf(settings, key, value))) || 1
    if (ttl <= 0 || size > settings.maxWeight) this.delete(key)
    // To lru-cache 0 is for ever, and an entry is still fresh at the very end of its ttl.
    else
      this.#cache.set(key!, value!, { size, ttl: ttl < Infinity ? ttl * (1 - Number.EPSILON) : 0 })
    return this
  }

  delete(key: K): boolean {
    return this.#cache.delete(key!)
  }

  clear(): void {
    this.#cache.clear()
  }

  /** The keys that have not expired, most recently used first. */
  keys(): IterableIterator<K> {
    return this.#cache.keys()
  }
}
