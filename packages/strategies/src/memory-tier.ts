// Most entries have no tags and no grace, so all there is to know of one is when it goes. A store that
// the cache made itself knows that already, and is given the bare value. Any other entry is stored as a
// record, which costs about 170 bytes and one more trip to memory on each hit.

import { type Entry, invalid, type Store } from '@stowage/core'
import type { MemoryStore } from '@stowage/stores'
import { DeletedTags } from './deleted-tags'
import { MARKED_STALE } from './entry'
import { Held } from './held'
import type { Memory } from './memory-option'
import type { RecordingClock } from './recording-clock'
import type { Id } from './scope'

/** What is known of a copy besides its entry. */
export interface CopyTerms {
  /** {@link MemoryTier.epoch} from before the entry was asked for. Default: the current one. */
  readonly epoch?: number
  readonly keepUntil?: number
  /** Default: the cache's. */
  readonly grace?: number
}

/** The log of deleted tags may always hold this many before entries are swept. */
const SHORTEST_LOG = 1024

/** Entries in any {@link Store}, with the deadlines and tags that the store knows nothing of. */
export class MemoryTier {
  /** Lets the shared tier have memory emptied first, if its notices are overdue. */
  beforeRead: (() => void) | undefined
  readonly #store: Store<Id, unknown> | undefined
  readonly #takesBare: boolean
  readonly #clock: RecordingClock
  readonly #start: number
  readonly #grace: number
  readonly #deletedTags = new DeletedTags()

  constructor({ store, takesBare = false }: Memory, clock: RecordingClock, grace: number) {
    this.#store = store
    this.#takesBare = takesBare
    this.#clock = clock
    this.#start = clock.now()
    this.#grace = grace
  }

  get enabled(): boolean {
    return this.#store !== undefined
  }

  get size(): number {
    return this.#store?.size ?? 0
  }

  get epoch(): number {
    return this.#deletedTags.epoch
  }

  /**
   * Counts a use, and returns the value if it can surely be served for over `margin` more. Otherwise
   * {@link MemoryTier.peek} tells the rest. An entry with no expiry costs no clock reading.
   */
  use(id: Id, margin: number): unknown {
    this.beforeRead?.()
    this.#clock.forget()
    const stored = this.#store?.get(id)
    const bare = this.#takesBare && !(stored instanceof Held)
    return bare && margin === 0 ? stored : this.#freshValue(id, stored, margin)
  }

  /** The entry, fresh or stale, without counting a use. Changing it may not change what is stored. */
  peek(id: Id): Held | undefined {
    const store = this.#store
    if (!store) return undefined
    this.beforeRead?.()
    this.#clock.forget()
    const stored = store.peek ? store.peek(id) : store.get(id)
    if (stored === undefined) return undefined
    const held = stored instanceof Held ? stored : this.#dress(id, stored)
    const alive = held.keepUntil === Infinity || this.#clock.recent() < held.keepUntil
    if (alive && this.#deletedTags.spares(held)) return held
    store.delete(id)
    return undefined
  }

  /** Stores a copy of `entry`. What the store throws, it throws. */
  put(id: Id, entry: Entry, terms: CopyTerms): void {
    const store = this.#store
    if (!store) return
    const now = this.#clock.now()
    const { value, freshUntil, expiresAt, tags } = entry
    const { epoch = this.epoch, grace = this.#grace } = terms
    const keepUntil = Math.min(expiresAt, terms.keepUntil ?? Infinity)
    const held = new Held(entry, epoch, keepUntil, grace)
    if (keepUntil <= now || !this.#deletedTags.spares(held)) return this.delete(id)
    this.#schedule(held)

    const plain = freshUntil === keepUntil && expiresAt === keepUntil && !grace && !tags.length
    const stored = this.#takesBare && plain && value !== undefined ? value : held
    if (keepUntil === Infinity) return void store.set(id, stored)
    // A ttl given here replaces the store's own, so it must not be the longer one.
    const left = stored === held ? Math.ceil(keepUntil - now) : keepUntil - now
    const ttl = Math.min(left, store.ttl || Infinity)
    this.#clock.at(now, () => store.set(id, stored, { ttl }))
  }

  delete(id: Id): void {
    this.#store?.delete(id)
  }

  /** The grace that `expire` grants to the entry of `id` if that is fresh for ever. */
  graceOf(id: Id): number {
    return this.peek(id)?.grace ?? this.#grace
  }

  expire(id: Id): void {
    const held = this.peek(id)
    const now = this.#clock.now()
    if (!held || now >= held.freshUntil) return
    const endless = held.freshUntil === Infinity
    held.expiresAt = now + (endless ? held.grace : held.expiresAt - held.freshUntil)
    held.keepUntil = Math.min(held.keepUntil, held.expiresAt)
    held.freshUntil = MARKED_STALE
    this.#schedule(held)
    // So goes every bare value.
    if (held.keepUntil <= now) this.delete(id)
  }

  deleteByTag(tag: string): void {
    const log = this.#deletedTags
    log.add(tag)
    // A sweep comes only after as many deletions as there are entries: amortised constant time.
    if (log.size <= Math.max(SHORTEST_LOG, this.size)) return
    for (const id of [...(this.#store?.keys() ?? [])]) this.peek(id)
    log.forget()
  }

  clear(): void {
    this.#store?.clear()
  }

  #freshValue(id: Id, stored: unknown, margin: number): unknown {
    const clock = this.#clock
    if (!(stored instanceof Held)) {
      return stored !== undefined && clock.recent() + margin < this.#deadline(id, stored)
        ? stored
        : undefined
    }
    const until = stored.serveUntil
    const fresh = until === undefined || clock.recent() - this.#start + margin < until
    return fresh && this.#deletedTags.spares(stored) ? stored.value : undefined
  }

  #schedule(held: Held): void {
    const until = Math.min(held.freshUntil, held.keepUntil)
    held.serveUntil = until < Infinity ? Math.floor(until - this.#start) : undefined
  }

  /** When a bare value goes. A store that was given none has no business returning one. */
  #deadline(id: Id, value: unknown): number {
    if (!this.#takesBare) {
      const rule = 'the very object that this cache stored in it'
      throw invalid('Cache', 'what memory returns', rule, value, 'INVALID_RESULT')
    }
    return (this.#store as MemoryStore<Id>).expiresAt(id) ?? -Infinity
  }

  /** The record that a bare value stands for. */
  #dress(id: Id, value: unknown): Held {
    const end = this.#deadline(id, value)
    return new Held({ value, storedAt: 0, freshUntil: end, expiresAt: end, tags: [] }, 0, end, 0)
  }
}
