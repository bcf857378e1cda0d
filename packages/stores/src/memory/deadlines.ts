// A binary heap orders slots by when to look at them next, which is never after their deadline but may be
// before it. So putting a deadline off, removing an entry and reusing its slot leave the heap alone: the
// order is mended only when a slot comes to the top. A slot is in the heap at most once.

import { type Clock, grown } from '@stowage/core'

/** When each slot's entry expires, and which has done so. */
export class Deadlines {
  readonly #clock: Clock
  readonly #idles: boolean
  readonly #idleTimeout: number
  /** By slot: the deadline, the latest that reads can put it off to, and the place in the heap or 0. */
  #deadlines = new Float64Array(0)
  #limits = new Float64Array(0)
  #places = new Int32Array(0)
  /** By place in the heap, from 1. */
  #slots = new Int32Array(0)
  #times = new Float64Array(0)
  #size = 0

  constructor(clock: Clock, idleTimeout: number, slots: number) {
    this.#clock = clock
    this.#idles = idleTimeout < Infinity
    this.#idleTimeout = idleTimeout
    this.grow(slots)
  }

  /** No entry expires before this time. */
  get next(): number {
    return this.#size ? this.#times[1]! : Infinity
  }

  grow(slots: number): void {
    this.#deadlines = grown(this.#deadlines, slots).fill(Infinity, this.#deadlines.length)
    if (this.#idleTimeout < Infinity) this.#limits = grown(this.#limits, slots)
    this.#places = grown(this.#places, slots)
    this.#slots = grown(this.#slots, slots)
    this.#times = grown(this.#times, slots)
  }

  of(slot: number): number {
    return this.#deadlines[slot]!
  }

  /** Notes a write. */
  start(slot: number, now: number, ttl: number): void {
    if (this.#idleTimeout < Infinity) this.#limits[slot] = now + ttl
    const deadline = (this.#deadlines[slot] = now + Math.min(ttl, this.#idleTimeout))
    const place = this.#places[slot]!
    if (deadline < (place ? this.#times[place]! : Infinity)) {
      this.#settle(place || ++this.#size, slot, deadline)
    }
  }

  /** Whether the slot's entry has yet to expire. If so, and it is `used`, that is noted. */
  stands(slot: number, used: boolean): boolean {
    const deadline = this.#deadlines[slot]!
    if (deadline === Infinity) return true
    const now = this.#clock.now()
    if (used && this.#idles && now < deadline) this.#renew(slot, now)
    return now < deadline
  }

  #renew(slot: number, now: number): void {
    // Never earlier, even if the clock has been set back: the heap relies on that.
    const renewed = Math.min(now + this.#idleTimeout, this.#limits[slot]!)
    if (renewed > this.#deadlines[slot]!) this.#deadlines[slot] = renewed
  }

  cancel(slot: number): void {
    this.#deadlines[slot] = Infinity
  }

  /** A slot that has expired by `now`, or 0. It stays the answer until it is cancelled. */
  expired(now: number): number {
    while (this.next <= now) {
      const slot = this.#slots[1]!
      const deadline = this.#deadlines[slot]!
      if (deadline <= now) return slot
      if (deadline < Infinity) this.#settle(1, slot, deadline)
      else {
        const last = this.#size--
        this.#settle(1, this.#slots[last]!, this.#times[last]!)
        this.#places[slot] = 0
      }
    }
    return 0
  }

  /** Puts `slot` in order, starting from the vacant `place`. */
  #settle(place: number, slot: number, time: number): void {
    const times = this.#times
    for (;;) {
      let other = place >> 1
      if (!other || times[other]! <= time) {
        other = 2 * place
        if (other < this.#size && times[other + 1]! < times[other]!) other++
        if (other > this.#size || times[other]! >= time) break
      }
      this.#put(place, this.#slots[other]!, times[other]!)
      place = other
    }
    this.#put(place, slot, time)
  }

  #put(place: number, slot: number, time: number): void {
    this.#slots[place] = slot
    this.#times[place] = time
    this.#places[slot] = place
  }
}
