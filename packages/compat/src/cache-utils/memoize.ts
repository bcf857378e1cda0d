import { checkFunction, handled, invalid } from '@stowage/core'
import { memoize as memoizeWith, type MemoizeStore } from '@stowage/memoize'
import { checkLifetime, checkObject } from '../checks'
import { isThenable } from '../thenable'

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
  /** Takes the place of `key`. */
  keySerializer?: (...args: A) => string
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

/** A promise that is stored at once, like any other result, and never again: later writes to the cache stand. */
class Pending {
  readonly promise: Promise<unknown>
  readonly keepsRejection: boolean

  constructor(promise: Promise<unknown>, keepsRejection: boolean) {
    this.promise = promise
    this.keepsRejection = keepsRejection
  }
}

function put(cache: MemoizeCache, key: unknown, result: unknown): void {
  if (!(result instanceof Pending)) return void cache.set(key, result)
  const { promise, keepsRejection } = result
  cache.set(key, promise)
  const forget = (): void => {
    if (keepsRejection || cache.get(key) !== promise) return
    if (cache.delete) cache.delete(key)
    else cache.set(key, undefined)
  }
  void handled(promise.catch(forget))
}

/** One per cache, since `memoize` keeps functions apart by the store they share. */
const stores = /* @__PURE__ */ new WeakMap<MemoizeCache, MemoizeStore>()

function storeOf(cache: MemoizeCache): MemoizeStore {
  if (typeof cache?.get !== 'function' || typeof cache.set !== 'function') {
    throw invalid('memoize', 'cache', 'an object with get and set', cache)
  }
  const store: MemoizeStore = stores.get(cache) ?? {
    get: (key) => cache.get(key),
    set: (key, value) => put(cache, key, value),
    delete: (key) => cache.delete?.(key),
    clear: () => cache.clear?.(),
  }
  stores.set(cache, store)
  return store
}

function remember<A extends unknown[], R>(
  fn: Call<A, R>,
  { keySerializer, key, cache }: MemoizeOptions<A>,
  ttl?: number,
  keepsRejection = false,
): Call<A, R> {
  const storage = cache === undefined ? { maxEntries: Infinity, ttl } : { cache: storeOf(cache) }
  const options = { key: keySerializer ?? key, ...storage }
  if (!cache && !keepsRejection) return memoizeWith<Call<A, R>, MemoizeStore>(fn, options)

  const boxed = memoizeWith<Call<A, unknown>, MemoizeStore>(function (...args) {
    const result = fn.apply(this, args)
    return isThenable(result) ? new Pending(Promise.resolve(result), keepsRejection) : result
  }, options)
  return function (...args) {
    const result = boxed.apply(this, args)
    return (result instanceof Pending ? result.promise : result) as R
  }
}

function checkArguments(owner: string, fn: unknown, options: unknown): void {
  checkFunction(owner, 'fn', fn)
  checkObject(owner, 'options', options)
}

/** Returns `fn` with a memory of its results. */
export function memoize<A extends unknown[], R>(
  fn: (...args: A) => R,
  options: MemoizeOptions<A> = {},
): (...args: A) => R {
  checkArguments('memoize', fn, options)
  return remember(fn, options)
}

/** Like {@link memoize}, but always answers with a promise, which equal calls share. */
export function memoizeAsync<A extends unknown[], R>(
  fn: (...args: A) => R | PromiseLike<R>,
  options: MemoizeAsyncOptions<A> = {},
): (...args: A) => Promise<R> {
  checkArguments('memoizeAsync', fn, options)
  const { ttlMs = Infinity, cacheRejected } = options
  const ttl = checkLifetime('memoizeAsync', 'ttlMs', ttlMs)
  async function call(this: unknown, ...args: A): Promise<R> {
    return fn.apply(this, args)
  }
  return remember(call, options, ttl, cacheRejected)
}
