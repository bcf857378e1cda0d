import { invalid, type Store } from '@stowage/core'
import type { Observable } from 'rxjs'
import { Feed } from './feed'

/** What a map has for a key besides its value. */
export interface Slot<V> {
  readonly stream: Observable<V>
  readonly feed: Feed<V>
}

/** The storage of a reactive map. */
export interface Slots<K, V> {
  readonly values: Pick<Store<K, V>, 'get' | 'has'>
  get(key: K): Slot<V> | undefined
  has(key: K): boolean
  add(key: K, stream: Observable<V>): Slot<V>
  /** Removes the slot and its value, then completes its subscribers, who may ask for it again. */
  delete(key: K): void
  clear(): void
}

/** Keeps slots in a `Map`, and values in the user's store if there is one. */
export class StrongSlots<K, V> implements Slots<K, V> {
  readonly values: Store<K, V>
  readonly #slots = new Map<K, Slot<V>>()
  readonly #bounded: boolean
  #sweepAt = 0

  constructor(owner: string, store: Store<K, V> | undefined) {
    this.#bounded = store !== undefined
    this.values = store ?? new Map<K, V>()
    const methods = ['get', 'set', 'has', 'delete', 'clear'] as const
    if (this.#bounded && methods.some((method) => typeof store?.[method] !== 'function')) {
      throw invalid(owner, 'store', `a Store, with ${methods.join(', ')}`, store)
    }
  }

  get(key: K): Slot<V> | undefined {
    return this.#slots.get(key)
  }

  has(key: K): boolean {
    const feed = this.#slots.get(key)?.feed
    return this.values.has(key) || (!!feed && (!this.#bounded || feed.inUse || feed.loading))
  }

  add(key: K, stream: Observable<V>): Slot<V> {
    if (this.#bounded && this.#slots.size >= this.#sweepAt) this.#sweep()
    const drop = (): unknown => this.values.delete(key)
    // To a store, `undefined` is a miss.
    const put = (value: V): unknown =>
      this.#bounded && value === undefined ? drop() : this.values.set(key, value)
    const slot = { stream, feed: new Feed({ put, drop }) }
    this.#slots.set(key, slot)
    return slot
  }

  delete(key: K): void {
    const slot = this.#slots.get(key)
    this.values.delete(key)
    this.#slots.delete(key)
    slot?.feed.close()
  }

  clear(): void {
    const slots = [...this.#slots.values()]
    this.values.clear()
    this.#slots.clear()
    for (const { feed } of slots) feed.close()
  }

  // A Store does not say what it evicts. Looking each time the table has doubled is constant time
  // per key, and keeps it within twice what is stored or in use.
  #sweep(): void {
    this.#sweepAt = Infinity
    for (const [key, { feed }] of this.#slots) {
      if (feed.inUse || this.values.has(key)) continue
      this.#slots.delete(key)
      feed.close()
    }
    this.#sweepAt = 2 * this.#slots.size + 16
  }
}
