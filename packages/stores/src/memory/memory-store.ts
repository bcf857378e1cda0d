// Each entry lives in a numbered slot. The table, the policy and the deadlines all keep their state in
// arrays indexed by slot, so an entry costs no object of its own. The arrays double as the store fills.

import {
  type Duration,
  type Evictor,
  grown,
  invalid,
  type RemovalCause,
  type Store,
} from '@stowage/core'
import { adaptive } from '@stowage/policies'
import { Alarm } from './alarm'
import { Deadlines } from './deadlines'
import { EntryTable } from './entry-table'
import {
  checkEvictor,
  type MemoryStoreOptions,
  type Settings,
  toSettings,
  ttlOf,
  weightOf,
} from './options'
import { RemovalQueue } from './removal-queue'
import type { MemoryStoreStats } from './stats'

const FIRST_SLOTS = 16
/** A store with more slots than this gives its arrays back when its last entry goes. */
const KEPT_SLOTS = 1024
/** The timer removes at most this many entries before it lets other work run. */
const SWEEP_BATCH = 10_000

/**
 * A synchronous cache bounded by count or weight, holding 10,000 entries unless told otherwise. Keys are
 * anything, compared as `Map` does. An expired entry is never returned, listed or counted.
 */
export class MemoryStore<K = unknown, V = unknown> implements Store<K, V>, Iterable<[K, V]> {
  readonly #settings: Settings<K, V>
  readonly #removals: RemovalQueue<K, V> | undefined
  #table!: EntryTable<K, V>
  #evictor!: Evictor
  #weights: Float64Array | undefined
  /** Made for the first entry that can expire. */
  #deadlines: Deadlines | undefined
  #alarm: Alarm<MemoryStore<K, V>> | undefined
  #weight = 0
  #hits = 0
  #misses = 0
  #evictions = 0
  #expirations = 0

