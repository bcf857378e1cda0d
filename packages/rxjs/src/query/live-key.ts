import { type Cache, type CacheKey, startTimer, type WatchEvent } from '@stowage/core'
import { type Definition, Load, type Outcome } from './load'
import type { ReloadMode } from './query-options'
import { Reading, readMemory, readTiers } from './reading'
import { Schedule } from './schedule'
import { shareStructure } from './share-structure'

/** What a live key needs from those who use it. */
export interface Demand<T> {
  /** How to load the key, or `undefined` while no query wants it. */
  definition(): Definition<T> | undefined
  /** The shortest `reloadInterval` of its queries. */
  interval(): number
  changed(): void
}

/**
 * Follows the confirmed value of one key: reads it when the cache tells of a new one, and loads it when
 * it is invalidated. Whatever it hears cancels the reads and loads that it makes out of date, except that
 * under unending invalidation a load is left to finish, and its result is shown as stale.
 */
export class LiveKey<T> {
  data: Reading<T> | undefined
  failure: { readonly error: unknown } | undefined
  stale = false
  /** Whether a write may have come since `data` was read. */
  outdated = false
  /** How many times it has heard that the entry was deleted or replaced, rather than expired. */
  withdrawals = 0
  /** How many of those `data` is known to come after. */
  edition = 0
  /** How many writes it has heard of. */
  writes = 0
  /** If `data` came from an overtaken load: how many writes had been heard of when that began. */
  loadedAfter = -1
  tags: readonly string[] = []
  readonly #cache: Cache
  readonly #key: CacheKey
  readonly #demand: Demand<T>
  readonly #schedule = new Schedule((forced) => this.#start(forced))
  #load: Load<T> | undefined
  /** The reload that is to follow the load under way, which was overtaken but left to finish. */
  #owed: { readonly forced: boolean } | undefined
  /** Identifies the read of the shared tier whose answer still counts. */
  #read: object | undefined
  #unwatch: () => void
  #cancelStaleTimer: (() => void) | undefined

  constructor(cache: Cache, key: CacheKey, demand: Demand<T>) {
    this.#cache = cache
    this.#key = key
    this.#demand = demand
    this.#unwatch = this.#watch()
    const held = readMemory<T>(cache, key)
    if (held) this.#take(held, held.freshFor > 0)
  }

  get fetching(): boolean {
    return !!this.#load || this.#schedule.waiting || (!this.data && !!this.#read && !this.failure)
  }

