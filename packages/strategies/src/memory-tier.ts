import type { Entry, Store } from '@stowage/core'
import { DeletedTags, type Tagged } from './deleted-tags'
import { MARKED_STALE } from './entry'
import type { RecordingClock } from './recording-clock'
import type { Id } from './scope'

/** An entry in memory. */
export interface Held extends Entry, Tagged {
  freshUntil: number
  expiresAt: number
  /** When this copy goes: no later than the entry, and sooner if it cannot be trusted that long. */
  keepUntil: number
  /**
   * The earlier of `freshUntil` and `keepUntil`, rounded down and counted from the tier's start, or
   * `undefined` for never. A small integer is stored in place, which spares a hit a trip to memory.
   */
  serveUntil: number | undefined
  /** The grace that `expire` grants when `freshUntil` is `Infinity`, if it is known. */
  readonly grace: number | undefined
}

/** What is known of a copy besides its entry. */
export interface CopyTerms {
  /** {@link MemoryTier.epoch} from before the entry was asked for. Default: the current one. */
  readonly epoch?: number
  readonly keepUntil?: number
  readonly grace?: number
}

/** The log of deleted tags may always hold this many before entries are swept. */
const SHORTEST_LOG = 1024

/** Entries in any {@link Store}, with the deadlines and tags that the store knows nothing of. */
export class MemoryTier {
  /** Lets the shared tier have memory emptied first, if its notices are overdue. */
  beforeRead: (() => void) | undefined
  readonly #store: Store<Id, Held> | undefined
  readonly #clock: RecordingClock
  readonly #start: number
  readonly #deletedTags = new DeletedTags()

  /** With no store, it holds nothing. */
  constructor(store: Store<Id, Held> | undefined, clock: RecordingClock) {
    this.#store = store
    this.#clock = clock
    this.#start = clock.now()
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

  /** Counts as a use. The result may be past its time: see {@link MemoryTier.alive}. */
  use(id: Id): Held | undefined {
    this.beforeRead?.()
    this.#clock.forget()
    const held = this.#store?.get(id)
    return held === undefined || held.epoch === this.#deletedTags.epoch
      ? held
      : this.#valid(id, held)
  }

  /** Whether what `use` just returned can surely be served for over `margin` more. No expiry, no clock reading. */
  isFreshFor(held: Held, margin: number): boolean {
    const until = held.serveUntil
    return until === undefined || this.#clock.recent() - this.#start + margin < until
  }

  /** The entry, fresh or stale, without counting a use. */
  peek(id: Id): Held | undefined {
    this.beforeRead?.()
    const store = this.#store
    return this.alive(id, this.#valid(id, store?.peek ? store.peek(id) : store?.get(id)))
  }

  /** `held`, unless its time is up. */
  alive(id: Id, held: Held | undefined): Held | undefined {
    if (!held || held.keepUntil === Infinity || this.#clock.now() < held.keepUntil) return held
    this.delete(id)
    return undefined
  }

  /** Stores a copy of `entry`. What the store throws, it throws. */
  put(id: Id, entry: Entry, terms: CopyTerms): void {
    const store = this.#store
    if (!store) return
    const now = this.#clock.now()
    const { value, storedAt, freshUntil, expiresAt, tags } = entry
    const { epoch = this.epoch, grace } = terms
    const keepUntil = Math.min(expiresAt, terms.keepUntil ?? Infinity)
    const until = Math.min(freshUntil, keepUntil)
    const serveUntil = until < Infinity ? Math.floor(until - this.#start) : undefined
    const held = {
      value,
      epoch,
      serveUntil,
      storedAt,
      freshUntil,
      expiresAt,
      tags,
      keepUntil,
      grace,
    }
    if (keepUntil <= now || !this.#deletedTags.spares(held)) store.delete(id)
    else if (keepUntil === Infinity) store.set(id, held)
    // A ttl given here replaces the store's own, so it must not be the longer one.
    else store.set(id, held, { ttl: Math.min(Math.ceil(keepUntil - now), store.ttl || Infinity) })
  }

  delete(id: Id): void {
    this.#store?.delete(id)
  }

  expire(id: Id, defaultGrace: number): void {
    const held = this.peek(id)
    const now = this.#clock.now()
    if (!held || now >= held.freshUntil) return
    const endless = held.freshUntil === Infinity
    held.expiresAt = now + (endless ? defaultGrace : held.expiresAt - held.freshUntil)
    held.keepUntil = Math.min(held.keepUntil, held.expiresAt)
    held.freshUntil = MARKED_STALE
    held.serveUntil = Math.floor(MARKED_STALE - this.#start)
    this.alive(id, held)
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

  #valid(id: Id, held: Held | undefined): Held | undefined {
    if (!held || this.#deletedTags.spares(held)) return held
    this.delete(id)
    return undefined
  }
}
