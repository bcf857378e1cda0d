import { type EvictionPolicy, type Evictor, grown } from '@stowage/core'

class Random implements Evictor {
  /** The slots in use, without gaps. */
  #slots = new Int32Array(0)
  #positions = new Int32Array(0)
  #size = 0

  grow(slots: number): void {
    this.#slots = grown(this.#slots, slots)
    this.#positions = grown(this.#positions, slots)
  }

  add(slot: number): void {
    this.#positions[slot] = this.#size
    this.#slots[this.#size++] = slot
  }

  touch(): void {}

  remove(slot: number): void {
    const position = this.#positions[slot]!
    const last = this.#slots[--this.#size]!
    this.#slots[position] = last
    this.#positions[last] = position
  }

  evict(): number {
    const slot = this.#slots[Math.floor(Math.random() * this.#size)]!
    this.remove(slot)
    return slot
  }
}

/** Evicts any entry with equal chance, drawn from `Math.random`. */
export function random(): EvictionPolicy {
  return { create: () => new Random() }
}
