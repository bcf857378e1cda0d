import {
  type Cache,
  type CacheKey,
  FlightTable,
  handled,
  type LoadContext,
  type LoadOptions,
} from '@stowage/core'
import { LocalSource } from './local-source'
import type { Maybe, MaybePromise } from './maybe-promise'
import type { Protect } from './protect'
import type { Origin, Source } from './source'

/**
 * Leaves holding values and sharing loads to a `Cache`, which alone sees every write. Only the keys that
 * it decides to load are batched, so a hit in the shared tier does not wait for the batch window.
 */
export class CacheSource<K extends CacheKey, V> implements Source<K, V> {
  readonly #cache: Cache
  readonly #batches: LocalSource<K, V>
  readonly #protect: Protect
  readonly #refreshes = new FlightTable<K, Promise<V>>()
  /** Settles when this source's writes have. Callers need not await them, so loads do. */
  #written: Promise<void> | undefined

  constructor(origin: Origin<K, V>, cache: Cache) {
    this.#cache = cache
    this.#protect = origin.protect
    this.#batches = new LocalSource(origin, false)
  }

  held(key: K, quiet?: boolean): Maybe<V> {
    const value = this.#cache.peek<V>(key)
    // A peek is not a use. This read tells the eviction policy and the stats about the hit.
    if (value !== undefined && !quiet) void handled(this.#cache.get(key))
    return this.#protect(value)
  }

  get(key: K, signal?: AbortSignal): MaybePromise<V> {
    const value = this.held(key)
    return value === undefined ? this.load(key, signal) : value
  }

  load(key: K, signal?: AbortSignal): Promise<V> {
    // As with a flight, a read that was given up on is no unhandled rejection.
    return handled(this.#read(key, { signal }))
  }

  refresh(key: K): Promise<V> {
    const refreshes = this.#refreshes
    const reload = async (): Promise<V> => {
      const unwatch = this.#cache.watch(key, () => refreshes.drop(key))
      return this.#read(key, { strategy: 'reload' }).finally(unwatch)
    }
    const refresh: Promise<V> =
      refreshes.get(key) ?? handled(reload().finally(() => refreshes.finish(key, refresh)))
    refreshes.add(key, refresh)
    return refresh
  }

  delete(key: K): Promise<void> {
    // Throws on a bad key, which the cache would only reject.
    this.#cache.peek(key)
    this.#refreshes.drop(key)
    return this.#write(this.#cache.delete(key))
  }

  clear(): Promise<void> {
    this.#refreshes.clear()
    return this.#write(this.#cache.clear())
  }

  /** The write is thereby handled. If no caller awaits it, the cache's `onError` still has a failure. */
  #write(write: Promise<void>): Promise<void> {
    const written: Promise<void> = Promise.allSettled([this.#written, write]).then(() => {
      if (this.#written === written) this.#written = undefined
    })
    this.#written = written
    return write
  }

  async #read(key: K, options: LoadOptions<V>): Promise<V> {
    // With none to wait for, the load begins at the call, so that the next write overtakes it.
    if (this.#written) await this.#written
    const load = (_: K, { signal }: LoadContext): Promise<V> => {
      // The cache asks again only if a write has overtaken the load under way, so that is not joined.
      this.#batches.delete(key)
      return this.#batches.load(key, signal)
    }
    return this.#protect(await this.#cache.getOrLoad(key, load, options))
  }
}
