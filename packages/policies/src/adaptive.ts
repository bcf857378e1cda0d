// Two queues, as in S3-FIFO (Yang et al., SOSP 2023). A new entry waits in probation, and moves to main if
// it is used there. In main each use, up to three, buys another lap. Three rules are added to that.
//
// A burst is one use. Reads that closely follow each other say nothing about later ones, so they count
// once, as in LRU-K (O'Neil et al., 1993).
//
// A returning key competes on recency. It goes straight to main only if its previous use is more recent
// than that of main's next victim, as in LIRS (Jiang and Zhang, 2002). In a loop longer than the store it
// never is, so main keeps one part of the loop instead of chasing all of it.
//
// Probation sizes itself. A key that returns just after leaving a queue would have been a hit had that
// queue been a little longer, so that queue takes room from the other. Where only recency counts, probation
// grows to most of the store; under steady popularity or a loop, it shrinks to almost nothing.

import { type EvictionPolicy, type Evictor, grown, type StoreView } from '@stowage/core'
import { History } from './history'
import { Links, SlotQueue } from './slot-queue'

// These are enums because a bundler inlines those, but turns a `const` into a variable that must be read.

/** The parts of an entry's state: its uses, up to three; its queue; and the time of its last use. */
const enum State {
  Uses = 0b011,
  InMain = 0b100,
  Time = ~0b111,
}

/** Time passes with every request, but mostly with misses, since those are what move the queues. */
const enum Time {
  Hit = 0b1000,
  Miss = 8 * Hit,
}

const enum Share {
  /** Probation's share of the entries: at first, at least and at most. */
  First = 0.1,
  Least = 0.01,
  Most = 0.9,
  /** Uses within this share of a stay in probation are one burst. */
  Burst = 0.3,
}

const enum Resize {
  /** How many entries' worth of room the nearest of misses moves. */
  Step = 4,
  /** A miss by this share of the store moves a quarter of that. */
  Near = 0.05,
  /** The room that probation loses when a key returns that LRU would have dropped too. */
  Drift = 0.03,
}

class Adaptive implements Evictor {
  readonly #store: StoreView
  readonly #links = new Links()
  readonly #probation = new SlotQueue(this.#links)
  readonly #main = new SlotQueue(this.#links)
  readonly #history = new History()
  #states = new Int32Array(0)
  /** It wraps at 32 bits, so only differences of times mean anything. */
  #time = 0
  /** The number of entries at the last eviction, and probation's share of them. */
  #size = 0
  #share: number = Share.First
  /** These two follow from those. */
  #target = 1
  #burst = 0
  #filling = true

  constructor(store: StoreView) {
    this.#store = store
  }

  grow(slots: number): void {
    this.#links.grow(slots)
    this.#states = grown(this.#states, slots)
  }

  add(slot: number): void {
    const known = !this.#filling && this.#history.recall(this.#store.fingerprint(slot))
    const toMain = known && this.#judgeReturn()
    const time = (this.#time = (this.#time + Time.Miss) | 0)
    this.#states[slot] = toMain ? time | State.InMain : time
    ;(toMain ? this.#main : this.#probation).push(slot)
  }

  touch(slot: number): void {
    const states = this.#states
    const state = states[slot]!
    const time = (this.#time = (this.#time + Time.Hit) | 0)
    const elapsed = (time - (state & State.Time)) | 0
    // Masks stand in for two branches that no processor could predict: each is all ones or none.
    const pastBurst = (this.#burst - (elapsed & 0x7fffffff)) >> 31
    const belowMost = ((state & State.Uses) - State.Uses) >> 31
    states[slot] = state + (pastBurst & (elapsed - belowMost))
  }

  remove(slot: number): void {
    ;(this.#states[slot]! & State.InMain ? this.#main : this.#probation).remove(slot)
  }

  evict(): number {
    const states = this.#states
    const probation = this.#probation
    const size = probation.size + this.#main.size
    if (size !== this.#size) this.#resize(size, this.#share)
    const target = this.#target
    if (this.#filling) this.#fillMain()
    while (probation.size >= target && states[probation.first]! & State.Uses)
      this.#promote(State.Time)
    const fromMain = probation.size < target
    if (fromMain) this.#findVictim()
    const slot = (fromMain ? this.#main : probation).shift()
    this.#history.remember(this.#store.fingerprint(slot), fromMain ? 1 : 0, states[slot]!, size)
    return slot
  }

  /** Until the first eviction there is no contest, so the earliest entries get main for nothing. */
  #fillMain(): void {
    this.#filling = false
    while (this.#probation.size > this.#target) this.#promote(State.Time | State.Uses)
  }

  /** Moves the front of probation to main, keeping the `kept` parts of its state. */
  #promote(kept: number): void {
    const slot = this.#probation.shift()
    this.#states[slot] = (this.#states[slot]! & kept) | State.InMain
    this.#main.push(slot)
  }

  /** Resizes probation in the light of the key just recalled, and says whether that key enters main. */
  #judgeReturn(): boolean {
    if (!this.#main.size) return true
    const { queue: fromMain, depth, note: state } = this.#history
    const recent = ((state - this.#states[this.#findVictim()]!) | 0) > 0
    const nearness = Resize.Near / (Resize.Near + depth)
    const step = Resize.Step * nearness * nearness
    // A key that LRU would have kept is no reason to lengthen main.
    const change = recent ? (fromMain ? 0 : step) : fromMain ? -step : -Resize.Drift
    this.#resize(this.#size, this.#share + change / this.#size)
    return recent || this.#probation.size > this.#target
  }

  #resize(size: number, share: number): void {
    this.#size = size
    this.#share = share < Share.Least ? Share.Least : share > Share.Most ? Share.Most : share
    this.#target = (size * this.#share) | 0 || 1
    this.#burst = (this.#target * Share.Burst * Time.Miss) | 0
  }

  /** Turns main until an entry with no laps left is at its front. */
  #findVictim(): number {
    const main = this.#main
    const states = this.#states
    while (states[main.first]! & State.Uses) {
      states[main.first]!--
      main.push(main.shift())
    }
    return main.first
  }
}

/**
 * The default policy. It shifts between recency and frequency as the workload does, and withstands scans
 * and loops. It remembers evicted keys by fingerprint, in 24 bytes per entry.
 */
export function adaptive(): EvictionPolicy {
  return { create: (store) => new Adaptive(store) }
}
