import { fifo, lru } from '@stowage/policies'
import { MemoryStore, type MemoryStoreOptions } from '@stowage/stores'
import { checkLifetime, checkObject, checkSize } from '../checks'

/** What the three caches in memory have in common. Keys are compared as `Map` does. */
abstract class MemoryCache<K, V> {
  protected readonly store: MemoryStore<K, V>

  constructor(options: MemoryStoreOptions<K, V>) {
    this.store = new MemoryStore(options)
  }

  /** How many entries there are, not counting expired ones. */
  get size(): number {
    return this.store.size
  }

  /** The value, or `undefined`. */
  get(key: K): V | undefined {
    return this.store.get(key)
  }

  /** Does not count as a use. */
  has(key: K): boolean {
    return this.store.has(key)
  }

  /** Says whether there was an entry. */
  delete(key: K): boolean {
    return this.store.delete(key)
  }

  clear(): void {
    this.store.clear()
  }
}

/** A map of at most `maxSize` entries that drops the least recently used. */
export class LRUMap<K = unknown, V = unknown> extends MemoryCache<K, V> {
  constructor(maxSize: number) {
    super({ policy: lru(), maxEntries: checkSize('LRUMap', 'maxSize', maxSize) })
  }

  set(key: K, value: V): void {
    this.store.set(key, value)
  }
}

/** How an {@link InMemoryCache} is bounded. */
export interface InMemoryCacheOptions {
  /** How long an entry lasts after it is set. More than 0. Default: for ever. */
  defaultTtlMs?: number
  /** Past this many entries, the least recently used goes. Default: no bound. */
  maxSize?: number
}

/** A cache with optional expiry and an optional bound. */
export class InMemoryCache<K = unknown, V = unknown> extends MemoryCache<K, V> {
  constructor(options: InMemoryCacheOptions = {}) {
    checkObject('InMemoryCache', 'options', options)
    const { defaultTtlMs = Infinity, maxSize = Infinity } = options
    super({
      policy: lru(),
      ttl: checkLifetime('InMemoryCache', 'defaultTtlMs', defaultTtlMs),
      maxEntries: checkSize('InMemoryCache', 'maxSize', maxSize),
    })
  }

  /** `ttlMs`, if given, is more than 0 and replaces `defaultTtlMs`. */
  set(key: K, value: V, ttlMs?: number): void {
    if (ttlMs === undefined) this.store.set(key, value)
    else this.store.set(key, value, { ttl: checkLifetime('InMemoryCache', 'ttlMs', ttlMs) })
  }
}

/** A cache whose entries last `ttlMs`. Past `maxSize` (default: no bound), the one set longest ago goes. */
export class TTLCache<K = unknown, V = unknown> extends MemoryCache<K, V> {
  constructor(ttlMs: number, maxSize = Infinity) {
    super({
      policy: fifo(),
      ttl: checkLifetime('TTLCache', 'ttlMs', ttlMs),
      maxEntries: checkSize('TTLCache', 'maxSize', maxSize),
    })
  }

  set(key: K, value: V): void {
    // An overwritten entry would keep its place in the queue.
    this.store.delete(key)
    this.store.set(key, value)
  }
}
