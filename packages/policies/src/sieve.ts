// Zhang, Yang, Yue, Vigfusson and Rashmi, "SIEVE is Simpler than LRU", NSDI 2024.
//
// Entries stay in order of arrival. A hand walks from the oldest to the newest, clearing the mark that
// a use leaves, and evicts the first entry that has none.

import { type EvictionPolicy, type Evictor, grown } from '@stowage/core'
import { Links, SlotQueue } from './slot-queue'

class Sieve implements Evictor {
  readonly #links = new Links()
  readonly #queue = new SlotQueue(this.#links)
  #marks = new Uint8Array(0)
  #hand = 0

  grow(slots: number): void {
    this.#links.grow(slots)
    this.#marks = grown(this.#marks, slots)
  }

  add(slot: number): void {
    this.#marks[slot] = 0
    this.#queue.push(slot)
  }

  touch(slot: number): void {
    this.#marks[slot] = 1
  }

  remove(slot: number): void {
    if (this.#hand === slot) this.#hand = this.#queue.after(slot)
    this.#queue.remove(slot)
  }

  evict(): number {
    let slot = this.#hand || this.#queue.first
    while (this.#marks[slot]) {
      this.#marks[slot] = 0
      slot = this.#queue.after(slot) || this.#queue.first
    }
    this.#hand = slot
    this.remove(slot)
    return slot
  }
}

/** SIEVE: keeps popular entries at very little cost. It does badly where only recency counts. */
export function sieve(): EvictionPolicy {
  return { create: () => new Sieve() }
}
