// The inner policy sees every entry. When it picks one that is still warming up, that entry is set aside
// and the policy picks again. A use hands the entry back; without one, it goes first once it is old enough.
// An entry is set aside at most once per use, which keeps eviction amortised O(1) for any policy.

import {
  type Duration,
  type EvictionPolicy,
  type Evictor,
  grown,
  invalid,
  type StoreView,
  toMilliseconds,
} from '@stowage/core'
import { Links, SlotQueue } from './slot-queue'

class Warmup implements Evictor {
  readonly #inner: Evictor
  readonly #clock: StoreView['clock']
  readonly #duration: number
  readonly #ageLinks = new Links()
  /** The entries that are warming up, oldest first. */
  readonly #young = new SlotQueue(this.#ageLinks)
  readonly #asideLinks = new Links()
  /** The entries set aside: those still young, and those that no longer are. */
  readonly #spared = new SlotQueue(this.#asideLinks)
  readonly #due = new SlotQueue(this.#asideLinks)
  #addedAt = new Float64Array(0)
  #isYoung = new Uint8Array(0)
  #isAside = new Uint8Array(0)
  #size = 0

  constructor(inner: Evictor, clock: StoreView['clock'], duration: number) {
    this.#inner = inner
    this.#clock = clock
    this.#duration = duration
  }

  grow(slots: number): void {
    this.#inner.grow?.(slots)
    this.#ageLinks.grow(slots)
    this.#asideLinks.grow(slots)
    this.#addedAt = grown(this.#addedAt, slots)
    this.#isYoung = grown(this.#isYoung, slots)
    this.#isAside = grown(this.#isAside, slots)
  }

  add(slot: number): void {
    this.#addedAt[slot] = this.#clock.now()
    this.#isYoung[slot] = 1
    this.#young.push(slot)
    this.#size++
    this.#inner.add(slot)
  }

  touch(slot: number): void {
    if (this.#takeBack(slot)) this.#inner.add(slot)
    this.#inner.touch(slot)
  }

  remove(slot: number): void {
    if (!this.#takeBack(slot)) this.#inner.remove(slot)
    this.#forget(slot)
  }

  evict(): number {
    this.#age()
    const anyOld = this.#young.size < this.#size
    let slot = (anyOld ? this.#due : this.#spared).first || this.#inner.evict()
    while (anyOld && this.#isYoung[slot]) {
      this.#isAside[slot] = 1
      this.#spared.push(slot)
      slot = this.#inner.evict()
    }
    this.#takeBack(slot)
    this.#forget(slot)
    return slot
  }

  #age(): void {
    const cutoff = this.#clock.now() - this.#duration
    while (this.#young.size && this.#addedAt[this.#young.first]! <= cutoff) {
      const slot = this.#young.shift()
      this.#isYoung[slot] = 0
      if (!this.#isAside[slot]) continue
      this.#spared.remove(slot)
      this.#due.push(slot)
    }
  }

  /** Ends the entry's time aside, and says whether it had been set aside. */
  #takeBack(slot: number): boolean {
    if (!this.#isAside[slot]) return false
    this.#isAside[slot] = 0
    ;(this.#isYoung[slot] ? this.#spared : this.#due).remove(slot)
    return true
  }

  #forget(slot: number): void {
    if (this.#isYoung[slot]) this.#young.remove(slot)
    this.#size--
  }
}

/**
 * Spares an entry for `duration` after it is added, as long as an older one can go instead. When all are
 * that new, `policy` still evicts one: the bound always holds. Overwriting does not restart the period.
 */
export function withWarmup<K, V>(
  policy: EvictionPolicy<K, V>,
  duration: Duration,
): EvictionPolicy<K, V> {
  if (typeof policy?.create !== 'function') {
    throw invalid('withWarmup', 'policy', 'an eviction policy such as lru()', policy)
  }
  const milliseconds = toMilliseconds(duration, 'withWarmup', 'duration')
  if (milliseconds < 0) throw invalid('withWarmup', 'duration', '0 or more', duration)
  return { create: (store) => new Warmup(policy.create(store), store.clock, milliseconds) }
}
