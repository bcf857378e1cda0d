import { FlightTable, handled } from '@stowage/core'
import { argumentsKey } from './arguments-key'
import { entryKey } from './entry-key'
import type { Memoized, MemoizeStore } from './options'
import { ResultStore, withExpiry } from './result-store'
import type { Call, Settings } from './settings'

/** Stored for a result of `undefined`, which a store would take for a miss. */
const UNDEFINED = /* @__PURE__ */ Symbol()

/** A call under way. It has a promise once it has turned out to be asynchronous. */
interface Running {
  promise?: Promise<unknown>
}

/** Functions on one store share a table, so that a write through one overtakes the calls of all. */
const flightsByStore = /* @__PURE__ */ new WeakMap<MemoizeStore, FlightTable<unknown, Running>>()

const storesInUse = /* @__PURE__ */ new WeakSet<MemoizeStore>()

/** What sets a function's keys apart in a custom store. The first one there, if unnamed, needs nothing. */
function scopeIn(store: MemoizeStore, name: string | undefined): string | undefined {
  if (name) return argumentsKey([name])
  if (storesInUse.has(store)) return argumentsKey([Symbol()])
  storesInUse.add(store)
}

export function memoizeLocally(
  fn: Call,
  { ttl, key: pick, maxEntries, cache, name }: Settings<MemoizeStore | undefined>,
): Memoized<Call, MemoizeStore> {
  const flights = flightsByStore.get(cache!) ?? new FlightTable<unknown, Running>()
  const exposed = cache ?? new ResultStore({ maxEntries, ttl }, flights)
  flightsByStore.set(exposed, flights)
  const store = cache && ttl! < Infinity ? withExpiry(cache, ttl!) : exposed
  const scope = cache && scopeIn(cache, name)

  function keyOf(self: unknown, args: unknown[]): unknown {
    const parts = pick ? [pick.apply(self, args)] : args
    return scope ? `(${scope};${argumentsKey(parts)})` : entryKey(parts, argumentsKey)
  }

  function miss(key: unknown, self: unknown, args: unknown[]): unknown {
    const running = flights.get(key)?.promise
    if (running) return running
    // The flight starts first, so that a delete made by `fn` itself also overtakes it.
    const flight: Running = {}
    flights.add(key, flight)
    const succeed = (value: unknown): unknown => {
      // The promise is what is kept, so that a hit makes no new one.
      const held = flight.promise ?? (value === undefined ? UNDEFINED : value)
      if (flights.finish(key, flight)) store.set(key, held)
      return value
    }
    const fail = (error: unknown): never => {
      flights.finish(key, flight)
      throw error
    }
    try {
      const result = fn.apply(self, args)
      return typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'
        ? (flight.promise = handled(Promise.resolve(result).then(succeed, fail)))
        : succeed(result)
    } catch (error) {
      return fail(error)
    }
  }

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const key = keyOf(this, args)
    const held = store.get(key)
    if (held === undefined) return miss(key, this, args)
    return held === UNDEFINED ? undefined : held
  }

  return Object.assign(memoized, {
    cache: exposed,
    delete(this: unknown, ...args: unknown[]): void {
      const key = keyOf(this, args)
      flights.drop(key)
      store.delete(key)
    },
    clear(): void {
      flights.clear()
      store.clear()
    },
  })
}
