// One queue holds every entry, ordered by count of uses and then by the time of the last one. Entries
// with the same count form a run. A use moves an entry to the end of the next run, in constant time.

import { type EvictionPolicy, type Evictor, grown } from '@stowage/core'
import { Links, SlotQueue } from './slot-queue'

class Lfu implements Evictor {
  readonly #links = new Links()
  readonly #queue = new SlotQueue(this.#links)
  /** By slot. Slot 0 has a count of 0 and is in run 0, which saves checks at the ends of the queue. */
  #counts = new Float64Array(0)
  #runs = new Int32Array(0)
  /** The last slot of each run. */
  #ends = new Int32Array(0)
  readonly #spareRuns: number[] = []
  #runsMade = 0

  grow(slots: number): void {
    this.#links.grow(slots)
    this.#counts = grown(this.#counts, slots)
    this.#runs = grown(this.#runs, slots)
    this.#ends = grown(this.#ends, slots)
  }

  add(slot: number): void {
    this.#place(slot, 1, 0)
  }

  touch(slot: number): void {
    const end = this.#ends[this.#runs[slot]!]!
    const previous = end === slot ? this.#queue.before(slot) : end
    this.remove(slot)
    this.#place(slot, this.#counts[slot]! + 1, previous)
  }

  remove(slot: number): void {
    const run = this.#runs[slot]!
    if (this.#ends[run] === slot) {
      const previous = this.#queue.before(slot)
      if (this.#runs[previous] === run) this.#ends[run] = previous
      else this.#spareRuns.push(run)
    }
    this.#queue.remove(slot)
  }

  evict(): number {
    const slot = this.#queue.first
    this.remove(slot)
    return slot
  }

  /** Ends the run of `count` with `slot`. `previous` is the last slot with a lower count. */
  #place(slot: number, count: number, previous: number): void {
    const next = previous ? this.#queue.after(previous) : this.#queue.first
    const joins = this.#counts[next] === count
    const run = joins ? this.#runs[next]! : (this.#spareRuns.pop() ?? ++this.#runsMade)
    this.#queue.insert(slot, joins ? this.#ends[run]! : previous)
    this.#counts[slot] = count
    this.#runs[slot] = run
    this.#ends[run] = slot
  }
}

/**
 * Evicts the entry with the fewest reads and writes since it was added, and of those the least recently
 * used. Counts never fade, so it is slow to give up keys that used to be popular.
 */
export function lfu(): EvictionPolicy {
  return { create: () => new Lfu() }
}