  get #withdrawn(): boolean {
    return this.edition < this.withdrawals
  }

  /** Takes on a new subscriber's tags and interval, and loads if it wants that. */
  serve({ write: { tags = [] }, interval, onSubscribe }: Definition<T>): void {
    if (tags.some((tag) => !this.tags.includes(tag))) {
      const unwatch = this.#unwatch
      this.tags = [...new Set([...this.tags, ...tags])]
      this.#unwatch = this.#watch()
      unwatch()
    }
    // A load from before a deletion answers only those who were there.
    if (this.#owed && this.#withdrawn) this.#restart(false)
    if (this.#load || this.#schedule.waiting) return
    if (interval < this.#schedule.interval) this.#repeat()
    if (this.data && !this.#withdrawn) {
      // An invalidation may have come while only a mutation was using the key.
      this.revalidate(onSubscribe || (this.outdated && this.writes > 0))
      // Peeking told neither the statistics nor the eviction policy that the entry is wanted.
      if (!this.fetching) this.#cache.get(this.#key).catch(() => {})
      return
    }
    if (!this.data) this.failure = undefined
    // What a persisted tier holds is shown while the origin is asked.
    if (!this.#read || !this.data)
      this.#readTiers((held) => {
        const servedByLoad = held?.freshFor && this.#load?.forced === false
        if (held && !servedByLoad) this.#take(held, held.freshFor > 0)
        else if (!held && !onSubscribe && !this.fetching) this.#start(false)
      })
    if (onSubscribe) this.#start(onSubscribe === 'always')
  }

  /** Loads if `mode` says so, unless a load is under way. */
  revalidate(mode: ReloadMode): void {
    if (this.data?.tier === 'memory' && !this.#cache.peekEntry(this.#key)?.freshFor) {
      this.stale = true
    }
    if (!mode || (this.fetching && !this.#load?.resting)) return
    const forced = mode === 'always' || !!this.failure || !!this.#load?.forced
    if (forced || this.stale || !this.data?.tier) this.#start(forced)
  }

  /** Loads soon: in place of any load under way or, if loads keep being overtaken, after it. */
  reload(forced: boolean): void {
    const load = this.#load
    const useful = load && !load.resting && (this.#owed || !(load.sawStore || load.concluding))
    if (!useful || !this.#schedule.starved) return this.#restart(forced)
    this.#owed = { forced: forced || !!this.#owed?.forced }
    this.#demand.changed()
  }

  /** Stops loading, as no query is left. */
  rest(): void {
    this.#schedule.cancel()
    this.#schedule.repeat(Infinity)
    this.#cancelLoad()
  }

  close(): void {
    this.#read = undefined
    this.#unwatch()
    this.#cancelStaleTimer?.()
    this.rest()
  }

  #watch(): () => void {
    return this.#cache.watch(this.#key, (event) => this.#hear(event), { tags: this.tags })
  }

  #hear({ type }: WatchEvent): void {
    this.writes++
    this.#read = undefined
    if (type === 'load' && this.#owed) this.#restart(false)
    if (type === 'load' && this.#load) {
      this.#load.sawStore = true
      if (this.#load.concluding) return
    }
    if (type !== 'load') this.outdated = true
    if (type !== 'load' && type !== 'set') return this.#invalidate(type)

    if (type === 'set') {
      this.withdrawals++
      this.#schedule.cancel()
      this.#cancelLoad()
    }
    const held = readMemory<T>(this.#cache, this.#key)
    if (!held) return this.#readTiers((stored) => this.#receive(type, stored))
    this.#receive(type, held)
    this.#demand.changed()
  }

  /** Takes the value that a write brought. */
  #receive(type: 'set' | 'load', held: Reading<T> | undefined): void {
    if (held) {
      this.failure = undefined
      this.#take(held, type === 'set' || held.freshFor > 0)
      if (held.freshFor && this.#load?.forced === false) this.#cancelLoad()
      if (!this.fetching && this.#schedule.interval === Infinity) this.#repeat()
    } else if (type === 'set' || (this.#withdrawn && !this.fetching)) this.#invalidate('expire')
    // Answering a load with a load would have two tabs take turns for ever.
    else this.stale = this.outdated = true
  }

  #invalidate(type: WatchEvent['type']): void {
    this.stale = true
    if (type !== 'expire' && type !== 'reset') this.withdrawals++
    this.#cancelStaleTimer?.()
    // An entry that was set without the query's tags outlives their deletion.
    if (type === 'clear') this.#restart(false)
    else this.reload(type === 'tag' && !!this.#cache.peekEntry(this.#key))
  }

  #restart(forced: boolean): void {
    const load = this.#load
    forced ||= !!(load?.forced || this.#owed?.forced)
    this.#cancelLoad()
    if (this.#demand.definition()) this.#schedule.soon(forced, !!load)
    this.#demand.changed()
  }

  #readTiers(then: (held: Reading<T> | undefined) => void): void {
    const read = (this.#read = {})
    const validate = this.#demand.definition()?.validate
    void readTiers<T>(this.#cache, this.#key, validate).then((held) => {
      if (this.#read !== read) return
      this.#read = undefined
      then(held)
      this.#demand.changed()
    })
  }

  #start(forced: boolean): void {
    const definition = this.#demand.definition()
    if (!definition) return
    this.#cancelLoad()
    this.#schedule.repeat(Infinity)
    if (!this.data) this.failure = undefined
    const { writes, withdrawals } = this
    const done = (outcome: Outcome<T>): void => this.#finish(outcome, writes, withdrawals)
    const request = { cache: this.#cache, key: this.#key, definition, tags: this.tags, done }
    this.#load = new Load(request, forced)
    void this.#load.attempt()
    this.#demand.changed()
  }

  #finish(outcome: Outcome<T>, writesBefore: number, withdrawalsBefore: number): void {
    const { stale, outdated } = this
    if ('error' in outcome) {
      this.failure = outcome
      if (this.#withdrawn) this.data = undefined
    } else {
      this.failure = this.#read = undefined
      this.#take(outcome, true)
      if (this.#owed) {
        this.loadedAfter = writesBefore
        this.edition = withdrawalsBefore
      }
    }
    if (this.#owed) {
      Object.assign(this, { stale, outdated })
      return this.#restart(false)
    }
    this.#load = undefined
    this.#schedule.cancel()
    this.#repeat()
    this.#demand.changed()
  }

  #cancelLoad(): void {
    const load = this.#load
    this.#load = this.#owed = undefined
    load?.cancel()
  }

  /** `current` says that no write can have come since the value was made. */
  #take(held: Reading<T>, current: boolean): void {
    const value = shareStructure(this.data?.value, held.value)
    this.data = value === held.value ? held : new Reading(value, held.freshFor, held.tier)
    this.outdated = !current
    this.edition = this.withdrawals
    this.#staleAfter(held.freshFor)
  }

  #staleAfter(freshFor: number): void {
    this.stale = freshFor === 0
    this.#cancelStaleTimer?.()
    this.#cancelStaleTimer = undefined
    if (this.stale || freshFor === Infinity) return
    this.#cancelStaleTimer = startTimer(freshFor, () => {
      // The cache's clock decides, and need not be the timer's.
      this.#staleAfter(this.#cache.peekEntry(this.#key)?.freshFor ?? 0)
      this.#demand.changed()
    })
  }

  #repeat(): void {
    const interval = this.#demand.interval()
    if (interval === Infinity) return this.#schedule.repeat(Infinity)
    this.#schedule.repeat(interval, () => {
      // The query that asked for this interval may have left.
      if (this.#demand.interval() > interval) this.#repeat()
      else if (!this.#load && !this.#schedule.waiting) this.#start(true)
      else this.#schedule.repeat(Infinity)
    })
  }
}
