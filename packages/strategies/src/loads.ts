// A write in this process drops the key's load from the table, so no later call finds it. A write in
// another process may not have been heard of yet:
//
//   here:       lease granted ── loading ───────────────── commit refused
//   elsewhere:                     delete
//   here:                                  getOrLoad(key)
//
// So a call that arrives after the load's last stage began checks the lease before it joins.

import { Flights } from '@stowage/core'
import type { Change } from './change'
import { Load, type LoadParts, timeoutError } from './load'
import type { Read } from './read'
import type { Id } from './scope'
import type { Lookup } from './shared-tier'
import { settlesWithin } from './within'

/** A read's hold on a load that it may need. */
export interface Reservation {
  load: Load
  /** The load's stage when the read was called. */
  stage: number
}

/** The loads of one cache, and the rules for sharing them. */
export class Loads {
  readonly #flights = new Flights<Id, unknown, Load>()
  readonly #parts: LoadParts

  constructor(parts: LoadParts) {
    this.#parts = parts
  }

  get size(): number {
    return this.#flights.size
  }

  /** The tags of the load under way for `id`. */
  tags(id: Id): readonly string[] {
    return this.#flights.get(id)?.state.tags ?? []
  }

  /** Every reservation must be passed to one of `cancel`, `refresh` and `join`. */
  reserve({ id, scope, settings }: Read): Reservation {
    const { strategy } = settings
    const alone = strategy === 'fetch-only'
    let load = alone || strategy === 'reload' ? undefined : this.#flights.get(id)?.state
    if (!load) {
      load = new Load(alone ? new Flights() : this.#flights, id, this.#parts)
      load.tags = scope.entryTags(settings.tags)
      this.#parts.watchers.learn(id, load.tags)
    }
    load.reservations++
    return { load, stage: load.stage }
  }

  cancel({ load }: Reservation): void {
    if (--load.reservations === 0 && load.phase === 'idle') load.flight.resolve(undefined)
  }

  /** Starts the load with no one waiting for it, unless it is under way. */
  refresh(read: Read, reservation: Reservation, lookup: Lookup | undefined): void {
    const { load } = reservation
    load.reservations--
    if (load.phase !== 'idle') return read.source.pass()
    this.detach(read, reservation)
    this.#begin(load, read, lookup, true)
  }

  /** Lets the load finish whoever leaves, and reports it if it fails. */
  detach(read: Read, { load }: Reservation): void {
    load.flight.join().catch((error) => load.report(error, read))
  }

  /** The result of a load that is new enough for `read`, which it starts if there is none. */
  async join(read: Read, reservation: Reservation, lookup: Lookup | undefined): Promise<unknown> {
    const { signal, timeout } = read.settings
    for (;;) {
      const { load } = reservation
      if (signal?.aborted) {
        this.cancel(reservation)
        read.source.pass()
        throw signal.reason
      }
      if (load.phase === 'idle') {
        load.reservations--
        const result = load.flight.join(signal)
        this.#begin(load, read, lookup, false)
        return result
      }
      const verdict = this.#judge(reservation, lookup)
      if (verdict === 'join') break
      if (verdict === 'wait') await load.step
      else if (verdict === 'check') await this.#check(reservation, lookup)
      else {
        this.cancel(reservation)
        Object.assign(reservation, this.reserve(read))
      }
    }

    this.cancel(reservation)
    read.source.pass()
    reservation.load.awaited = true
    const result = reservation.load.flight.join(signal)
    if (timeout < Infinity && !(await settlesWithin(result, timeout))) throw timeoutError(read)
    return result
  }

  /**
   * Drops the loads that a write overtook. A notice from elsewhere may be late, and be of a write that
   * came before the load, so it drops only loads that have no lease to settle the matter.
   */
  overtake(change: Change, remote: boolean): void {
    const exposed = (load: Load): boolean => !remote || (load.phase === 'loading' && !load.lease)
    if ('key' in change) {
      const flight = this.#flights.get(change.key)
      if (flight && exposed(flight.state)) this.#flights.drop(change.key)
    } else {
      const tag = 'tag' in change ? change.tag : undefined
      this.#flights.clear(
        ({ state }) => exposed(state) && (tag === undefined || state.tags.includes(tag)),
      )
    }
  }

  #begin(load: Load, read: Read, lookup: Lookup | undefined, background: boolean): void {
    // The read that reserved the load first may have been served without it.
    if (this.#parts.shared) {
      load.tags = read.scope.entryTags(read.settings.tags)
      this.#parts.watchers.learn(read.id, load.tags)
    }
    load.begin(read, lookup, background)
  }

  #judge(
    { load, stage }: Reservation,
    lookup: Lookup | undefined,
  ): 'join' | 'wait' | 'check' | 'replace' {
    if (load.aborted) return 'replace'
    if (load.stage > stage) return 'join'
    if (!load.flight.current) return 'replace'
    if (load.phase === 'claiming' || load.phase === 'storing') return 'wait'
    // The tier is back, so a load that it cannot vouch for need not be trusted any longer.
    if (load.blind && lookup && !lookup.failed) return 'check'
    return load.lease ? 'check' : 'join'
  }

  async #check(reservation: Reservation, lookup: Lookup | undefined): Promise<void> {
    const { load } = reservation
    const checkable = load.lease && !lookup?.failed
    if (checkable && (await this.#parts.shared!.holds(load.lease!))) reservation.stage = -1
    else if (load.phase === 'loading' && load.flight.current) this.#flights.drop(load.flight.key)
  }
}
