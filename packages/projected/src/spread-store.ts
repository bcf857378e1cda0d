import { indexItems } from './items'
import type { ProjectedMapCache } from './options'
import type { Protect } from './protect'

/**
 * Keeps a whole collection in a custom store, each item under its own key. Only the keys are remembered
 * here, so the collection is gone for a read that needs an item the store has let go.
 */
export class SpreadStore<K, V> implements ProjectedMapCache<unknown, V[]> {
  readonly #store: ProjectedMapCache<K, V>
  readonly #key: (item: V) => K
  readonly #protect: Protect
  readonly #keys = new Set<K>()
  #last!: K

  constructor(store: ProjectedMapCache<K, V>, key: (item: V) => K, protect: Protect) {
    this.#protect = protect
    this.#store = store
    this.#key = key
  }

  /** The items that `keys` have, or `undefined` if the store can no longer tell. */
  select(keys: Iterable<K> = this.#keys, quiet?: boolean): Map<K, V> | undefined {
    if (!this.#keys.size) return
    const store = this.#store
    const found = new Map<K, V>()
    for (const key of keys) {
      const known = this.#keys.has(key)
      // That a key is absent holds only as long as the collection does, so its last item must vouch.
      const asked = known ? key : this.#last
      const item = quiet && store.peek ? store.peek(asked) : store.get(asked)
      if (item === undefined) return
      if (known) found.set(key, this.#protect(item))
    }
    return found
  }

  /** The collection is read with {@link SpreadStore.select}. */
  get(): undefined {}

  set(_: unknown, items: V[]): void {
    const index = indexItems(items, this.#key)
    this.delete()
    for (const [key, item] of index) this.#store.set((this.#last = key), item)
    for (const key of index.keys()) this.#keys.add(key)
  }

  delete(): void {
    for (const key of this.#keys) this.#store.delete(key)
    this.#keys.clear()
  }

  clear(): void {
    this.delete()
  }
}
