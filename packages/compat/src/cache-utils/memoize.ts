import { invalid } from '@stowage/core'
import { memoize as memoizeWith, type MemoizeStore } from '@stowage/memoize'
import { checkLifetime } from '../checks'

/** Where a memoized function keeps its results: an `LRUMap`, an `InMemoryCache`, a `Map` or your own. */
export interface MemoizeCache<K = unknown, V = unknown> {
  get(key: K): V | undefined
  set(key: K, value: V): unknown
  has?(key: K): boolean
  delete?(key: K): unknown
  clear?(): unknown
}

/** The options of {@link memoize}. */
export interface MemoizeOptions<A extends unknown[] = unknown[]> {
  /** Returns what identifies a call. Default: all arguments, by content. */
  key?: (...args: A) => unknown
  /** Default: one with no bound. */
  cache?: MemoizeCache
}

/** The options of {@link memoizeAsync}. */
export interface MemoizeAsyncOptions<A extends unknown[] = unknown[]> extends MemoizeOptions<A> {
  /** How long the default cache keeps a result. More than 0. Default: for ever. */
  ttlMs?: number
  /** Keep rejections too. Default false. */
  cacheRejected?: boolean
}

type Call<A extends unknown[], R> = (this: unknown, ...args: A) => R

/** One per cache, since `memoize` keeps functions apart by the store they share. */
const stores = /* @__PURE__ */ new WeakMap<MemoizeCache, MemoizeStore>()

function storeOf(cache: MemoizeCache): MemoizeStore {
  if (typeof cache?.get !== 'function' || typeof cache.set !== 'function') {
    throw invalid('memoize', 'cache', 'an object with get and set', cache)
  }
  const store: MemoizeStore = stores.get(cache) ?? {
    get: (key) => cache.get(key),
    set: (key, value) => cache.set(key, value),
    delete: (key) => cache.delete?.(key),
    clear: () => cache.clear?.(),
  }
  stores.set(cache, store)
  return store
}

function remember<A extends unknown[], R>(
  fn: Call<A, R>,
  { key, cache }: MemoizeOptions<A>,
  ttl?: number,
): Call<A, R> {
  const storage = cache === undefined ? { maxEntries: Infinity, ttl } : { cache: storeOf(cache) }
  return memoizeWith<Call<A, R>, MemoizeStore>(fn, { key, ...storage })
}

/** Returns `fn` with a memory of its results. */
export function memoize<A extends unknown[], R>(
  fn: (...args: A) => R,
  options: MemoizeOptions<A> = {},
): (...args: A) => R {
  return remember(fn, options)
}

/** Like {@link memoize}, but always answers with a promise, which equal calls share. */
export function memoizeAsync<A extends unknown[], R>(
  fn: (...args: A) => R | PromiseLike<R>,
  options: MemoizeAsyncOptions<A> = {},
): (...args: A) => Promise<R> {
  if (typeof fn !== 'function') throw invalid('memoizeAsync', 'fn', 'a function', fn)
  const { ttlMs = Infinity, cacheRejected } = options
  const ttl = checkLifetime('memoizeAsync', 'ttlMs', ttlMs)
  async function call(this: unknown, ...args: A): Promise<R> {
    return fn.apply(this, args)
  }
  if (!cacheRejected) return remember(call, options, ttl)

  // In a box, the promise is a result like any other, and is kept however it settles.
  function box(this: unknown, ...args: A): { promise: Promise<R> } {
    return { promise: call.apply(this, args) }
  }
  const boxed = remember(box, options, ttl)
  return function (this: unknown, ...args) {
    return boxed.apply(this, args).promise
  }
}
