import { abortable, FlightTable, handled } from '@stowage/core'
import { Batch, contextOf } from './batch'
import { ABANDONED, type KeyLoad, promiseOf, resultOf } from './key-load'
import type { Maybe, MaybePromise } from './maybe-promise'
import type { ProjectedMapCache } from './options'
import type { Origin, Source } from './source'

/** Batches loads, and keeps their results in this process. */
export class LocalSource<K, V> implements Source<K, V> {
  readonly #origin: Origin<K, V>
  #store: ProjectedMapCache<K, V> | undefined
  /** With no custom store, a finished load stays as the entry: a cold key is hashed into one table. */
  readonly #keepsLoads: boolean
  readonly #loads = new FlightTable<K, KeyLoad<K, V>>()
  /** Counts whatever may have taken a load under way out of the table. */
  #drops = 0
  #open: Batch<K, V> | undefined

  constructor(origin: Origin<K, V>, cache: boolean | ProjectedMapCache<K, V>) {
    this.#origin = origin
    this.#keepsLoads = cache === true
    this.#store = typeof cache === 'boolean' ? undefined : cache
  }

  held(key: K, quiet?: boolean): Maybe<V> {
    const kept = this.#loads.get(key)?.value
    return kept === undefined ? this.#stored(key, quiet) : kept
  }

  get(key: K, signal?: AbortSignal): MaybePromise<V> {
    const load = this.#loads.get(key)
    if (load?.value !== undefined) return load.value
    if (this.#store) {
      const value = this.#stored(key)
      if (value !== undefined || (this.#origin.keepsUndefined && this.#store.has?.(key)))
        return value as V
    }
    return this.#join(key, load, signal)
  }

  getMany(keys: readonly K[]): MaybePromise<V[]> {
    const batches: Promise<void>[] = []
    let last: Batch<K, V> | undefined
    const found = keys.map((key) => {
      let load = this.#loads.get(key)
      if (load?.value !== undefined) return load
      const value = this.#stored(key)
      if (value !== undefined) return { value }
      load ??= this.#add(key)
      load.callers++
      if (load.batch !== last) batches.push((last = load.batch!).done)
      return load
    })
    const results = (): V[] => found.map(resultOf<V>)
    return last ? Promise.all(batches).then(results) : results()
  }

  load(key: K, signal?: AbortSignal): Promise<V> {
    return this.#join(key, this.#loads.get(key), signal)
  }

  refresh(key: K): Promise<V> {
    let load = this.#loads.get(key)
    if (!load?.isRefresh) {
      // The new load takes the kept one's place, and the old value must outlive a failure.
      if (load?.value !== undefined) this.#put(key, load.value)
      this.#drops++
      load = this.#add(key, true)
    }
    return this.#join(key, load)
  }

  delete(key: K): void {
    this.#drops++
    this.#loads.drop(key)
    this.#store?.delete(key)
  }

  clear(): void {
    this.#drops++
    this.#loads.clear()
    this.#store?.clear()
  }

  #stored(key: K, quiet?: boolean): Maybe<V> {
    const store = this.#store
    return store && this.#origin.protect(quiet && store.peek ? store.peek(key) : store.get(key))
  }

  /** Waits for `running`, or else for a new load. The last caller to leave abandons it. */
  #join(key: K, running: Maybe<KeyLoad<K, V>>, signal?: AbortSignal): Promise<V> {
    if (signal?.aborted) return Promise.reject(signal.reason)
    const load = running ?? this.#add(key)
    const promise = promiseOf(load)
    load.callers++
    return signal ? this.#leavable(key, load, promise, signal) : promise
  }

  #leavable(key: K, load: KeyLoad<K, V>, promise: Promise<V>, signal: AbortSignal): Promise<V> {
    return abortable(promise, signal, () => {
      if (--load.callers || !load.batch) return
      load.callers = ABANDONED
      this.#drops++
      this.#loads.finish(key, load)
      load.batch.abandon(signal.reason)
    })
  }

  /** Adds a new load of `key` to the open batch. It overtakes any that is under way. */
  #add(key: K, isRefresh?: true): KeyLoad<K, V> {
    const batch = (this.#open ??= this.#newBatch())
    const load: KeyLoad<K, V> = {
      batch,
      promise: undefined,
      resolve: undefined,
      value: undefined,
      callers: 0,
    }
    if (isRefresh) load.isRefresh = true
    this.#loads.add(key, load)
    if (batch.add(key, load) >= this.#origin.maxChunkSize) {
      this.#open = undefined
      // The end of the tick is soon enough, and cannot be cancelled.
      if (this.#origin.delay) void this.#send(batch)
    }
    return load
  }

  #newBatch(): Batch<K, V> {
    const batch = new Batch<K, V>(this.#drops)
    batch.schedule(this.#origin.delay, () => void this.#send(batch))
    return batch
  }

  async #send(batch: Batch<K, V>): Promise<void> {
    if (this.#open === batch) this.#open = undefined
    batch.cancel?.()
    const { keys, loads } = batch
    // A key is in a batch twice only if its first load was overtaken or abandoned.
    const asked =
      batch.drops === this.#drops
        ? keys
        : [...new Set(keys.filter((_, i) => loads[i]!.callers !== ABANDONED))]
    if (!asked.length) return
    try {
      batch.controller = new AbortController()
      let values = await this.#origin.fetch(asked, contextOf(batch.controller))
      if (asked !== keys) {
        const byKey = new Map(asked.map((key, i) => [key, values[i]]))
        values = keys.map((key) => byKey.get(key) as V)
      }
      loads.forEach((load, i) => this.#settle(keys[i]!, load, values[i] as V))
      batch.resolve()
    } catch (error) {
      loads.forEach((load, i) => this.#fail(keys[i]!, load, error))
      batch.reject(error)
    }
  }

  #settle(key: K, load: KeyLoad<K, V>, value: V): void {
    try {
      this.#origin.protect(value)
      const found = value !== undefined
      // If it was overtaken, it is no longer in the table, and its value reaches only its callers.
      const stays = found && this.#keepsLoads && !load.isRefresh
      if (!stays && this.#loads.finish(key, load)) {
        if (found || this.#origin.keepsUndefined) this.#put(key, value)
        else this.#store?.delete(key)
      }
      load.value = value
      load.resolve?.(value)
      // One that stays must not keep its batch alive, and with that the items deleted since.
      load.batch = load.promise = load.resolve = undefined
    } catch (error) {
      this.#fail(key, load, error)
    }
  }

  #fail(key: K, load: KeyLoad<K, V>, error: unknown): void {
    this.#loads.finish(key, load)
    load.failure = { error }
    // A read that no one awaits is no unhandled rejection.
    if (load.promise) void handled(load.promise)
    load.resolve?.(Promise.reject(error))
  }

  /** The default store holds only what a load cannot, so it is made when first needed. */
  #put(key: K, value: V): void {
    if (this.#keepsLoads) this.#store ??= new Map()
    this.#store?.set(key, value)
  }
}
