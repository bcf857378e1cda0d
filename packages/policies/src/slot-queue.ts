import { grown } from '@stowage/core'

/** The neighbours of each slot. Queues can share one as long as no slot is in two of them. */
export class Links {
  /** The slot before `s` is at `2s`, and the slot after it at `2s + 1`. 0 is none. */
  pairs = new Int32Array(0)

  grow(slots: number): void {
    this.pairs = grown(this.pairs, 2 * slots)
  }
}

/** A doubly linked list of slots, in which 0 stands for none. */
export class SlotQueue {
  first = 0
  last = 0
  size = 0
  readonly #links: Links

  constructor(links: Links) {
    this.#links = links
  }

  before(slot: number): number {
    return this.#links.pairs[2 * slot]!
  }

  after(slot: number): number {
    return this.#links.pairs[2 * slot + 1]!
  }

  push(slot: number): void {
    const { pairs } = this.#links
    const { last } = this
    pairs[2 * slot] = last
    pairs[2 * slot + 1] = 0
    if (last) pairs[2 * last + 1] = slot
    else this.first = slot
    this.last = slot
    this.size++
  }

  /** Puts `slot` after `previous`, or first if that is 0. */
  insert(slot: number, previous: number): void {
    const { pairs } = this.#links
    const next = previous ? this.after(previous) : this.first
    pairs[2 * slot] = previous
    pairs[2 * slot + 1] = next
    if (previous) pairs[2 * previous + 1] = slot
    else this.first = slot
    if (next) pairs[2 * next] = slot
    else this.last = slot
    this.size++
  }

  remove(slot: number): void {
    const { pairs } = this.#links
    const previous = pairs[2 * slot]!
    const next = pairs[2 * slot + 1]!
    if (previous) pairs[2 * previous + 1] = next
    else this.first = next
    if (next) pairs[2 * next] = previous
    else this.last = previous
    this.size--
  }

  /** Removes and returns the first slot. The queue must have one. */
  shift(): number {
    const { pairs } = this.#links
    const slot = this.first
    const next = (this.first = pairs[2 * slot + 1]!)
    if (next) pairs[2 * next] = 0
    else this.last = 0
    this.size--
    return slot
  }

  moveToEnd(slot: number): void {
    this.remove(slot)
    this.push(slot)
  }
}
