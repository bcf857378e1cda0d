import { abortable } from './abort'
import { FlightTable } from './flight-table'
import { handled } from './handled'

/** One load under way, made by {@link Flights.start}. `S` is whatever its owner keeps with it. */
export class Flight<K, V, S = undefined> {
  readonly key: K
  readonly state: S
  /** Whether it has resolved, rejected or been aborted. */
  settled = false
  /** Called when a write or a newer flight takes this one out of the table. */
  onDrop: (() => void) | undefined
  readonly #flights: Flights<K, V, S>
  readonly #promise: Promise<V>
  #resolve!: (value: V) => void
  #reject!: (error: unknown) => void
  #controller: AbortController | undefined
  #callers = 0

  constructor(flights: Flights<K, V, S>, key: K, state: S) {
    this.#flights = flights
    this.key = key
    this.state = state
    this.#promise = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }

  /** Whether its result may be stored: nothing has overtaken it, and it has not settled. */
  get current(): boolean {
    return this.#flights.get(this.key) === this
  }

  /** For the loader. It aborts on {@link Flight.abort}, not on a write: callers are still waiting. */
  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal
  }

  /** Waits for the result. A caller whose `signal` aborts leaves; the last to leave aborts the load. */
  join(signal?: AbortSignal): Promise<V> {
    this.#callers++
    if (!signal) return this.#promise
    return abortable(this.#promise, signal, () => {
      if (--this.#callers === 0) this.abort(signal.reason)
    })
  }

  /** Ends the flight and answers its callers. Store the value first, if it is {@link Flight.current}. */
  resolve(value: V): void {
    Flight.#end(this)
    this.#resolve(value)
  }

  /** Ends the flight and fails its callers. With no callers, there is no unhandled rejection. */
  reject(error: unknown): void {
    Flight.#end(this)
    void handled(this.#promise)
    this.#reject(error)
  }

  /** Rejects with `reason` and aborts the loader's signal, unless the flight has settled. */
  abort(reason?: unknown): void {
    if (this.settled) return
    this.reject(reason)
    ;(this.#controller ??= new AbortController()).abort(reason)
  }

  // Static, because a private instance method makes V8 brand every flight.
  static #end<K, V, S>(flight: Flight<K, V, S>): void {
    flight.settled = true
    flight.onDrop = undefined
    flight.#flights.finish(flight.key, flight)
  }
}

/** The loads in flight of one cache, at most one per key. Keys are compared as `Map` does. */
export class Flights<K, V, S = undefined> extends FlightTable<K, Flight<K, V, S>> {
  /** Starts a flight, which overtakes any that `key` has. Its owner must settle it. */
  start(key: K, state?: S): Flight<K, V, S> {
    const flight = new Flight(this, key, state as S)
    this.drop(key)
    this.add(key, flight)
    return flight
  }

  /**
   * Starts a flight and sees it through: calls `load` at once, passes its result to `store` unless
   * something overtook it, and settles. A throw from either rejects the flight.
   */
  run(
    key: K,
    load: (flight: Flight<K, V, S>) => V | PromiseLike<V>,
    store: (value: V) => void,
  ): Flight<K, V, S> {
    const flight = this.start(key)
    void (async () => {
      try {
        const value = await load(flight)
        if (flight.current) store(value)
        flight.resolve(value)
      } catch (error) {
        flight.reject(error)
      }
    })()
    return flight
  }
}
