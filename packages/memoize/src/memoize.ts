import { checkFunction } from '@stowage/core'
import type { MemoryStore } from '@stowage/stores'
import { memoizeInCache } from './memoize-in-cache'
import { memoizeLocally } from './memoize-locally'
import type {
  Memoizable,
  Memoized,
  MemoizeOptions,
  MemoizeStore,
  SharedMemoized,
  SharedMemoizeOptions,
} from './options'
import { type Call, isShared, type Settings, toSettings } from './settings'

/**
 * Memoizes an async function in a `Cache`, so that with a shared tier each result is computed once in the
 * whole fleet. A call with an argument that has only an identity rejects with `UNSERIALIZABLE`.
 */
export function memoize<F extends (...args: never[]) => PromiseLike<unknown>>(
  fn: F,
  options: SharedMemoizeOptions<F>,
): SharedMemoized<F>
/**
 * Returns `fn` with a memory of its last 10,000 results, by default. Concurrent calls share one promise;
 * throws and rejections are not kept. `this` is passed on, but is no part of the key.
 *
 * Arguments are compared as {@link argumentsKey} says, and within its limits.
 */
export function memoize<F extends Memoizable, S extends MemoizeStore = MemoryStore>(
  fn: F,
  options?: MemoizeOptions<F, S & { getOrLoad?: never }>,
): Memoized<F, S>
export function memoize(fn: Memoizable, options?: object): unknown {
  checkFunction('memoize', 'fn', fn)
  return memoizeWith(fn as Call, toSettings(options))
}

export function memoizeWith(fn: Call, settings: Settings): Memoized<Call, unknown> {
  return isShared(settings)
    ? memoizeInCache(fn, settings)
    : memoizeLocally(fn, settings as Settings<MemoizeStore | undefined>)
}
