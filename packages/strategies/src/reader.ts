import { abortable, type CacheKey, type Clock, type Entry } from '@stowage/core'
import { isDue } from './entry'
import type { Loads } from './loads'
import { FAILED, type Lookup } from './lookup'
import type { MemoryTier } from './memory-tier'
import type { Pauses } from './pauses'
import type { Read } from './read'
import type { Reporter } from './reporter'
import type { Id, Scope } from './scope'
import type { Settings } from './settings'
import type { SharedTier } from './shared-tier'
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

  /** For a read that {@link MemoryTier.use} could not serve. It rejects, and does not throw. */
  readThrough(read: Read): Promise<unknown> {
    const { signal } = read.settings
    try {
      const result = this.#start(read)
      // The load watches the signal for itself; this covers the wait for the shared tier.
      return signal && this.#parts.shared ? abortable(result, signal) : result
    } catch (error) {
      read.source.pass()
      return Promise.reject(error)
    }
  }

  /** The fresh value, counted as a hit or a miss. */
  get(scope: Scope, key: CacheKey, settings: Settings): unknown {
    const { memory, shared, reporter } = this.#parts
    const id = scope.id(key)
    const value = memory.use(id, 0)
    if (value !== undefined) return (reporter.hit(scope, key, 'memory'), value)
    const answer = (entry: Entry | undefined, tier: 'memory' | 'shared'): unknown => {
      if (!this.isFresh(entry)) return reporter.miss(scope, key)
      reporter.hit(scope, key, tier)
      return entry!.value
    }
    const held = memory.peek(id)
    if (!shared || this.isFresh(held)) return answer(held, 'memory')
    return this.#lookup(id, settings, ({ entry }) => answer(entry, 'shared'))
  }

  /** The best entry in either tier, fresh or stale. */
  async find(id: Id, settings: Settings): Promise<Entry | undefined> {
    const held = this.#parts.memory.peek(id)
    if (this.isFresh(held) || !this.#parts.shared) return held
    return this.#lookup(id, settings, (lookup) =>
      lookup === FAILED ? this.#parts.memory.peek(id) : lookup.entry,
    )
  }

  isFresh(entry: Entry | undefined): boolean {
    return !!entry && (entry.freshUntil === Infinity || this.#parts.clock.now() < entry.freshUntil)
  }

  #lookup<T>(id: Id, settings: Settings, then: (lookup: Lookup) => T): Promise<T> {
    const result = this.#parts.shared!.lookup(id, settings, then)
    return settings.signal ? abortable(result, settings.signal) : result
  }

  #start(read: Read): Promise<unknown> {
    const { memory, shared, loads, pauses, clock } = this.#parts
    const { id, settings } = read
    if (ignoresEntries(settings)) return this.#load(read)
    if (!settings.servesHits) memory.use(id, 0)
    const held = memory.peek(id)
    if (held) {
      const now = clock.now()
      if (this.#serves(read, held, now)) return Promise.resolve(this.#serve(read, held, now))
    }
    if (!shared || !(settings.servesHits || pauses.has(id))) return this.#load(read)

    if (settings.strategy !== 'cache-only') loads.reserve(read)
    return shared.lookup(id, settings, (lookup) => {
      const { entry, now } = lookup
      if (entry && this.#serves(read, entry, now)) return this.#serve(read, entry, now, lookup)
      // After the hits of its batch, which then need never make their reservations.
      return Promise.resolve().then(() => this.#load(read, lookup))
    })
  }

  /** Whether the strategy serves `entry` without waiting for a load. */
  #serves({ id, settings: { strategy } }: Read, entry: Entry, now: number): boolean {
    if (strategy === 'stale-while-revalidate' || strategy === 'cache-only') return true
    return (strategy === 'cache-first' && now < entry.freshUntil) || this.#parts.pauses.has(id)
  }

  /** Serves `entry`, which came from memory unless there is a `lookup`, and refreshes it if it is due. */
  #serve(read: Read, entry: Entry, now: number, lookup?: Lookup): unknown {
    const { loads, pauses, reporter } = this.#parts
    const { id, scope, key, settings } = read
    if (settings.strategy !== 'cache-only' && isDue(entry, settings, now) && !pauses.has(id)) {
      loads.refresh(read, lookup)
    } else {
      loads.cancel(read)
      read.source.pass()
    }
    reporter.hit(scope, key, lookup ? 'shared' : 'memory')
    if (now >= entry.freshUntil) reporter.stale(scope, key)
    return entry.value
  }

  /** Waits for a load, but where the strategy allows, serves what is held if that is slow or fails. */
  async #load(read: Read, lookup?: Lookup): Promise<unknown> {
    const { loads, reporter } = this.#parts
    const { softTimeout, signal, strategy } = read.settings
    if (strategy !== 'fetch-only') reporter.miss(read.scope, read.key)
    if (strategy === 'cache-only') return read.source.pass()
    const result = loads.join(read, lookup)
    if (ignoresEntries(read.settings)) return result

    if (softTimeout < Infinity && !(await settlesWithin(result, softTimeout))) {
      const entry = await this.#fallback(read, lookup)
      if (entry) {
        loads.detach(read)
        return entry.value
      }
    }
    try {
      return await result
    } catch (error) {
      if (signal?.aborted) throw error
      const entry = await this.#fallback(read, lookup)
      if (entry || strategy === 'stale-while-revalidate') read.load!.report(error, read)
      if (entry) return entry.value
      throw error
    }
  }

  /** Looks again, since the entry that the read began with may have been deleted meanwhile. */
  async #fallback(read: Read, lookup: Lookup | undefined): Promise<Entry | undefined> {
    const { memory, shared, reporter } = this.#parts
    const { id, settings } = read
    let entry: Entry | undefined = memory.peek(id)
    if (!entry && shared && lookup !== FAILED) {
      entry = await shared.lookup(id, settings, (found) => found.entry)
    }
    if (entry && !this.isFresh(entry)) reporter.stale(read.scope, read.key)
    return entry
  }
}
