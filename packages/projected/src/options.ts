import { type Cache, checkFunction, checkOptions, invalid, type Protection } from '@stowage/core'

/** Synchronous storage for bare values. `Map`, lru-cache and `MemoryStore` fit as they are. */
export interface ProjectedMapCache<K, V> {
  /** The value, or `undefined` on a miss. */
  get(key: K): V | undefined
  set(key: K, value: V): unknown
  delete(key: K): unknown
  clear(): unknown
  /** Lets a `ProjectedValue` remember `undefined`. */
  has?(key: K): boolean
  /** Like `get`, but does not count as a use. */
  peek?(key: K): V | undefined
}

/** A store that `V` can be put in. Unlike the interface above, it fits one written with no type arguments. */
export interface CustomStore<K, V> extends ProjectedMapCache<K, unknown> {
  set(key: K, value: V): unknown
}

/** The options that all three classes take. */
export interface CommonOptions<K, V> {
  /** `'freeze'` deep-freezes what is returned. Default `'none'`. */
  protection?: Protection
  /**
   * Where values are kept: `true` (default) keeps all of them, `false` none; or a store of your own;
   * or a `Cache` from `createCache`, of which each instance needs a namespace to itself.
   */
  cache?: boolean | CustomStore<NoInfer<K>, NoInfer<V>> | Cache
}

/** The options of one read. */
export interface ProjectedReadOptions {
  /** Rejects a waiting read when it aborts. A load is aborted once all of its callers have left. */
  signal?: AbortSignal
}

export function isCache(cache: unknown): cache is Cache {
  return !!(cache as Cache | undefined)?.getOrLoad
}

export function isStore<K, V>(
  cache: CommonOptions<K, V>['cache'],
): cache is ProjectedMapCache<K, V> {
  const has = (name: string): boolean =>
    typeof (cache as Record<string, unknown> | undefined)?.[name] === 'function'
  return !isCache(cache) && ['get', 'set', 'delete', 'clear'].every(has)
}

/** Throws unless `options` holds the `functions`, valid common options, and at most the `others`. */
export function checkProjectedOptions<O extends CommonOptions<unknown, unknown>>(
  owner: string,
  options: O,
  functions: (keyof O & string)[],
  others: (keyof O & string)[] = [],
): void {
  checkOptions(owner, options, [...functions, ...others, 'cache', 'protection'])
  for (const name of functions) checkFunction(owner, name, options[name])
  const { protection = 'none', cache = true } = options
  if (protection !== 'none' && protection !== 'freeze') {
    throw invalid(owner, 'protection', "'freeze' or 'none'", protection)
  }
  if (typeof cache !== 'boolean' && !isCache(cache) && !isStore(cache)) {
    throw invalid(owner, 'cache', 'a boolean, a Cache, or have get, set, delete and clear', cache)
  }
}
