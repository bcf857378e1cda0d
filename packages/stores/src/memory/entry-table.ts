// A hash table of our own, since under eviction a `Map` spends most of its time rebuilding itself. It
// probes linearly and is at most half full. A cell holds a slot and part of that slot's hash, so a miss
// reads one cache line and a hit two.
//
// A `Map` still finds the keys that we cannot hash cheaply, and any key that would land too far from its
// home cell, so that no choice of keys makes a lookup long.

import { grown } from '@stowage/core'
import { KeyHasher } from './key-hasher'

/** A slot's word is one of these marks and 30 bits: its hash, or for a free slot the next free one. */
const enum Word {
  Payload = (1 << 30) - 1,
  Mark = ~Payload,
  Free = 0,
  InCell = 1 << 30,
  /** In the `Map`. Its fingerprint is worked out only if a policy asks, which makes it `Mapped`. */
  Unhashed = 2 << 30,
  Mapped = 3 << 30,
}

const enum Limit {
  /** Far beyond what chance brings about. */
  Probes = 160,
  /** The hasher learns once more than one new key in this many has the hash of a key already held. */
  KeysPerCollision = 128,
}

/** Holds each key and its value in a slot, numbered from 1. Keys are compared as `Map` does. */
export class EntryTable<K, V> {
  size = 0
  /** Every slot is below this. */
  slots = 0
  readonly #hasher = new KeyHasher()
  readonly #map = new Map<K, number>()
  /** Slot `s` has its key at `2s` and its value at `2s + 1`. */
  #entries: unknown[] = []
  #words = new Int32Array(0)
  /** 0, or a slot in the low bits under the high bits of its hash. The hash's low bits pick the home. */
  #cells = new Int32Array(0)
  #firstFree = 0
  /** The key that `find` last missed, and its hash. The hash is -1 if the key is not known to be absent. */
  #missed: K | undefined
  #missedHash = -1
  #collisionDebt = 0

  grow(slots: number): void {
    // Unlike `push`, this reserves no spare room. Filling fixes the kind of the array's elements.
    this.#entries = this.#entries.concat(new Array(2 * (slots - this.slots)).fill(undefined))
    this.#words = grown(this.#words, slots)
    this.#cells = new Int32Array(2 ** Math.ceil(Math.log2(2 * slots)))
    this.slots = slots
    this.#refill(false)
  }

  /** The key's slot, or 0. */
  find(key: K): number {
    const hash = this.#hasher.hash(key)
    if (hash >= 0) {
      const cells = this.#cells
      const mask = cells.length - 1
      const tag = (hash << 2) & ~mask
      for (let at = hash & mask, cell; (cell = cells[at]!); at = (at + 1) & mask) {
        const slot = cell ^ tag
        if ((slot & ~mask) === 0 && this.#entries[2 * slot] === key) return slot
      }
    }
    const slot = this.#map.size && this.#map.get(key)
    if (slot) return slot
    // Only keys that we hash are kept, so a miss never keeps an object alive.
    this.#missed = hash < 0 ? undefined : key
    this.#missedHash = hash
    return 0
  }

  /** `find`, but quicker for a key that has just been missed, as a key being written often has. */
  findAgain(key: K): number {
    return this.#missedHash >= 0 && this.#missed === key ? 0 : this.find(key)
  }

  /** Adds the key that was missed last, and returns its slot. There must be a slot to spare. */
  add(key: K, value: V): number {
    const slot = this.#firstFree || this.size + 1
    const hash = this.#missedHash
    this.#missedHash = -1
    this.#firstFree = this.#words[slot]!
    this.#entries[2 * slot] = typeof key === 'number' ? key + 0 : key // -0 becomes 0, as in a Map
    this.#entries[2 * slot + 1] = value
    this.size++
    const twin = this.#place(slot, hash)
    if (this.#collisionDebt > 0) this.#weighCollisions(slot, twin)
    return slot
  }

  remove(slot: number): void {
    const word = this.#words[slot]!
    if (word < 0) this.#map.delete(this.key(slot))
    else this.#vacate(slot, word)
    this.#entries[2 * slot] = this.#entries[2 * slot + 1] = undefined
    this.#words[slot] = this.#firstFree
    this.#firstFree = slot
    this.size--
  }

  holds(slot: number): boolean {
    return (this.#words[slot]! & Word.Mark) !== Word.Free
  }

  key(slot: number): K {
    return this.#entries[2 * slot] as K
  }

  value(slot: number): V {
    return this.#entries[2 * slot + 1] as V
  }

  setValue(slot: number, value: V): void {
    this.#entries[2 * slot + 1] = value
  }

  fingerprint(slot: number): number {
    const words = this.#words
    if (words[slot] === Word.Unhashed) {
      words[slot] = Word.Mapped | this.#hasher.fingerprint(this.key(slot))
    }
    return words[slot]! & Word.Payload
  }

  /** Makes the slot findable, and returns another with the same hash, or 0. */
  #place(slot: number, hash: number): number {
    const cells = this.#cells
    const mask = cells.length - 1
    const tag = (hash << 2) & ~mask
    let twin = 0
    for (let probes = 0; hash >= 0 && probes < Limit.Probes; probes++) {
      const at = (hash + probes) & mask
      const cell = cells[at]!
      if (!cell) {
        cells[at] = tag | slot
        this.#words[slot] = Word.InCell | hash
        return twin
      }
      if ((cell & ~mask) === tag && this.#words[cell & mask] === (Word.InCell | hash)) {
        twin = cell & mask
        this.#collisionDebt += Limit.KeysPerCollision
      }
    }
    this.#words[slot] = Word.Unhashed
    this.#map.set(this.key(slot), slot)
    return twin
  }

  /** Empties the slot's cell, and moves back any later cell that could no longer be reached. */
  #vacate(slot: number, word: number): void {
    const cells = this.#cells
    const mask = cells.length - 1
    let gap = word & mask
    while ((cells[gap]! & mask) !== slot) gap = (gap + 1) & mask
    for (let at = (gap + 1) & mask, cell; (cell = cells[at]!); at = (at + 1) & mask) {
      if (((at - this.#words[cell & mask]!) & mask) < ((at - gap) & mask)) continue
      cells[gap] = cell
      gap = at
    }
    cells[gap] = 0
  }

  #weighCollisions(slot: number, twin: number): void {
    if (--this.#collisionDebt < Limit.KeysPerCollision) return
    if (this.#hasher.learn(this.key(slot), this.key(twin), this.size)) this.#refill(true)
    this.#collisionDebt = 0
  }

  #refill(rehash: boolean): void {
    this.#cells.fill(0)
    for (let slot = 1; slot < this.slots; slot++) {
      const word = this.#words[slot]!
      if ((word & Word.Mark) !== Word.InCell) continue
      this.#place(slot, rehash ? this.#hasher.hash(this.key(slot)) : word & Word.Payload)
    }
    this.#collisionDebt = 0
  }
}
