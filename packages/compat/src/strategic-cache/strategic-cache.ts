import { type Flight, Flights, FlightTable, handled } from '@stowage/core'
import { checkObject, invalidType } from '../checks'
import type { CacheOptions, GetOptions, Method } from './options'
import { type BuiltInStore, type CallStore, openStore, OWNER } from './stores'
import { ALL_KEYS, WriteOrder } from './write-order'

type StoreOf<S, V = unknown> = S extends string ? BuiltInStore<V> : S

/** What the store `S` returns from `M`, if it has a method of that name. */
type Result<S, M extends Method> =
  StoreOf<S> extends Record<M, (...args: never[]) => infer R> ? R : unknown

/** How a fetch ended. Its flight rejects only for an uncacheable value, which no strategy forgives. */
type Outcome<V> = { failed: false; value: V | undefined } | { failed: true; error: unknown }

const STRATEGIES = ['CacheOnly', 'CacheFirst', 'StaleWhileRevalidate', 'FetchFirst', 'FetchOnly']

/** A cache that is read by Workbox's strategies. Concurrent fetches of a key are shared. */
export class StrategicCache<V = unknown, S = 'memory'> {
  /** The store in use: yours, or the built-in one. */
  readonly store: StoreOf<S, V>
  readonly #call: CallStore
  readonly #isCustom: boolean
  readonly #cacheable: CacheOptions<V>['cacheable']
  readonly #flights = new Flights<string, Outcome<V>>()
  /** The gets that are reading the store and may then fetch. A write overtakes them as it does a fetch. */
  readonly #lookups = new FlightTable<string, { readers: number }>()
  readonly #writes = new WriteOrder()

  constructor(options: CacheOptions<V, S> = {}) {
    checkObject(OWNER, 'options', options)
    const { cacheable } = options
    if (cacheable != null && typeof cacheable !== 'function' && !Array.isArray(cacheable)) {
      throw invalidType(OWNER, 'cacheable', 'an array of types or a function', cacheable)
    }
    const { store, call } = openStore(options)
    this.store = store as StoreOf<S, V>
    this.#call = call
    this.#isCustom = store === options.store
    this.#cacheable = cacheable
  }

  /** The value, as the strategy finds it, or `undefined`. It rejects on bad options; it does not throw. */
  async get(key: string, options: GetOptions<V> = {}): Promise<V | undefined> {
    checkObject(OWNER, 'options', options)
    const strategy = String(options.strategy ?? 'CacheOnly').replace(/^Network/, 'Fetch')
    if (!STRATEGIES.includes(strategy)) {
      throw invalidType(OWNER, 'strategy', `one of ${STRATEGIES.join(', ')}`, options.strategy)
    }
    if (strategy === 'CacheOnly') return this.#read(key)
    if (strategy === 'FetchOnly') return fetcherOf(options)()

    const report = (error: unknown): undefined => void handled(notify(options, error))
    const read = (): Promise<V | undefined> => this.#read(key).catch(report)
    if (strategy === 'FetchFirst') {
      if (!options.fetchFunction) return this.#read(key)
      const outcome = await this.#fetch(key, options, report)
      return outcome.failed ? (report(outcome.error) ?? read()) : outcome.value
    }

    if (strategy === 'StaleWhileRevalidate') fetcherOf(options)
    // A slow store may answer with a miss only after the fetch now under way has ended.
    const underWay = this.#flights.get(key)
    const lookup = this.#lookups.get(key) ?? { readers: 0 }
    this.#lookups.add(key, lookup)
    lookup.readers++
    const held = await read()
    const overtaken = this.#lookups.get(key) !== lookup
    if (--lookup.readers === 0) this.#lookups.finish(key, lookup)
    if (held !== undefined && strategy === 'CacheFirst') return held
    const fetching = underWay?.join() ?? this.#fetch(key, options, report, overtaken)
    if (strategy === 'CacheFirst') {
      const outcome = await fetching
      if (outcome.failed) throw outcome.error
      return outcome.value
    }
    const revalidated = fetching.then((end) => (end.failed ? report(end.error) : end.value))
    if (held === undefined) return revalidated
    revalidated.catch(report)
    return held
  }

  /** Returns what the store returns. A value that is not cacheable is a `TypeError`. */
  set(key: string, value: V): Result<S, 'set'> {
    this.#check(value)
    return this.#write(key, 'set', key, value)
  }

  /** Returns what the store returns: in memory, the keys in the order they were added. */
  keys(): Result<S, 'keys'> {
    return this.#call('keys') as Result<S, 'keys'>
  }

  /** Returns what the store returns. */
  delete(key: string): Result<S, 'delete'> {
    return this.#write(key, 'delete', key)
  }

  /** Removes everything, and returns what the store returns. */
  flush(): Result<S, 'flush'> {
    return this.#write(ALL_KEYS, 'flush')
  }

  async #read(key: string): Promise<V | undefined> {
    const value = (await this.#call('get', key)) as V | undefined
    return this.#isCustom && value === null ? undefined : value
  }

  #write<M extends Method>(
    target: string | typeof ALL_KEYS,
    method: M,
    ...args: unknown[]
  ): Result<S, M> {
    // Also afterwards: a fetch that begins during a slow write has begun before that write resolves.
    const overtake = (): void => {
      for (const table of [this.#flights, this.#lookups]) {
        if (target === ALL_KEYS) table.clear()
        else table.drop(target)
      }
    }
    overtake()
    return this.#writes.run(target, () => this.#call(method, ...args), overtake) as Result<S, M>
  }

  #fetch(
    key: string,
    options: GetOptions<V>,
    report: (error: unknown) => void,
    overtaken = false,
  ): Promise<Outcome<V>> {
    const underWay = this.#flights.get(key)
    if (underWay) return underWay.join()
    const fetch = fetcherOf(options)
    const load = async (flight: Flight<string, Outcome<V>>): Promise<Outcome<V>> => {
      let value: V | undefined
      try {
        value = await fetch()
      } catch (error) {
        return { failed: true, error }
      }
      if (value !== undefined) {
        this.#check(value)
        if (flight.current) await this.#fill(key, value).catch(report)
      }
      return { failed: false, value }
    }
    const flight = this.#flights.run(key, load, () => {})
    if (overtaken) this.#flights.finish(key, flight)
    return flight.join()
  }

  async #fill(key: string, value: V): Promise<void> {
    if (this.#writes.pending(key).length) return
    await this.#writes.run(key, () => this.#call('set', key, value))
  }

  #check(value: V): void {
    const type = typeof value
    const rule = this.#cacheable
    const allowed =
      type !== 'undefined' &&
      type !== 'function' &&
      (typeof rule === 'function' ? rule(value) : (rule?.includes(type) ?? true))
    if (allowed) return
    const error = new TypeError(`'${type}' is not a cacheable type`)
    throw Object.assign(error, { code: 'INVALID_ARGUMENT' })
  }
}

function fetcherOf<V>({ fetchFunction }: GetOptions<V>): NonNullable<typeof fetchFunction> {
  if (typeof fetchFunction === 'function') return fetchFunction
  throw invalidType(OWNER, 'fetchFunction', 'a function', fetchFunction)
}

/** Async, so that a handler's throw and its rejection are one thing to ignore. */
async function notify<V>(options: GetOptions<V>, error: unknown): Promise<void> {
  await options.fetchErrorHandler?.(error as Error)
}
