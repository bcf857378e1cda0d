import { Flights } from '@stowage/core'
import { Batch, type BatchedFlight, contextOf } from './batch'
import type { Maybe, MaybePromise } from './maybe-promise'
import type { ProjectedMapCache } from './options'
import type { Origin, Source } from './source'

/** Batches loads, and keeps their results in this process. */
export class LocalSource<K, V> implements Source<K, V> {
  readonly #origin: Origin<K, V>
  #store: ProjectedMapCache<K, V> | undefined
  /** With no custom store, a finished flight is the entry: a cold key is hashed into one table. */
  readonly #keepsFlights: boolean
  readonly #flights = new Flights<K, V, Batch<K, V>>()
  #open: Batch<K, V> | undefined

  constructor(origin: Origin<K, V>, cache: boolean | ProjectedMapCache<K, V>) {
    this.#origin = origin
    this.#keepsFlights = cache === true
    this.#store = typeof cache === 'boolean' ? undefined : cache
  }

  held(key: K, quiet?: boolean): Maybe<V> {
    const kept = this.#flights.get(key)?.kept
    if (kept !== undefined) return kept
    const store = this.#store
    return this.#origin.protect(quiet && store?.peek ? store.peek(key) : store?.get(key))
  }

  get(key: K, signal?: AbortSignal): MaybePromise<V> {
    const flight = this.#flights.get(key)
    if (flight?.kept !== undefined) return flight.kept
    const value = this.#origin.protect(this.#store?.get(key))
    if (value !== undefined || (this.#origin.keepsUndefined && this.#store?.has?.(key))) {
      return value as V
    }
    return flight ? join(flight, signal) : this.start(key, signal)
  }

  load(key: K, signal?: AbortSignal): Promise<V> {
    const flight = this.#flights.get(key)
    return flight ? join(flight, signal) : this.start(key, signal)
  }

  refresh(key: K): Promise<V> {
    const flight = this.#flights.get(key)
    if (flight && isRefresh(flight)) return flight.join()
    // The new flight takes the kept one's place, and the old value must outlive a failure.
    if (flight?.kept !== undefined) this.#put(key, flight.kept)
    return this.start(key, undefined, true)
  }

  delete(key: K): void {
    this.#flights.drop(key)
    this.#store?.delete(key)
  }

  clear(): void {
    this.#flights.clear()
    this.#store?.clear()
  }

  /** Adds a new load of `key` to the open batch. It overtakes any that is under way. */
  start(key: K, signal?: AbortSignal, refresh?: boolean): Promise<V> {
    if (signal?.aborted) return Promise.reject(signal.reason)
    const batch = (this.#open ??= this.#newBatch())
    const flight = this.#flights.start(key, batch)
    flight.onDrop = batch.disturb
    if (refresh) (batch.refreshes ??= new Set()).add(flight)
    const result = join(flight, signal)
    if (batch.flights.push(flight) >= this.#origin.maxChunkSize) {
      this.#open = undefined
      // The end of the tick is soon enough, and cannot be cancelled.
      if (this.#origin.delay) void this.#send(batch)
    }
    return result
  }

  #newBatch(): Batch<K, V> {
    const batch = new Batch<K, V>()
    batch.schedule(this.#origin.delay, () => void this.#send(batch))
    return batch
  }

  async #send(batch: Batch<K, V>): Promise<void> {
    if (this.#open === batch) this.#open = undefined
    batch.cancel?.()
    // A key is in a batch twice only if its first flight was overtaken or abandoned.
    const distinct = batch.intact
    const flights = distinct ? batch.flights : batch.flights.filter((flight) => !flight.settled)
    if (!flights.length) return
    try {
      const asked = flights.map((flight) => flight.key)
      const keys = distinct ? asked : [...new Set(asked)]
      batch.controller = new AbortController()
      let values = await this.#origin.fetch(keys, contextOf(batch.controller))
      if (!distinct) {
        const byKey = new Map(keys.map((key, i) => [key, values[i]]))
        values = asked.map((key) => byKey.get(key) as V)
      }
      for (let i = 0; i < flights.length; i++) this.#settle(flights[i]!, values[i] as V)
    } catch (error) {
      for (const flight of flights) flight.reject(error)
    }
    // A kept flight refers to its batch, and must not keep the deleted ones alive.
    batch.flights.length = 0
    batch.refreshes = batch.controller = undefined
  }

  #settle(flight: BatchedFlight<K, V>, value: V): void {
    try {
      this.#origin.protect(value)
      if (flight.state.intact || flight.current) {
        const found = value !== undefined
        if (found && this.#keepsFlights && !isRefresh(flight)) return flight.keep(value)
        if (found || this.#origin.keepsUndefined) this.#put(flight.key, value)
        else this.#store?.delete(flight.key)
      }
      flight.resolve(value)
    } catch (error) {
      flight.reject(error)
    }
  }

  /** The default store holds only what a flight cannot, so it is made when first needed. */
  #put(key: K, value: V): void {
    if (this.#keepsFlights) this.#store ??= new Map()
    this.#store?.set(key, value)
  }
}

function isRefresh<K, V>(flight: BatchedFlight<K, V>): boolean | undefined {
  return flight.state.refreshes?.has(flight)
}

function join<K, V>(flight: BatchedFlight<K, V>, signal?: AbortSignal): Promise<V> {
  if (!signal) return flight.join()
  flight.state.disturb()
  return flight.join(signal).catch((error: unknown) => {
    if (signal.aborted) flight.state.leave(signal.reason)
    throw error
  })
}
