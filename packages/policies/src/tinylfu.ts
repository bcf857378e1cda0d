// Einziger, Friedman and Manes, "TinyLFU: A Highly Efficient Cache Admission Policy", 2017; and
// Einziger, Eytan, Friedman and Manes, "Adaptive Software Cache Management", 2018.
//
// A new entry joins an LRU window. On leaving it, it displaces the victim of the main area only if a
// sketch says that it is used more often. Main is two LRU queues: a use moves an entry from probation
// to the protected one. The window's share moves in whichever direction last raised the hit ratio.

import { type EvictionPolicy, type Evictor, grown, type StoreView } from '@stowage/core'
import { FrequencySketch } from './frequency-sketch'
import { Links, SlotQueue } from './slot-queue'

const WINDOW = 0
const PROBATION = 1
const PROTECTED = 2

const FIRST_WINDOW_SHARE = 0.01
const PROTECTED_SHARE = 0.8
const SAMPLE_PER_ENTRY = 10
const FULL_STEP = 0.0625
const STEP_DECAY = 0.98
/** A change of the hit ratio this large means a new workload, so the climb starts over. */
const RESTART_CHANGE = 0.05

class TinyLfu implements Evictor {
  readonly #store: StoreView
  readonly #sketch = new FrequencySketch()
  readonly #links = new Links()
  readonly #window = new SlotQueue(this.#links)
  readonly #probation = new SlotQueue(this.#links)
  readonly #protected = new SlotQueue(this.#links)
  readonly #queues = [this.#window, this.#probation, this.#protected]
  #areas = new Uint8Array(0)
  #size = 0
  #windowShare = FIRST_WINDOW_SHARE
  #step = FULL_STEP
  #hits = 0
  #misses = 0
  #lastHitRatio = 0

  constructor(store: StoreView) {
    this.#store = store
  }

  grow(slots: number): void {
    this.#links.grow(slots)
    this.#sketch.grow(slots)
    this.#areas = grown(this.#areas, slots)
  }

  add(slot: number): void {
    this.#sketch.increment(this.#store.fingerprint(slot))
    this.#misses++
    this.#size++
    this.#enter(slot, WINDOW)
    while (this.#window.size > this.#windowTarget()) this.#enter(this.#window.shift(), PROBATION)
  }

  touch(slot: number): void {
    this.#sketch.increment(this.#store.fingerprint(slot))
    this.#hits++
    const area = this.#areas[slot]!
    this.#queues[area]!.remove(slot)
    this.#enter(slot, area === WINDOW ? WINDOW : PROTECTED)
    if (area === PROBATION) this.#trimProtected()
  }

  remove(slot: number): void {
    this.#queues[this.#areas[slot]!]!.remove(slot)
    this.#size--
  }

  evict(): number {
    if (this.#hits + this.#misses >= this.#size * SAMPLE_PER_ENTRY) this.#climb()
    const candidate = this.#window.first
    let victim = this.#probation.first || this.#protected.first || candidate
    // The entry about to be added will push the candidate out of a full window.
    if (this.#window.size >= this.#windowTarget()) {
      if (this.#frequency(candidate) <= this.#frequency(victim)) victim = candidate
    }
    this.remove(victim)
    return victim
  }

  #climb(): void {
    const hitRatio = this.#hits / (this.#hits + this.#misses)
    const change = hitRatio - this.#lastHitRatio
    if (change < 0) this.#step = -this.#step
    if (Math.abs(change) >= RESTART_CHANGE) this.#step = this.#step < 0 ? -FULL_STEP : FULL_STEP
    this.#windowShare = Math.min(Math.max(this.#windowShare + this.#step, 0), 1)
    this.#step *= STEP_DECAY
    this.#lastHitRatio = hitRatio
    this.#hits = this.#misses = 0
    this.#trimProtected()
  }

  #trimProtected(): void {
    const target = (this.#size - this.#windowTarget()) * PROTECTED_SHARE
    while (this.#protected.size > target) this.#enter(this.#protected.shift(), PROBATION)
  }

  #windowTarget(): number {
    return Math.max(1, Math.floor(this.#size * this.#windowShare))
  }

  #frequency(slot: number): number {
    return this.#sketch.estimate(this.#store.fingerprint(slot))
  }

  #enter(slot: number, area: number): void {
    this.#areas[slot] = area
    this.#queues[area]!.push(slot)
  }
}

/** W-TinyLFU: admits keys by how often they were used lately, behind an LRU window that sizes itself. */
export function tinylfu(): EvictionPolicy {
  return { create: (store) => new TinyLfu(store) }
}
