// Yang, Zhang, Qiu, Yue and Rashmi, "FIFO Queues are All You Need for Cache Eviction", SOSP 2023.
//
// A new entry waits in a small queue. Two uses there earn it a place in the main queue, where each use,
// up to three, buys another lap. A key that returns soon after leaving the small queue goes straight to main.

import { type EvictionPolicy, type Evictor, grown, type StoreView } from '@stowage/core'
import { History } from './history'
import { Links, SlotQueue } from './slot-queue'

const MAIN_SHARE = 0.9
const USES_TO_PROMOTE = 2
const MOST_USES = 3

class S3Fifo implements Evictor {
  readonly #store: StoreView
  readonly #links = new Links()
  readonly #small = new SlotQueue(this.#links)
  readonly #main = new SlotQueue(this.#links)
  readonly #history = new History()
  #uses = new Uint8Array(0)
  #inMain = new Uint8Array(0)

  constructor(store: StoreView) {
    this.#store = store
  }

  grow(slots: number): void {
    this.#links.grow(slots)
    this.#uses = grown(this.#uses, slots)
    this.#inMain = grown(this.#inMain, slots)
  }

  add(slot: number): void {
    const known = this.#history.recall(this.#store.fingerprint(slot))
    this.#enter(slot, known && this.#history.depth < MAIN_SHARE ? 1 : 0)
  }

  touch(slot: number): void {
    if (this.#uses[slot]! < MOST_USES) this.#uses[slot]!++
  }

  remove(slot: number): void {
    ;(this.#inMain[slot] ? this.#main : this.#small).remove(slot)
  }

  evict(): number {
    const size = this.#small.size + this.#main.size
    if (this.#main.size <= size * MAIN_SHARE) {
      while (this.#small.size) {
        const slot = this.#small.shift()
        if (this.#uses[slot]! < USES_TO_PROMOTE) {
          this.#history.remember(this.#store.fingerprint(slot), 0, 0, size)
          return slot
        }
        this.#enter(slot, 1)
      }
    }
    while (this.#uses[this.#main.first]) {
      this.#uses[this.#main.first]!--
      this.#main.moveToEnd(this.#main.first)
    }
    return this.#main.shift()
  }

  #enter(slot: number, inMain: number): void {
    this.#uses[slot] = 0
    this.#inMain[slot] = inMain
    ;(inMain ? this.#main : this.#small).push(slot)
  }
}

/** S3-FIFO: drops keys that are used once quickly, so a scan does not displace popular entries. */
export function s3fifo(): EvictionPolicy {
  return { create: (store) => new S3Fifo(store) }
}
