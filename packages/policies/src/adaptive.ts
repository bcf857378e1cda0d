import { type EvictionPolicy, type Evictor, grown, type StoreView } from '@stowage/core'
import { History } from './history'
import { Links, SlotQueue } from './slot-queue'

class Adaptive implements Evictor {
  readonly #store: StoreView
  readonly #links = new Links()
  readonly #small = new SlotQueue(this.#links)
  readonly #main = new SlotQueue(this.#links)
  readonly #history = new History()
  #uses = new Uint8Array(0)
  #inMain = new Uint8Array(0)
  #lastUse = new Int32Array(0)
  #time = 0
  #filled = false

  constructor(store: StoreView) {
    this.#store = store
  }

  grow(slots: number): void {
    this.#links.grow(slots)
    this.#uses = grown(this.#uses, slots)
    this.#inMain = grown(this.#inMain, slots)
    this.#lastUse = grown(this.#lastUse, slots)
  }

  add(slot: number): void {
    const lastUse = this.#history.recall(this.#store.fingerprint(slot))
    let inMain = 0
    if (lastUse && this.#main.size) {
      const victim = this.#nextVictim()
      if (((lastUse - this.#lastUse[victim]!) | 0) > 0) inMain = 1
      else this.#main.moveToEnd(victim)
    }
    this.#lastUse[slot] = this.#time = (this.#time + 1) | 0
    this.#uses[slot] = 0
    this.#inMain[slot] = inMain
    ;(inMain ? this.#main : this.#small).push(slot)
  }

  touch(slot: number): void {
    if (this.#uses[slot]! < 3) this.#uses[slot]!++
    this.#lastUse[slot] = this.#time
  }

  remove(slot: number): void {
    ;(this.#inMain[slot] ? this.#main : this.#small).remove(slot)
  }

  evict(): number {
    const size = this.#small.size + this.#main.size
    while (this.#small.size >= size / 10) {
      const slot = this.#small.shift()
      if (!this.#uses[slot] && (this.#filled || this.#small.size < size / 10)) {
        this.#filled = true
        this.#history.remember(this.#store.fingerprint(slot), this.#lastUse[slot]!, 2 * size)
        return slot
      }
      if (this.#filled) this.#uses[slot] = 0
      this.#inMain[slot] = 1
      this.#main.push(slot)
    }
    this.#filled = true
    this.#nextVictim()
    return this.#main.shift()
  }

  #nextVictim(): number {
    while (this.#uses[this.#main.first]) {
      this.#uses[this.#main.first]!--
      this.#main.moveToEnd(this.#main.first)
    }
    return this.#main.first
  }
}

/** The default policy. It weighs recency against frequency, and withstands scans and loops. */
export function adaptive(): EvictionPolicy {
  return { create: (store) => new Adaptive(store) }
}
