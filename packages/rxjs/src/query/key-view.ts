import { type Cache, type CacheKey, invalid, type WriteOptions } from '@stowage/core'
import { Broadcast, type Listener } from '../broadcast'
import { type Demand, LiveKey } from './live-key'
import type { Definition } from './load'
import { type Layer, Overlay } from './overlay'
import { IDLE, type QueryState } from './query-state'
import { Snapshot } from './snapshot'

/** One subscription to a query. */
export interface Viewer<T> extends Listener<Snapshot<T>> {
  readonly definition: Definition<T>
}

/** A mutation under way, as {@link KeyView.begin} returns it. */
interface Mutation<T> {
  readonly layer: Layer<T> | undefined
  /** The key's count of writes when it began. */
  readonly writes: number
  overlapped: boolean
}

const viewsByCache = /* @__PURE__ */ new WeakMap<Cache, Map<CacheKey, KeyView<unknown>>>()

export function checkCache(owner: string, cache: Cache): void {
  if (typeof cache?.watch !== 'function') throw invalid(owner, 'cache', 'a Cache', cache)
}

/**
 * What all the queries and mutations of one key share: its confirmed data, the optimistic changes over
 * that, and the state that results. It exists only while one of them does.
 */
export class KeyView<T> implements Demand<T> {
  readonly live: LiveKey<T>
  snapshot: Snapshot<T> = new Snapshot()
  readonly #viewers = new Broadcast<Snapshot<T>, Viewer<T>>()
  readonly #mutations = new Set<Mutation<T>>()
  readonly #forget: () => void
  #overlay: Overlay<T> | undefined
  /** The key's count of writes when a mutation was last accepted. */
  #acceptedAt = Infinity
  /** How many viewers have a `reloadInterval`. */
  #pollers = 0

  /** The caller must follow with `join` or `begin`. */
  static of<T>(cache: Cache, key: CacheKey): KeyView<T> {
    const views = viewsByCache.get(cache) ?? new Map<CacheKey, KeyView<unknown>>()
    viewsByCache.set(cache, views)
    const view = views.get(key) ?? new KeyView(cache, key, () => views.delete(key))
    views.set(key, view)
    return view as KeyView<T>
  }

  private constructor(cache: Cache, key: CacheKey, forget: () => void) {
    this.live = new LiveKey(cache, key, this)
    this.#forget = forget
  }

  /** Adds `viewer`, and may start a load. It hears of changes, so should also be given `snapshot`. */
  join(viewer: Viewer<T>): void {
    this.#viewers.observers.add(viewer)
    if (viewer.definition.interval < Infinity) this.#pollers++
    this.live.serve(viewer.definition)
    this.changed()
  }

  leave(viewer: Viewer<T>): void {
    if (!this.#viewers.observers.delete(viewer)) return
    if (viewer.definition.interval < Infinity) this.#pollers--
    this.#release()
  }

  /** Shows `optimistic`'s change, if the key has data to change. If it throws, nothing has begun. */
  begin(optimistic: ((current: T) => T) | undefined): Mutation<T> {
    const { data, writes, edition } = this.live
    let layer: Layer<T> | undefined
    if (optimistic && data?.value !== undefined) {
      const overlay = this.#overlay ?? new Overlay<T>(data.value, edition)
      try {
        layer = overlay.add(optimistic)
      } catch (error) {
        this.#release()
        throw error
      }
      this.#overlay = overlay
    }
    const mutation = { layer, writes, overlapped: this.#mutations.size > 0 }
    // With two or more under way, they are all marked already.
    if (this.#mutations.size === 1) for (const other of this.#mutations) other.overlapped = true
    this.#mutations.add(mutation)
    this.changed()
    return mutation
  }

  /** Call once the cache has been told of an accepted write, or to roll back one that failed. */
  end(mutation: Mutation<T>, accepted: boolean): void {
    this.#mutations.delete(mutation)
    if (accepted) this.#acceptedAt = this.live.writes
    if (mutation.layer) this.#overlay?.[accepted ? 'accept' : 'rollBack'](mutation.layer)
    this.#release()
    this.changed()
  }

  /** How the key's queries store it, with `own` laid over that. */
  writeOptions(own: WriteOptions<T>): WriteOptions<T> {
    const tags = [...new Set([...this.live.tags, ...(own.tags ?? [])])]
    return { ...this.definition()?.write, ...own, tags }
  }

  definition(): Definition<T> | undefined {
    for (const viewer of this.#viewers.observers) return viewer.definition
    return undefined
  }

  interval(): number {
    let shortest = Infinity
    if (!this.#pollers) return shortest
    for (const { definition } of this.#viewers.observers) {
      shortest = Math.min(shortest, definition.interval)
    }
    return shortest
  }

  changed(): void {
    const { data, failure, fetching, stale, outdated, loadedAfter } = this.live
    const confirmed = !this.#mutations.size && (!outdated || loadedAfter >= this.#acceptedAt)
    if (!data || confirmed || this.#overlay?.empty) this.#overlay = undefined
    // Spread, for the reason that `Reading` is a class.
    const state = {
      ...IDLE,
      status: failure ? 'error' : data ? 'success' : 'pending',
      data: (this.#overlay ?? data)?.value,
      error: failure?.error,
      fetching,
      stale: stale && !!data,
      optimistic: !!this.#overlay,
    } as QueryState<T>
    const edition = data ? this.live.edition : Infinity
    const snapshot = new Snapshot(state, data?.value, edition, this.#overlay?.edition)
    if (!snapshot.equals(this.snapshot)) this.#viewers.send((this.snapshot = snapshot))
  }

  #release(): void {
    if (this.#viewers.observers.size) return
    if (this.#mutations.size) return this.live.rest()
    this.#forget()
    this.live.close()
  }
}
