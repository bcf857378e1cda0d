import {
  type Clock,
  type Entry,
  type Flight,
  type Flights,
  type Lease,
  startTimer,
  StowageError,
} from '@stowage/core'
import { createEntry, isCacheable, isDue, protect } from './entry'
import { FAILED, type Lookup } from './lookup'
import type { MemoryTier } from './memory-tier'
import type { Demand } from './origin'
import type { Pauses } from './pauses'
import type { Read } from './read'
import type { Reporter } from './reporter'
import type { Id } from './scope'
import type { Settings } from './settings'
import type { SharedTier } from './shared-tier'
import type { Watchers } from './watchers'

/** What the loads of one cache have in common. */
export interface LoadParts {
  readonly memory: MemoryTier
  readonly shared: SharedTier | undefined
  readonly pauses: Pauses
  readonly watchers: Watchers
  readonly reporter: Reporter
  readonly clock: Clock
  readonly outageTtl: number
}

export function timeoutError({ key, settings }: Read): StowageError {
  const what = typeof key === 'string' ? JSON.stringify(key) : String(key)
  return new StowageError('TIMEOUT', `Cache: loading ${what} took over ${settings.timeout} ms.`)
}

/**
 * One load of one key, from asking for the lease to storing the result.
 *
 *   idle → claiming ⇄ waiting
 *             ↓
 *          loading → storing
 *
 * It is in the table while idle, so that a write also overtakes a read that is still looking in the
 * shared tier. With no shared tier it goes straight to loading.
 */
export class Load {
  readonly flight: Flight<Id, unknown, Load>
  phase: 'idle' | 'claiming' | 'waiting' | 'loading' | 'storing' = 'idle'
  tags: readonly string[] = []
  lease: Lease | undefined
  /** The version of the entry that its last claim was to replace. */
  seen: string | undefined
  /** The round trip under way while claiming or storing. It never rejects. */
  step: Promise<unknown> | undefined
  /** Goes up at each claim and when the loader starts. The result is no older than the last of these. */
  stage = 0
  /** The reads that have reserved it and have not yet joined or left. */
  reservations = 0
  aborted = false
  /** Whether a caller has joined it. A background load may have none. */
  awaited = false
  readonly #parts: LoadParts
  /** The settings that `tags` came from. */
  #taggedBy: Settings | undefined
  #cancelTimeout: (() => void) | undefined
  #leaseEnded = false
  #reported = false

  constructor(flights: Flights<Id, unknown, Load>, id: Id, parts: LoadParts) {
    this.flight = flights.start(id, this)
    this.#parts = parts
  }

