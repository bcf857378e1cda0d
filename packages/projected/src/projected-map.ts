import type { Cache, LoadContext } from '@stowage/core'
import { createSingleSource } from './create-source'
import { checkItems, checkKeys, indexItems, type Items, withoutMissing } from './items'
import { type Maybe, type MaybePromise, maybeThen } from './maybe-promise'
import {
  checkProjectedOptions,
  type CommonOptions,
  isStore,
  type ProjectedReadOptions,
} from './options'
import { protector } from './protect'
import type { Source } from './source'
import { SpreadStore } from './spread-store'

/** How a {@link ProjectedMap} loads and keeps its items. */
export interface ProjectedMapOptions<K, V> extends CommonOptions<K, V> {
  /** An item's key. Keys are compared as `Map` does. */
  key: (item: V) => K
  /** Fetches every item. Of two with one key the later wins; `null` and `undefined` are skipped. */
  values: (context: LoadContext) => Items<V> | PromiseLike<Items<V>>
}

const OWNER = 'ProjectedMap'
/** The collection is one entry, an array, so that it can be written to a shared tier in one piece. */
const ENTRY = 'projected:map'

/** A small collection, loaded whole on first use and synchronous from then on. */
export class ProjectedMap<K, V> {
  readonly #key: (item: V) => K
  readonly #source: Source<string, V[]>
  readonly #spread: SpreadStore<K, V> | undefined
  readonly #indexes = new WeakMap<V[], Map<K, V>>()
  readonly #refreshes = new WeakMap<Promise<V[]>, Promise<Map<K, V>>>()

  constructor(options: ProjectedMapOptions<K, V>) {
    checkProjectedOptions(OWNER, options, ['key', 'values'])
    const { key, values, cache } = options
    const protect = protector(options.protection)
    const load = async (context: LoadContext): Promise<V[]> => {
      const index = indexItems(checkItems(OWNER, await values(context)), key)
      const items = [...index.values()]
      this.#indexes.set(items, index)
      return items
    }
    this.#key = key
    this.#source = isStore<K, V>(cache)
      ? createSingleSource(load, protect, (this.#spread = new SpreadStore(cache, key, protect)))
      : createSingleSource(load, protect, cache as boolean | Cache | undefined)
  }

  /** The item, or `undefined` if the collection has none with that key. */
  getByKey(key: K, options?: ProjectedReadOptions): MaybePromise<Maybe<V>> {
    return maybeThen(this.#read([key], options), (index) => index.get(key))
  }

  /** The items in the order of `keys`, repeats included, without those that are missing. */
  getByKeys(keys: readonly K[], options?: ProjectedReadOptions): MaybePromise<V[]> {
    return maybeThen(this.getByKeysSparse(keys, options), withoutMissing)
  }

  /** One result for each of `keys`, with `undefined` for those that are missing. */
  getByKeysSparse(keys: readonly K[], options?: ProjectedReadOptions): MaybePromise<Maybe<V>[]> {
    const wanted = [...checkKeys(OWNER, keys)]
    if (!wanted.length) return []
    return maybeThen(this.#read(wanted, options), (index) => wanted.map((key) => index.get(key)))
  }

  /** Every item, in the loader's order, in a new array. */
  getAll(options?: ProjectedReadOptions): MaybePromise<V[]> {
    return maybeThen(this.#read(undefined, options), (index) => [...index.values()])
  }

  /** Every item by key, in a new `Map`. */
  getAllAsMap(options?: ProjectedReadOptions): MaybePromise<Map<K, V>> {
    return maybeThen(this.#read(undefined, options), (index) => new Map(index))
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
    return this.#held([key], true)?.get(key)
  }

  /** Loads the collection again. The old one is served meanwhile, and stays if the load fails. */
  refresh(): Promise<Map<K, V>> {
    const load = this.#source.refresh(ENTRY)
    const result = this.#refreshes.get(load) ?? load.then((items) => new Map(this.#index(items)))
    this.#refreshes.set(load, result)
    return result
  }

  /**
   * Forgets the collection; no load under way will be kept. Over a `Cache` it returns the write's
   * promise, which may be ignored: a failure also goes to the cache's `onError`.
   */
  clear(): MaybePromise<void> {
    return this.#source.delete(ENTRY)
  }

  /** An index that answers for `keys`, or for all keys. It must not be handed out. */
  #read(keys: K[] | undefined, options?: ProjectedReadOptions): MaybePromise<Map<K, V>> {
    return (
      this.#held(keys) ??
      this.#source.load(ENTRY, options?.signal).then((items) => this.#index(items))
    )
  }

  #held(keys: K[] | undefined, quiet?: boolean): Maybe<Map<K, V>> {
    if (this.#spread) return this.#spread.select(keys, quiet)
    const items = this.#source.held(ENTRY, quiet)
    return items && this.#index(items)
  }

  #index(items: V[]): Map<K, V> {
    let index = this.#indexes.get(items)
    if (!index) this.#indexes.set(items, (index = indexItems(items, this.#key)))
    return index
  }
}

/** `new ProjectedMap(options)`. */
export function createProjectedMap<K, V>(options: ProjectedMapOptions<K, V>): ProjectedMap<K, V> {
  return new ProjectedMap(options)
}
