import { Flights } from '@stowage/core'
import { argumentsKey } from './arguments-key'
import { entryKey } from './entry-key'
import type { Memoized, MemoizeStore } from './options'
import { ResultStore, withExpiry } from './result-store'
import type { Call, Settings } from './settings'

/** Stored for a result of `undefined`, which a store would take for a miss. */
const UNDEFINED = /* @__PURE__ */ Symbol()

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
  const flights = new Flights<unknown, unknown, { isAsync: boolean }>()
  const exposed = cache ?? new ResultStore({ maxEntries, ttl }, flights)
  const store = cache && ttl! < Infinity ? withExpiry(cache, ttl!) : exposed
  const scope = cache && scopeIn(cache, name)

  function keyOf(self: unknown, args: unknown[]): unknown {
    const parts = pick ? [pick.apply(self, args)] : args
    return scope ? `(${scope};${argumentsKey(parts)})` : entryKey(parts, argumentsKey)
  }

  function miss(key: unknown, self: unknown, args: unknown[]): unknown {
    const running = flights.get(key)
    if (running?.state.isAsync) return running.join()
    // The flight starts first, so that a delete made by `fn` itself also overtakes it.
    const flight = flights.start(key, { isAsync: false })
    const finish = (value: unknown, held: unknown): void => {
      if (flight.current) store.set(key, held)
      flight.resolve(value)
    }
    try {
      const result = fn.apply(self, args)
      if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') {
        finish(result, result === undefined ? UNDEFINED : result)
        return result
      }
      flight.state.isAsync = true
      // The promise is what is kept, so that a hit makes no new one.
      const promise = flight.join()
      Promise.resolve(result)
        .then((value) => finish(value, promise))
        .catch((error: unknown) => flight.reject(error))
      return promise
    } catch (error) {
      flight.reject(error)
      throw error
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
