/** The methods that a store may have. The first two are required. */
export type Method = 'get' | 'set' | 'keys' | 'delete' | 'flush'

/** The options of a `StrategicCache`. `S` is the type of `store`. */
export interface CacheOptions<V = unknown, S = 'memory' | object> {
  /** A store of your own, synchronous or not, for which `null` is a miss. Default `'memory'`. */
  store?: S
  /** What to use if `store` lacks `get` or `set`. With `false`, that is a `TypeError`. Default `'memory'`. */
  fallbackStore?: 'memory' | false
  /** The names that a custom store has for its methods, where they differ. */
  storeMethodMapper?: Partial<Record<Method, string>>
  /** The memory store drops an entry neither read nor set for this long. Default 0: never. */
  maxAgeSeconds?: number
  /** Past this many entries, the memory store drops the least recently used. Default 0: no bound. */
  maxEntries?: number
  /** The `typeof` names that may be cached, or a test. `undefined` and functions never may. Default: all. */
  cacheable?: readonly string[] | ((value: V) => boolean)
}

/** When to use the cache and when to fetch. The two `Network` names are aliases of the `Fetch` ones. */
export type Strategy =
  | 'CacheOnly'
  | 'CacheFirst'
  | 'StaleWhileRevalidate'
  | 'FetchFirst'
  | 'FetchOnly'
  | 'NetworkFirst'
  | 'NetworkOnly'

/** The options of one `get`. */
export interface GetOptions<V = unknown> {
  /** Default `'CacheOnly'`. */
  strategy?: Strategy
  /** Fetches the value. `undefined` is returned but not stored. */
  fetchFunction?: () => V | undefined | PromiseLike<V | undefined>
  /** Receives each failure that `get` does not reject with. */
  fetchErrorHandler?(error: Error): unknown
}