  constructor(options: MemoryStoreOptions<K, V> = {}) {
    const { onRemove, onError } = (this.#settings = toSettings('MemoryStore', options))
    this.#removals = onRemove && new RemovalQueue(onRemove, onError)
    this.#reset()
  }

  /** The default time to live in milliseconds, or `Infinity`. */
  get ttl(): number {
    return this.#settings.ttl
  }

  /** How many entries there are. It drops those that have expired first. */
  get size(): number {
    this.prune()
    return this.#table.size
  }

  /** The value, or `undefined`. It counts as a use: for the policy, `idleTimeout` and `stats()`. */
  get(key: K): V | undefined {
    const slot = this.#table.find(key)
    if (slot === 0 || this.#deadlines?.stands(slot, true) === false) return this.#miss(slot)
    this.#hits++
    this.#evictor.touch(slot)
    return this.#table.value(slot)
  }

  /** The value, or `undefined`. It does not count as a use. */
  peek(key: K): V | undefined {
    const slot = this.#table.find(key)
    return slot && this.#survives(slot) ? this.#table.value(slot) : undefined
  }

  /** Whether there is an entry, even one whose value is `undefined`. It does not count as a use. */
  has(key: K): boolean {
    const slot = this.#table.find(key)
    return slot > 0 && this.#survives(slot)
  }

  /** When the entry expires by the store's clock: `Infinity` if never, `undefined` if there is none. */
  expiresAt(key: K): number | undefined {
    const slot = this.#table.find(key)
    if (!slot || !this.#survives(slot)) return undefined
    return this.#deadlines?.of(slot) ?? Infinity
  }

  /**
   * Stores `value`, evicting others if need be. `options.ttl` replaces the store's own. With a `ttl` of 0 or
   * less, or a weight over `maxWeight`, nothing is stored, and only the key's old value goes.
   */
  set(key: K, value: V, options?: { ttl?: Duration }): this {
    const settings = this.#settings
    const ttl = options === undefined ? settings.ttl : ttlOf(settings, options)
    const weight = settings.weigh ? weightOf(settings, key, value) : 1
    if (ttl <= 0 || weight > settings.maxWeight) {
      this.#discard(key, ttl <= 0 ? 'expired' : 'evicted')
      return this
    }
    if (ttl < Infinity || settings.idleTimeout < Infinity || this.#deadlines) {
      this.#writeTimed(key, value, weight, ttl)
    } else this.#write(this.#table.findAgain(key), key, value, weight, 0)
    this.#removals?.flush()
    return this
  }

  /** Removes the entry, and says whether there was one. */
  delete(key: K): boolean {
    return this.#discard(key, 'deleted')
  }

  /** Removes every entry and gives the memory back. The counts in `stats()` stay. */
  clear(): void {
    if (this.#deadlines) this.#expire(this.#settings.clock.now(), Infinity)
    if (this.#removals) {
      for (let slot = 1; slot < this.#table.slots; slot++) {
        if (this.#table.holds(slot)) this.#report(slot, 'cleared')
      }
    }
    this.#reset()
    this.#removals?.flush()
  }

  /** Drops the expired entries now, rather than when the timer fires, and returns how many. */
  prune(): number {
    return this.#deadlines ? this.#sweep(Infinity) : 0
  }

  /** The keys, in no promised order. Listing is not a use, and the store may be changed meanwhile. */
  keys(): IterableIterator<K> {
    return this.#list((slot) => this.#table.key(slot))
  }

  /** The values, in the order of `keys()`. */
  values(): IterableIterator<V> {
    return this.#list((slot) => this.#table.value(slot))
  }

  /** The keys with their values, in the order of `keys()`. */
  entries(): IterableIterator<[K, V]> {
    return this.#list((slot) => [this.#table.key(slot), this.#table.value(slot)])
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries()
  }

  /** A snapshot of the counters. */
  stats(): MemoryStoreStats {
    const { size } = this
    return {
      hits: this.#hits,
      misses: this.#misses,
      hitRatio: this.#hits / (this.#hits + this.#misses || 1),
      evictions: this.#evictions,
      expirations: this.#expirations,
      errors: this.#removals?.errors ?? 0,
      size,
      weight: this.#weights ? this.#weight : size,
    }
  }

  #writeTimed(key: K, value: V, weight: number, ttl: number): void {
    const { clock, idleTimeout } = this.#settings
    const deadlines = (this.#deadlines ??= new Deadlines(clock, idleTimeout, this.#table.slots))
    const timeless = ttl === Infinity && idleTimeout === Infinity && deadlines.next === Infinity
    const now = timeless ? 0 : clock.now()
    // Removing two for each one written keeps up in a loop so busy that no timer fires.
    if (deadlines.next <= now) this.#expire(now, 2)
    let slot = this.#table.findAgain(key)
    if (slot && deadlines.of(slot) <= now) {
      this.#remove(slot, 'expired')
      slot = this.#table.find(key)
    }
    deadlines.start(this.#write(slot, key, value, weight, now), now, ttl)
    ;(this.#alarm ??= new Alarm<MemoryStore<K, V>>(this, MemoryStore.#ring)).ringBy(
      deadlines.next,
      now,
    )
  }

  /** Writes over `slot`, or into a new one if that is 0, and returns the slot. */
  #write(slot: number, key: K, value: V, weight: number, now: number): number {
    const { maxEntries, maxWeight } = this.#settings
    if (slot) {
      if (this.#removals && !Object.is(this.#table.value(slot), value))
        this.#report(slot, 'replaced')
      this.#table.setValue(slot, value)
      this.#evictor.touch(slot)
      if (this.#weights) this.#reweigh(slot, weight, now)
    } else {
      if (this.#table.size >= maxEntries) this.#makeRoom(now, 0)
      while (this.#weight + weight > maxWeight) this.#makeRoom(now, 0)
      if (this.#table.size + 1 === this.#table.slots) this.#grow(2 * this.#table.slots)
      slot = this.#table.add(key, value)
      if (this.#weights) this.#weight += this.#weights[slot] = weight
      this.#evictor.add(slot)
    }
    return slot
  }

  #reweigh(slot: number, weight: number, now: number): void {
    const weights = this.#weights!
    this.#weight += weight - weights[slot]!
    weights[slot] = weight
    let picked = false
    while (this.#weight > this.#settings.maxWeight && this.#table.size > 1) {
      if (this.#makeRoom(now, slot)) picked = true
    }
    if (picked) this.#evictor.add(slot)
  }

  /** Removes an expired entry, or else the policy's victim. If that is `kept`, it only returns true. */
  #makeRoom(now: number, kept: number): boolean {
    if (this.#deadlines && this.#expire(now, 1)) return false
    const slot = this.#evictor.evict()
    if (!this.#table.holds(slot)) {
      throw invalid('MemoryStore', "the policy's victim", 'a slot in use', slot, 'INVALID_RESULT')
    }
    if (slot === kept) return true
    this.#release(slot, 'evicted')
    return false
  }

  /** Apart from `get`, which V8 inlines only while it is short. `slot` is 0 or has expired. */
  #miss(slot: number): undefined {
    this.#misses++
    if (slot) this.#dropExpired(slot)
  }

  /** Whether the entry has yet to expire. If not, it is removed. */
  #survives(slot: number): boolean {
    return this.#deadlines?.stands(slot, false) !== false || this.#dropExpired(slot)
  }

  #dropExpired(slot: number): false {
    this.#remove(slot, 'expired')
    this.#finishRemoving()
    return false
  }

  #discard(key: K, cause: RemovalCause): boolean {
    const slot = this.#table.find(key)
    if (!slot || !this.#survives(slot)) return false
    this.#remove(slot, cause)
    this.#finishRemoving()
    return true
  }

  /** Static, so that the timer holds no reference to the store. */
  static #ring<K, V>(store: MemoryStore<K, V>): void {
    store.#sweep(SWEEP_BATCH)
  }

  #sweep(most: number): number {
    const now = this.#settings.clock.now()
    const count = this.#expire(now, most)
    this.#alarm?.ringBy(this.#deadlines!.next, now)
    if (count) this.#finishRemoving()
    return count
  }

  #expire(now: number, most: number): number {
    let count = 0
    for (let slot; count < most && (slot = this.#deadlines!.expired(now)); count++) {
      this.#remove(slot, 'expired')
    }
    return count
  }

  #remove(slot: number, cause: RemovalCause): void {
    this.#evictor.remove(slot)
    this.#release(slot, cause)
  }

  /** Frees a slot that the policy has already forgotten. */
  #release(slot: number, cause: RemovalCause): void {
    if (cause === 'evicted') this.#evictions++
    else if (cause === 'expired') this.#expirations++
    if (this.#removals) this.#report(slot, cause)
    this.#table.remove(slot)
    this.#deadlines?.cancel(slot)
    // Starting again from 0 sheds the rounding that fractional weights leave behind.
    if (this.#weights) this.#weight = this.#table.size && this.#weight - this.#weights[slot]!
  }

  #report(slot: number, cause: RemovalCause): void {
    this.#removals!.add(this.#table.key(slot), this.#table.value(slot), cause)
  }

  #finishRemoving(): void {
    if (!this.#table.size && this.#table.slots > KEPT_SLOTS) this.#reset()
    this.#removals?.flush()
  }

  *#list<T>(read: (slot: number) => T): IterableIterator<T> {
    for (let slot = 1; slot < this.#table.slots; slot++) {
      if (this.#table.holds(slot) && this.#survives(slot)) yield read(slot)
    }
  }

  #reset(): void {
    const { policy = adaptive(), clock, weigh } = this.#settings
    const table = (this.#table = new EntryTable())
    this.#weights = weigh && new Float64Array(0)
    this.#weight = 0
    this.#deadlines = undefined
    this.#alarm?.stop()
    this.#evictor = policy.create({
      clock,
      key: (slot) => table.key(slot),
      value: (slot) => table.value(slot),
      weight: (slot) => this.#weights?.[slot] ?? 1,
      fingerprint: (slot) => table.fingerprint(slot),
    })
    checkEvictor(this.#evictor)
    this.#grow(FIRST_SLOTS)
  }

  #grow(wanted: number): void {
    const slots = Math.min(wanted, this.#settings.maxEntries + 1)
    this.#weights &&= grown(this.#weights, slots)
    this.#table.grow(slots)
    this.#deadlines?.grow(slots)
    this.#evictor.grow?.(slots)
  }
}
