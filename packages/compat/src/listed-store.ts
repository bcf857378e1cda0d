import { MemoryStore, type MemoryStoreOptions } from '@stowage/stores'

interface Listed<V> {
  readonly value: V
  readonly place: number
}

/** A `MemoryStore` that lists its keys in the order they were added, which that one does not promise. */
export class ListedStore<K, V> {
  readonly entries: MemoryStore<K, Listed<V>>
  #places = 0

  constructor(options: MemoryStoreOptions) {
    this.entries = new MemoryStore<K, Listed<V>>(options)
  }

  get(key: K): V | undefined {
    return this.entries.get(key)?.value
  }

  set(key: K, value: V): void {
    this.entries.set(key, { value, place: this.entries.peek(key)?.place ?? this.#places++ })
  }

  keys(): K[] {
    return [...this.entries].sort(([, a], [, b]) => a.place - b.place).map(([key]) => key)
  }
}
