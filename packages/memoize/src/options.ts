import type { Cache, Duration, Store } from '@stowage/core'

/** Any function. */
export type Memoizable = (...args: never[]) => unknown

/** What `memoize` needs of a custom store. `Map`, lru-cache and `MemoryStore` fit as they are. */
export type MemoizeStore = Pick<Store<unknown, unknown>, 'get' | 'set' | 'delete' | 'clear'>

interface CommonOptions<F extends Memoizable> {
  /** How long a result is kept, from when it is known. More than 0. Default: for ever, or a `Cache`'s own. */
  ttl?: Duration
  /** Picks what identifies a call, which is then compared as arguments are. Default: all arguments. */
  key?: (this: ThisParameterType<F>, ...args: Parameters<F>) => unknown
}

/** How a function is memoized within a process. */
export interface MemoizeOptions<
  F extends Memoizable,
  S extends MemoizeStore = MemoizeStore,
> extends CommonOptions<F> {
  /** The most results kept: a positive integer or `Infinity`. Default 10,000. Not with `cache`. */
  maxEntries?: number
  /** A store of your own, with its own bound. Default: a new `MemoryStore`. */
  cache?: S
  /** Functions on one store share results only if they have the same name. */
  name?: string
}

/** How an async function is memoized in a `Cache`, and so across all processes that share its tier. */
export interface SharedMemoizeOptions<F extends Memoizable> extends CommonOptions<F> {
  cache: Cache
  /** The namespace for this function's results. Every process must give it the same one. */
  name: string
}

/** A function's controls. `W` is what a write returns: nothing, or a promise over a `Cache`. */
export interface MemoizeControls<F extends Memoizable, C, W = void> {
  /** Forgets the result for these arguments. A call under way answers its callers but is not kept. */
  delete(...args: Parameters<F>): W
  /** Like `delete` for every call. It empties a custom store. */
  clear(): W
  /** Where results are kept: the store, or this function's namespace of a `Cache`. */
  readonly cache: C
}

/** `F`, memoized within a process. */
export type Memoized<F extends Memoizable, S = Store<unknown, unknown>> = F & MemoizeControls<F, S>

/** `F`, memoized in a `Cache`. */
export type SharedMemoized<F extends Memoizable> = F & MemoizeControls<F, Cache, Promise<void>>
