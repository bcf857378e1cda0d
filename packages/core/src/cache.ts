import type { CacheEvents, CacheKey, CacheStats, LoadInterceptor, WatchEvent } from './cache-events'
import type { LoadOptions, ReadOptions, WriteOptions } from './cache-options'

/** What a loader is given besides its keys. */
export interface LoadContext {
  /** Aborts on `timeout`, or once every caller has left. */
  readonly signal: AbortSignal
}

/** Fetches one value from the origin. `undefined` means that there is none. */
export type Loader<K, V> = (key: K, context: LoadContext) => V | PromiseLike<V>

/** A `Map`. Naming only `get` lets a `Map<number, V>` answer for keys of the type `1 | 2`. */
interface Loaded<K, V> {
  get(key: K): V | undefined
}

/** Fetches several values as a `Map`. A key left out is not found; a key not asked for is ignored. */
export type BatchLoader<K, V> = (
  keys: K[],
  context: LoadContext,
) => Loaded<K, V> | PromiseLike<Loaded<K, V>>

/** What a cache holds for a key. */
export interface CacheEntry<V> {
  readonly value: V
  readonly stale: boolean
  /** Milliseconds until it goes stale: 0 if it is, `Infinity` if it never will. */
  readonly freshFor: number
}

/**
 * A read-through cache of values of type `V`, as `createCache` returns. A method that returns a
 * promise rejects on bad arguments; it does not throw.
 *
 * Once a write has resolved, no load that began before it is stored, and no later call joins one.
 */
export interface Cache<V = unknown> {
  /** Like the other form, but `'cache-only'` never loads, so it can miss. */
  getOrLoad<T extends V | undefined, K extends CacheKey = string>(
    key: K,
    loader: Loader<K, T>,
    options: LoadOptions<T> & { strategy: 'cache-only' },
  ): Promise<T | undefined>
  /** Serves `key` or loads it, as the strategy says. Concurrent misses share one load. */
  getOrLoad<T extends V | undefined, K extends CacheKey = string>(
    key: K,
    loader: Loader<K, T>,
    options?: LoadOptions<T>,
  ): Promise<T>
  /**
   * `getOrLoad` for several keys, with one call of `loader` for those that no one else is loading.
   * The result is in the order of `keys`, without those not found.
   */
  getOrLoadMany<T extends V, K extends CacheKey = string>(
    keys: Iterable<K>,
    loader: BatchLoader<K, T>,
    options?: LoadOptions<T>,
  ): Promise<Map<K, T>>

  /** The fresh value from either tier, or `undefined`. */
  get<T extends V = V>(key: CacheKey, options?: ReadOptions): Promise<T | undefined>
  /** The entry from either tier, fresh or stale. It counts as neither a hit nor a miss. */
  getEntry<T extends V = V>(
    key: CacheKey,
    options?: ReadOptions,
  ): Promise<CacheEntry<T> | undefined>
  /** The fresh value in memory, or `undefined`. It does not count as a use. */
  peek<T extends V = V>(key: CacheKey): T | undefined
  /** The entry in memory, fresh or stale. It does not count as a use. */
  peekEntry<T extends V = V>(key: CacheKey): CacheEntry<T> | undefined

  /**
   * Stores `value`. Like every write, it rejects if the shared tier does not confirm it, and takes
   * effect before it returns when there is no shared tier.
   */
  set<T extends V>(key: CacheKey, value: T, options?: WriteOptions<T>): Promise<void>
  /** Removes the entry. It is never served again, not even as stale. */
  delete(key: CacheKey): Promise<void>
  /** Makes the entry stale now. It stays for its `grace`. */
  expire(key: CacheKey): Promise<void>
  /** Removes the entries that carry `tag`, here and in the namespaces below, in constant time. */
  deleteByTag(tag: string): Promise<void>
  /** Removes every entry, here and in the namespaces below. */
  clear(): Promise<void>

  /**
   * A view with keys of its own. It shares this cache's tiers, defaults, stats and `close`. A name
   * gives the same object each time, for up to 10,000 names.
   */
  namespace<T extends V = V>(name: string): Cache<T>
  /**
   * Calls `listener` after each write that affects `key`, whoever made it, until the returned function
   * is called. It hears the tags that the entry is known to carry, and any in `options.tags`.
   */
  watch(
    key: CacheKey,
    listener: (event: WatchEvent) => void,
    options?: { tags?: readonly string[] },
  ): () => void
  /** The keys of this cache or namespace that are being watched. */
  watchedKeys(): CacheKey[]
  /** Calls `listener` on each such event until the returned function is called. */
  on<E extends keyof CacheEvents>(event: E, listener: (event: CacheEvents[E]) => void): () => void
  /** Runs each loader inside `interceptor` until the returned function is called. */
  intercept(interceptor: LoadInterceptor): () => void
  stats(): CacheStats
  /** Lets go of both tiers. Calls under way are answered; later ones fail with the code `CLOSED`. */
  close(): Promise<void>
}
