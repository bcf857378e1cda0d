import { abortable, type CacheKey, type Clock, type Entry } from '@stowage/core'
import { isDue } from './entry'
import type { Loads, Reservation } from './loads'
import type { Held, MemoryTier } from './memory-tier'
import type { Pauses } from './pauses'
import type { Read } from './read'
import type { Reporter } from './reporter'
import type { Id, Scope } from './scope'
import type { Settings } from './settings'
import type { Lookup, SharedTier } from './shared-tier'
import { settlesWithin } from './within'

interface Parts {
  readonly memory: MemoryTier
  readonly shared: SharedTier | undefined
  readonly loads: Loads
  readonly pauses: Pauses
  readonly reporter: Reporter
  readonly clock: Clock
}

/** The strategies that neither serve what is held nor fall back on it. */
function ignoresEntries({ strategy }: Settings): boolean {
  return strategy === 'fetch-only' || strategy === 'reload'
}

/** The strategies: what a read serves, when it loads, and what it does when the load fails. */
export class Reader {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** `used` is what memory gave, if the strategy serves hits. */
  readThrough(read: Read, used: Held | undefined): Promise<unknown> {
    const { memory } = this.#parts
    const { signal, strategy } = read.settings
    const held = strategy === 'fetch-first' ? memory.use(read.id) : used
    const result = this.#readThrough(read, memory.alive(read.id, held))
    // The load watches the signal for itself; this covers the wait for the shared tier.
    return signal && this.#parts.shared ? abortable(result, signal) : result
  }

  /** The fresh value, counted as a hit or a miss. */
  async get(scope: Scope, key: CacheKey, settings: Settings): Promise<unknown> {
    const { memory, shared, reporter } = this.#parts
    const id = scope.id(key)
    const held = memory.use(id)
    if (held && (memory.isFreshFor(held, 0) || this.isFresh(memory.alive(id, held)))) {
      reporter.hit(scope, key, 'memory')
      return held.value
    }
    const entry = shared && (await this.#lookup(id, settings)).entry
    if (!this.isFresh(entry)) return reporter.miss(scope, key)
    reporter.hit(scope, key, 'shared')
    return entry!.value
  }

  /** The best entry in either tier, fresh or stale. */
  async find(id: Id, settings: Settings): Promise<Entry | undefined> {
    const held = this.#parts.memory.peek(id)
    if (this.isFresh(held) || !this.#parts.shared) return held
    const { failed, entry } = await this.#lookup(id, settings)
    return failed ? this.#parts.memory.peek(id) : entry
  }

  isFresh(entry: Entry | undefined): boolean {
    return !!entry && (entry.freshUntil === Infinity || this.#parts.clock.now() < entry.freshUntil)
  }

  #lookup(id: Id, settings: Settings): Promise<Lookup> {
    const lookup = this.#parts.shared!.lookup(id, settings)
    return settings.signal ? abortable(lookup, settings.signal) : lookup
  }

  async #readThrough(read: Read, held: Held | undefined): Promise<unknown> {
    const { shared, loads, pauses, reporter } = this.#parts
    const { id, settings } = read
    if (held && this.#serves(held, read)) return this.#serve(read, held, undefined, undefined)

    const { strategy } = settings
    const reservation = strategy === 'cache-only' ? undefined : loads.reserve(read)
    const looks = !ignoresEntries(settings) && (strategy !== 'fetch-first' || pauses.has(id))
    const lookup = shared && looks ? await shared.lookup(id, settings) : undefined
    if (lookup?.entry && this.#serves(lookup.entry, read)) {
      return this.#serve(read, lookup.entry, reservation, lookup)
    }

    if (strategy !== 'fetch-only') reporter.miss(read.scope, read.key)
    if (!reservation) return read.source.pass()
    const result = loads.join(read, reservation, lookup)
    return ignoresEntries(settings) ? result : this.#withFallback(read, result, reservation, lookup)
  }

  /** Whether the strategy serves `entry` without waiting for a load. */
  #serves(entry: Entry, { id, settings: { strategy } }: Read): boolean {
    if (strategy === 'stale-while-revalidate' || strategy === 'cache-only') return true
    return (strategy === 'cache-first' && this.isFresh(entry)) || this.#parts.pauses.has(id)
  }

  /** Serves `entry`, which came from memory unless there is a `lookup`, and refreshes it if it is due. */
  #serve(read: Read, entry: Entry, reservation?: Reservation, lookup?: Lookup): unknown {
    const { loads, pauses, reporter, clock } = this.#parts
    const { id, scope, key, settings } = read
    const now = clock.now()
    if (settings.strategy !== 'cache-only' && isDue(entry, settings, now) && !pauses.has(id)) {
      loads.refresh(read, reservation ?? loads.reserve(read), lookup)
    } else {
      if (reservation) loads.cancel(reservation)
      read.source.pass()
    }
    reporter.hit(scope, key, lookup ? 'shared' : 'memory')
    if (now >= entry.freshUntil) reporter.stale(scope, key)
    return entry.value
  }

  /** Waits for `result`, but serves what is held if it is slow or fails. */
  async #withFallback(
    read: Read,
    result: Promise<unknown>,
    reservation: Reservation,
    lookup: Lookup | undefined,
  ): Promise<unknown> {
    const { softTimeout, signal, strategy } = read.settings
    if (softTimeout < Infinity && !(await settlesWithin(result, softTimeout))) {
      const entry = await this.#fallback(read, lookup)
      if (entry) {
        this.#parts.loads.detach(read, reservation)
        return entry.value
      }
    }
    try {
      return await result
    } catch (error) {
      if (signal?.aborted) throw error
      const entry = await this.#fallback(read, lookup)
      if (entry || strategy === 'stale-while-revalidate') reservation.load.report(error, read)
      if (entry) return entry.value
      throw error
    }
  }

  /** Looks again, since the entry that the read began with may have been deleted meanwhile. */
  async #fallback(read: Read, lookup: Lookup | undefined): Promise<Entry | undefined> {
    const { shared, reporter } = this.#parts
    const { id, settings } = read
    let entry: Entry | undefined = this.#parts.memory.peek(id)
    if (!entry && shared && !lookup?.failed) entry = (await shared.lookup(id, settings)).entry
    if (entry && !this.isFresh(entry)) reporter.stale(read.scope, read.key)
    return entry
  }
}
