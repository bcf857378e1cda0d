// A write in this process drops the key's load from the table, so no later call finds it. A write in
// another process may not have been heard of yet:
//
//   here:       lease granted ── loading ───────────────── commit refused
//   elsewhere:                     delete
//   here:                                  getOrLoad(key)
//
// So a call that arrives after the load's last stage began checks the lease before it joins.
//
// A read reserves its load before it looks in the shared tier, so that a write meanwhile overtakes it.
// Most lookups hit, so reservations are put off until something could tell the difference: any other
// use of the table makes them first.

import { Flights } from '@stowage/core'
import type { Change } from './change'
import { Load, type LoadParts, timeoutError } from './load'
import { FAILED, type Lookup } from './lookup'
import type { Read } from './read'
import type { Id } from './scope'
import { settlesWithin } from './within'

const isDeferred = ({ load }: Read): boolean => load === null

/** The loads of one cache, and the rules for sharing them. */
export class Loads {
  readonly #flights = new Flights<Id, unknown, Load>()
  readonly #parts: LoadParts
  /** The reads whose reservations were put off, and how many of them still want one. */
  #deferred: Read[] = []
  #wanted = 0

  constructor(parts: LoadParts) {
    this.#parts = parts
  }

  get size(): number {
    return this.#table().size
  }

  /** The tags of the load under way for `id`. */
  tags(id: Id): readonly string[] {
    return this.#table().get(id)?.state.tags ?? []
  }

  /** For a read that is about to look. It must then be passed to `cancel`, `refresh` or `join`. */
  reserve(read: Read): void {
    if (this.#flights.size && this.#flights.get(read.id)) return this.#reserve(read)
    read.load = null
    this.#deferred.push(read)
    this.#wanted++
  }

  cancel(read: Read): void {
    const { load } = read
    if (load === null) {
      read.load = undefined
      if (--this.#wanted > this.#deferred.length >> 3) return
      this.#deferred = this.#wanted ? this.#deferred.filter(isDeferred) : []
    } else if (load && --load.reservations === 0 && load.phase === 'idle') {
      load.flight.resolve(undefined)
    }
  }

  /** Starts the load with no one waiting for it, unless it is under way. */
  refresh(read: Read, lookup: Lookup | undefined): void {
    const load = this.#loadOf(read)
    load.reservations--
    if (load.phase !== 'idle') return read.source.pass()
    this.detach(read)
    load.begin(read, lookup, true)
  }

  /** Lets the read's load finish whoever leaves, and reports it if it fails. */
  detach(read: Read): void {
    const load = read.load!
    load.flight.join().catch((error) => load.report(error, read))
  }

  /** The result of a load that is new enough for `read`, which it starts if there is none. */
  join(read: Read, lookup: Lookup | undefined): Promise<unknown> {
    const { signal, timeout } = read.settings
    const load = this.#loadOf(read)
    if (signal?.aborted) {
      this.cancel(read)
      read.source.pass()
      return Promise.reject(signal.reason)
    }
    if (load.phase === 'idle') {
      load.reservations--
      const result = load.flight.join(signal)
      load.begin(read, lookup, false)
      return result
    }

    const verdict = this.#judge(load, read, lookup)
    const again = (): Promise<unknown> => this.join(read, lookup)
    if (verdict === 'wait') return load.step!.then(again)
    if (verdict === 'check') return this.#check(load, read, lookup).then(again)
    this.cancel(read)
    if (verdict === 'replace') return ((read.load = undefined), again())

    read.source.pass()
    load.awaited = true
    const result = load.flight.join(signal)
    if (timeout === Infinity) return result
    return settlesWithin(result, timeout).then((settled) =>
      settled ? result : Promise.reject(timeoutError(read)),
    )
  }

  /**
   * Drops the loads that a write overtook. A notice from elsewhere may be late, and be of a write that
   * came before the load, so it drops only loads that have no lease to settle the matter.
   */
  overtake(change: Change, remote: boolean): void {
    const exposed = (load: Load): boolean => !remote || (load.phase === 'loading' && !load.lease)
    const flights = this.#table()
    if ('key' in change) {
      const flight = flights.get(change.key)
      if (flight && exposed(flight.state)) flights.drop(change.key)
    } else {
      const tag = 'tag' in change ? change.tag : undefined
      flights.clear(
        ({ state }) => exposed(state) && (tag === undefined || state.tags.includes(tag)),
      )
    }
  }

  /** The table, with every reservation made. */
  #table(): Flights<Id, unknown, Load> {
    if (this.#wanted) {
      this.#wanted = 0
      for (const read of this.#deferred.splice(0)) if (isDeferred(read)) this.#reserve(read)
    }
    return this.#flights
  }

  #loadOf(read: Read): Load {
    this.#table()
    if (!read.load) this.#reserve(read)
    return read.load!
  }

  #reserve(read: Read): void {
    const { id, settings } = read
    const { strategy } = settings
    const alone = strategy === 'fetch-only'
    let load = alone || strategy === 'reload' ? undefined : this.#flights.get(id)?.state
    if (!load) {
      load = new Load(alone ? new Flights() : this.#flights, id, this.#parts)
      load.tagAs(read)
    }
    load.reservations++
    read.load = load
    read.stage = load.stage
  }

  #judge(
    load: Load,
    { stage }: Read,
    lookup: Lookup | undefined,
  ): 'join' | 'wait' | 'check' | 'replace' {
    if (load.aborted) return 'replace'
    if (load.stage > stage) return 'join'
    if (!load.flight.current) return 'replace'
    if (load.phase === 'claiming' || load.phase === 'storing') return 'wait'
    // A load with no lease is shared only for as long as the tier can give none.
    const unleased = this.#parts.shared && load.phase === 'loading' && !load.lease
    if (unleased && lookup !== FAILED) return 'check'
    return load.lease ? 'check' : 'join'
  }

  async #check(load: Load, read: Read, lookup: Lookup | undefined): Promise<void> {
    const shared = this.#parts.shared!
    const shareable = load.lease
      ? lookup !== FAILED && (await shared.holds(load.lease))
      : await shared.refuses(read.id, load.seen, read.settings)
    if (shareable) read.stage = -1
    else if (load.phase === 'loading' && load.flight.current) this.#flights.drop(load.flight.key)
  }
}
