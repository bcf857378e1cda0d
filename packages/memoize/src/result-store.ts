import { type FlightTable, systemClock } from '@stowage/core'
import { MemoryStore, type MemoryStoreOptions } from '@stowage/stores'
import type { MemoizeStore } from './options'

/** The default store. Users can reach it as `.cache`, so its writes must overtake calls under way. */
export class ResultStore extends MemoryStore {
  readonly #flights: FlightTable<unknown, object>

  constructor(options: MemoryStoreOptions, flights: FlightTable<unknown, object>) {
    super(options)
    this.#flights = flights
  }

  override set(...args: Parameters<MemoryStore['set']>): this {
    super.set(...args)
    this.#flights.drop(args[0])
    return this
  }

  override delete(key: unknown): boolean {
    this.#flights.drop(key)
    return super.delete(key)
  }

  override clear(): void {
    this.#flights.clear()
    super.clear()
  }
}

interface TimedResult {
  readonly result: unknown
  readonly expiresAt: number
}

/** Makes `ttl` hold in any store. One with no expiry of its own, such as a `Map`, would ignore it. */
export function withExpiry(store: MemoizeStore, ttl: number): MemoizeStore {
  return {
    get(key) {
      const held = store.get(key) as TimedResult | undefined
      if (held && systemClock.now() < held.expiresAt) return held.result
      if (held) store.delete(key)
    },
    set: (key, result) => store.set(key, { result, expiresAt: systemClock.now() + ttl }, { ttl }),
    delete: (key) => store.delete(key),
    clear: () => store.clear(),
  }
}