  /** Takes on the tags that `read` would store with. */
  tagAs({ id, scope, settings }: Read): void {
    if (settings === this.#taggedBy) return
    this.#taggedBy = settings
    this.tags = scope.entryTags(settings.tags)
    this.#parts.watchers.learn(id, this.tags)
  }

  /** Starts loading for `read`, given what it saw in the shared tier if it looked. */
  begin(read: Read, lookup: Lookup | undefined, background: boolean): void {
    const { flight } = this
    const { timeout, signal } = read.settings
    const mayAbort = timeout < Infinity || (!background && signal !== undefined)
    // The read that reserved it first may have been served without it.
    this.tagAs(read)
    flight.onDrop = () => this.#release()
    if (mayAbort) {
      this.#cancelTimeout = startTimer(
        timeout,
        () => this.#fail(read, timeoutError(read), true),
        true,
      )
      flight.signal.addEventListener('abort', () => {
        this.aborted = true
        this.#tidy(read)
      })
    }
    this.#run(read, lookup, { read, background, mayAbort, flight }).then(
      () => this.#tidy(read),
      (error) => this.#fail(read, error, false),
    )
  }

  /** Reports a failure that callers were spared, once however many they are. */
  report(error: unknown, { settings }: Read): void {
    if (!this.#reported) this.#parts.reporter.error(error, settings.onError)
    this.#reported = true
  }

  async #run(read: Read, lookup: Lookup | undefined, demand: Demand): Promise<void> {
    const { flight } = this
    const { shared, watchers, pauses } = this.#parts
    const caches = read.settings.strategy !== 'fetch-only'
    if (caches && shared && lookup !== FAILED) {
      const entry = await this.#claim(shared, read, lookup)
      if (entry) flight.resolve(entry.value)
      if (flight.settled) return
      // A refresh that a write or `close` overtook could be neither stored nor given to anyone.
      if (demand.background && !this.awaited && !flight.current) {
        this.aborted = true
        return flight.resolve(undefined)
      }
    }

    this.phase = 'loading'
    this.stage++

    const value = await read.source.load(demand)
    this.#cancelTimeout?.()
    if (!caches) return flight.resolve(value)

    let stored = this.#store(read, value)
    if (typeof stored !== 'boolean') {
      this.phase = 'storing'
      stored = await (this.step = stored)
    }
    flight.resolve(value)
    if (!stored) return
    pauses.end(read.id)
    watchers.announce({ type: 'load', key: read.id, tags: this.tags }, false)
  }

  /** Asks until it has the lease, or an entry that makes loading needless, or the tier fails. */
  async #claim(shared: SharedTier, read: Read, lookup?: Lookup): Promise<Entry | undefined> {
    const { id, settings, source } = read
    const force = settings.strategy === 'reload'
    this.seen = lookup?.version
    for (let first = !lookup; !this.flight.settled; first = false) {
      this.phase = 'claiming'
      this.stage++
      const request = { key: id as string, tags: this.tags, seen: this.seen, force }
      const answer = await (this.step = shared.claim(request, settings))
      if (!('status' in answer)) {
        if (answer === FAILED) break
        if (answer.entry && this.#accepts(answer.entry, read, first)) return answer.entry
        this.seen = answer.version
      } else if (answer.status === 'busy') {
        this.phase = 'waiting'
        source.pass()
        await answer.retry
      } else {
        this.lease = answer.lease
        if (!this.flight.current) this.#release()
        break
      }
    }
    return undefined
  }

  /** Whether `entry` can be the result. Unless it is the `first` answer, it was stored since we asked. */
  #accepts(entry: Entry, { settings }: Read, first: boolean): boolean {
    const now = this.#parts.clock.now()
    if (first) return settings.strategy !== 'fetch-first' && !isDue(entry, settings, now)
    // With a ttl of 0, the result of the load that we waited for is stale from the start.
    return now < entry.freshUntil || entry.freshUntil === entry.storedAt
  }

  /** Stores the result if it may be, and says whether it was. A failure is reported, not thrown. */
  #store({ id, settings }: Read, value: unknown): boolean | Promise<boolean> {
    const { memory, shared, reporter, clock, outageTtl } = this.#parts
    try {
      protect(value, settings)
      if (!this.flight.current || !isCacheable(value, settings)) return false
      const now = clock.now()
      const entry = createEntry(value, this.tags, settings, now)
      // The user's `cacheable` or `ttl` may have written the key.
      if (!this.flight.current) return false
      if (shared && this.lease) {
        this.#leaseEnded = true
        return shared.commit(id, this.lease, entry, settings)
      }
      // With no lease, nothing can tell whether a write elsewhere overtook this load.
      if (shared && !outageTtl) return false
      const keepUntil = shared ? now + outageTtl : Infinity
      if (entry) memory.put(id, entry, { keepUntil, grace: settings.grace })
      else memory.delete(id)
      return true
    } catch (error) {
      reporter.error(error, settings.onError)
      return false
    }
  }

  #fail(read: Read, error: unknown, abort: boolean): void {
    const { flight } = this
    if (flight.current) this.#parts.pauses.begin(read.id, read.settings.retryDelay)
    if (abort) flight.abort(error)
    else flight.reject(error)
    this.#tidy(read)
  }

  #tidy({ source }: Read): void {
    this.#cancelTimeout?.()
    this.#release()
    source.pass()
  }

  #release(): void {
    const { lease } = this
    if (!lease || this.#leaseEnded) return
    this.#leaseEnded = true
    this.#parts.reporter.guard(() => lease.release())
  }
}
