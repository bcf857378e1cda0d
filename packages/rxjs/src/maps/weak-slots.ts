import { invalid } from '@stowage/core'
import type { Observable } from 'rxjs'
import { Feed, type Shelf } from './feed'
import type { Slot, Slots } from './slots'

// Made apart from `add`, so that these closures cannot share a scope with the key.
function weakShelf<K extends object, V>(values: WeakMap<K, V>, ref: WeakRef<K>): Shelf<V> {
  return {
    put(value) {
      const key = ref.deref()
      if (key) values.set(key, value)
    },
    drop() {
      const key = ref.deref()
      if (key) values.delete(key)
    },
  }
}

/** Keeps slots and values only while something else holds their key. */
export class WeakSlots<K extends object, V> implements Slots<K, V> {
  values: WeakMap<K, V> = new WeakMap()
  #slots = new WeakMap<K, Slot<V> & { ref: WeakRef<Feed<V>> }>()
  /** For `clear`, as a WeakMap cannot be listed. Weak too: a subscriber may refer to its key. */
  readonly #feeds = new Set<WeakRef<Feed<V>>>()
  readonly #collected = new FinalizationRegistry<WeakRef<Feed<V>>>((ref) => {
    this.#feeds.delete(ref)
    ref.deref()?.abandon()
  })
  readonly #owner: string

  constructor(owner: string) {
    this.#owner = owner
  }

  get(key: K): Slot<V> | undefined {
    return this.#slots.get(key)
  }

  has(key: K): boolean {
    return this.#slots.has(key)
  }

  add(key: K, stream: Observable<V>): Slot<V> {
    if (Object(key) !== key) throw invalid(this.#owner, 'key', 'an object', key)
    const feed = new Feed(weakShelf(this.values, new WeakRef(key)))
    const slot = { stream, feed, ref: new WeakRef(feed) }
    this.#slots.set(key, slot)
    this.#feeds.add(slot.ref)
    this.#collected.register(key, slot.ref, slot.ref)
    return slot
  }

  delete(key: K): void {
    const slot = this.#slots.get(key)
    this.values.delete(key)
    this.#slots.delete(key)
    if (slot) this.#close(slot.ref)
  }

  clear(): void {
    this.values = new WeakMap()
    this.#slots = new WeakMap()
    for (const ref of [...this.#feeds]) this.#close(ref)
  }

  #close(ref: WeakRef<Feed<V>>): void {
    this.#feeds.delete(ref)
    this.#collected.unregister(ref)
    ref.deref()?.close()
  }
}
