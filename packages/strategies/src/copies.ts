// Memory may copy an entry from the shared tier only if no write came between the question and the
// answer. Each round trip that can bring a copy is therefore a flight, which a write drops:
//
//   read sent ── runs in Redis ───────────────────── answer arrives: not copied
//                               delete ── its notice

import { type Clock, type Entry, FlightTable } from '@stowage/core'
import type { MemoryTier } from './memory-tier'
import type { Reporter } from './reporter'
import type { Id } from './scope'

/** How long a copy is trusted while no notices arrive. */
const UNLINKED_LIFETIME = 1000

/** One round trip, with the terms on which memory may keep its answer. */
export class Ticket {
  readonly key: Id
  readonly epoch: number
  readonly keepUntil: number

  constructor(key: Id, epoch: number, keepUntil: number) {
    this.key = key
    this.epoch = epoch
    this.keepUntil = keepUntil
  }
}

/** Decides which of the shared tier's answers memory keeps, and for how long. */
export class Copies {
  readonly tickets = new FlightTable<Id, Ticket>()
  /** Whether notices are arriving. Every ticket must be dropped when this changes. */
  linkUp = true
  readonly #memory: MemoryTier
  readonly #clock: Clock
  readonly #reporter: Reporter

  constructor(memory: MemoryTier, clock: Clock, reporter: Reporter) {
    this.#memory = memory
    this.#clock = clock
    this.#reporter = reporter
  }

  /** A ticket for a write. It overtakes any other. */
  beforeWrite(id: Id): Ticket | undefined {
    if (!this.#memory.enabled) return undefined
    const keepUntil = this.linkUp ? Infinity : this.#clock.now() + UNLINKED_LIFETIME
    const ticket = new Ticket(id, this.#memory.epoch, keepUntil)
    this.tickets.add(id, ticket)
    return ticket
  }

  /** A ticket for a read, unless one is out: overtaking it would starve a key that is read often. */
  beforeRead(id: Id): Ticket | undefined {
    return !this.#memory.enabled || this.tickets.get(id) ? undefined : this.beforeWrite(id)
  }

  /** Ends a round trip that brought nothing to copy. */
  discard(ticket: Ticket | undefined): void {
    if (ticket) this.tickets.finish(ticket.key, ticket)
  }

  /** Makes memory agree with what a read found, unless a write came between. */
  afterRead(ticket: Ticket | undefined, entry: Entry | undefined): void {
    if (!ticket || !this.tickets.finish(ticket.key, ticket)) return
    if (entry) this.#put(ticket, entry)
    else this.#memory.delete(ticket.key)
  }

  /** Keeps what a write stored, if anything. A read that ran beside it may have seen the old entry. */
  afterWrite(ticket: Ticket | undefined, entry: Entry | undefined, grace: number): void {
    if (!ticket) return
    const { key } = ticket
    const current = this.tickets.get(key) === ticket
    this.tickets.drop(key)
    if (entry && current) this.#put(ticket, entry, grace)
    else this.#memory.delete(key)
  }

  #put({ key, epoch, keepUntil }: Ticket, entry: Entry, grace?: number): void {
    try {
      this.#memory.put(key, entry, { epoch, keepUntil, grace })
    } catch (error) {
      this.#memory.delete(key)
      this.#reporter.error(error)
    }
  }
}
