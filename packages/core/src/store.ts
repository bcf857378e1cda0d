/** Why an entry left a store. */
export type RemovalCause = 'evicted' | 'expired' | 'deleted' | 'replaced' | 'cleared'

/** Synchronous storage within a process. `Map` and lru-cache's `LRUCache` satisfy it as they are. */
export interface Store<K, V> {
  /** The value, or `undefined` on a miss. */
  get(key: K): V | undefined
  /** `ttl` is in milliseconds and replaces the store's own. A store with no expiry ignores it. */
  set(key: K, value: V, options?: { ttl?: number }): unknown
  has(key: K): boolean
  delete(key: K): unknown
  clear(): void
  keys(): Iterable<K>
  readonly size: number
  /** Like `get`, but does not count as a use. */
  peek?(key: K): V | undefined
  /** The store's own time to live in milliseconds. Absent, 0 and `Infinity` all mean none. */
  readonly ttl?: number
}
