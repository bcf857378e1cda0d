import { handled, invalid, type LoadContext } from '@stowage/core'
import { createSource } from './create-source'
import { checkItems, checkKeys, indexItems, type Items, withoutMissing } from './items'
import { type Maybe, type MaybePromise, maybeThen } from './maybe-promise'
import { checkProjectedOptions, type CommonOptions, type ProjectedReadOptions } from './options'
import { protector } from './protect'
import type { Source } from './source'

/** How a {@link ProjectedLazyMap} batches, loads and keeps its items. */
export interface ProjectedLazyMapOptions<K, V> extends CommonOptions<K, V> {
  /** An item's key. Keys are compared as `Map` does; over a `Cache` they are strings or numbers. */
  key: (item: V) => K
  /**
   * Fetches the items that `keys` have, in any order. A key with no item is missing, and is asked for
   * again next time. Items not asked for are ignored, and of two with one key the later wins.
   */
  values: (keys: K[], context: LoadContext) => Items<V> | PromiseLike<Items<V>>
  /** How many milliseconds a batch stays open after its first key. Default 50. With 0, for one tick. */
  delay?: number
  /** The most keys in one call of `values`. A full batch leaves at once. Default 1,000. */
  maxChunkSize?: number
}

const OWNER = 'ProjectedLazyMap'

/** A large collection whose items are loaded on demand, in batches, and are synchronous once cached. */
export class ProjectedLazyMap<K, V> {
  readonly #source: Source<K, Maybe<V>>

  constructor(options: ProjectedLazyMapOptions<K, V>) {
    checkProjectedOptions(OWNER, options, ['key', 'values'], ['delay', 'maxChunkSize'])
    const { key, values, cache, delay = 50, maxChunkSize = 1000 } = options
    if (!(Number.isFinite(delay) && delay >= 0)) {
      throw invalid(OWNER, 'delay', 'a finite number, 0 or more', delay)
    }
    if (!(maxChunkSize > 0 && Math.floor(maxChunkSize) === maxChunkSize)) {
      throw invalid(OWNER, 'maxChunkSize', 'a positive integer or Infinity', maxChunkSize)
    }
    const fetch = async (keys: K[], context: LoadContext): Promise<readonly Maybe<V>[]> =>
      align(keys, checkItems(OWNER, await values([...keys], context)), key)
    const protect = protector(options.protection)
    this.#source = createSource<K, Maybe<V>>({ fetch, protect, delay, maxChunkSize }, cache)
  }

  /** The item, or `undefined` if the loader has none with that key. */
  getByKey(key: K, options?: ProjectedReadOptions): MaybePromise<Maybe<V>> {
    return this.#source.get(key, options?.signal)
  }

  /** The items in the order of `keys`, repeats included, without those that are missing. */
  getByKeys(keys: readonly K[], options?: ProjectedReadOptions): MaybePromise<V[]> {
    return maybeThen(this.getByKeysSparse(keys, options), withoutMissing)
  }

  /** One result for each of `keys`, with `undefined` for those that are missing. */
  getByKeysSparse(keys: readonly K[], options?: ProjectedReadOptions): MaybePromise<Maybe<V>[]> {
    const source = this.#source
    checkKeys(OWNER, keys)
    if (source.getMany && !options?.signal) return source.getMany(keys)
    const results = keys.map((key) => source.get(key, options?.signal))
    return results.some(isPromise) ? Promise.all(results as Promise<V>[]) : (results as Maybe<V>[])
  }

  /** `getByKeys` for an array, and `getByKey` for anything else. */
  get(keys: readonly K[], options?: ProjectedReadOptions): MaybePromise<V[]>
  get(key: K, options?: ProjectedReadOptions): MaybePromise<Maybe<V>>
  get(keys: K | readonly K[], options?: ProjectedReadOptions): MaybePromise<V[] | Maybe<V>>
  get(keys: K | readonly K[], options?: ProjectedReadOptions): MaybePromise<V[] | Maybe<V>> {
    return Array.isArray(keys) ? this.getByKeys(keys, options) : this.getByKey(keys as K, options)
  }

  /** The item if it is cached. It never loads, and does not count as a use. */
  peek(key: K): Maybe<V> {
    return this.#source.held(key, true)
  }

  /**
   * Loads items again, with one result for each key. The old ones are served meanwhile and stay if the
   * load fails. An item that the loader no longer has is removed.
   */
  refresh(keys: readonly K[]): Promise<Maybe<V>[]>
  refresh(key: K): Promise<Maybe<V>>
  refresh(keys: K | readonly K[]): Promise<Maybe<V> | Maybe<V>[]>
  refresh(keys: K | readonly K[]): Promise<Maybe<V> | Maybe<V>[]> {
    if (!Array.isArray(keys)) return this.#source.refresh(keys as K)
    return Promise.all(keys.map((key: K) => this.#source.refresh(key)))
  }

  /**
   * Forgets items; no load of them that is under way will be kept. Over a `Cache` it returns the write's
   * promise, which may be ignored: a failure also goes to the cache's `onError`.
   */
  delete(keys: K | readonly K[]): MaybePromise<void> {
    const all: K[] = Array.isArray(keys) ? keys : [keys as K]
    const writes = all.map((key) => this.#source.delete(key))
    if (writes.some(isPromise))
      return handled(Promise.all(writes as Promise<void>[]).then(() => {}))
  }

  /** Like `delete` for every key. It empties a custom store, or a `Cache`'s namespace. */
  clear(): MaybePromise<void> {
    return this.#source.clear()
  }
}

/** `new ProjectedLazyMap(options)`. */
export function createProjectedLazyMap<K, V>(
  options: ProjectedLazyMapOptions<K, V>,
): ProjectedLazyMap<K, V> {
  return new ProjectedLazyMap(options)
}

function isPromise(value: unknown): boolean {
  return value instanceof Promise
}

/** Puts each key's item in that key's position. */
function align<K, V>(keys: K[], items: Items<V>, key: (item: V) => K): readonly Maybe<V>[] {
  // Many loaders answer in the order asked, and then nothing needs hashing.
  let i = 0
  while (i < keys.length && items[i] != null && key(items[i]!) === keys[i]) i++
  if (i === keys.length && i === items.length) return items as V[]
  const index = indexItems(items, key)
  return keys.map((wanted) => index.get(wanted))
}
