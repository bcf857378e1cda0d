import type { EvictionPolicy, Evictor } from '@stowage/core'
import { Links, SlotQueue } from './slot-queue'

/** Keeps entries in order of arrival or of use, and evicts from one end. */
class Ordered implements Evictor {
  readonly #links = new Links()
  readonly #queue = new SlotQueue(this.#links)
  readonly #byUse: boolean
  readonly #end: 'first' | 'last'

  constructor(order: 'arrival' | 'use', end: 'first' | 'last') {
    this.#byUse = order === 'use'
    this.#end = end
  }

  grow(slots: number): void {
    this.#links.grow(slots)
  }

  add(slot: number): void {
    this.#queue.push(slot)
  }

  touch(slot: number): void {
    if (this.#byUse) this.#queue.moveToEnd(slot)
  }

  remove(slot: number): void {
    this.#queue.remove(slot)
  }

  evict(): number {
    const slot = this.#end === 'first' ? this.#queue.first : this.#queue.last
    this.#queue.remove(slot)
    return slot
  }
}

/** Evicts the entry that was read or written least recently. One scan of cold keys empties it. */
export function lru(): EvictionPolicy {
  return { create: () => new Ordered('use', 'first') }
}

/** Evicts the entry that was read or written most recently. For loops longer than the store. */
export function mru(): EvictionPolicy {
  return { create: () => new Ordered('use', 'last') }
}

/** Evicts the entry that was added first. Reading or overwriting an entry does not move it. */
export function fifo(): EvictionPolicy {
  return { create: () => new Ordered('arrival', 'first') }
}
