import { startTimer } from '@stowage/core'
import { CacheItem, type CacheItemOptions, canExpire, changeListeners } from './cache-item'
import { accessOptions, checkTypes } from './options'
import { openStorage, type Storage, type StorageOption, type StoredItem } from './storage'

/** The options of a container, with the defaults for its items. */
export interface ContainerOptions<V = unknown> extends CacheItemOptions<V> {
  /** A storage, or a class of one. When it is changed, the items are copied to the new one. Default `'memory'`. */
  storage?: StorageOption<StoredItem<V>>
  /** Milliseconds between prunings. Anything falsy or negative is never. Default 60,000. */
  pruningInterval?: number | false | null
  /** Receives what a timed pruning throws, and what an async `onExpiry` rejects with. Default: dropped. */
  onError?(error: unknown): void
}

type Report = (error: unknown) => void

const OWNER = 'Container'

class CacheContainer<V = unknown> {
  #options: ContainerOptions<V> = {}
  #storage!: Storage<StoredItem<V>>
  #stopTimer: (() => void) | undefined

  constructor(options: ContainerOptions<V> = {}) {
    checkTypes(OWNER, options)
    this.#configure(options)
  }

  /** Reads all options or one, or sets one or several. Items already stored keep theirs. */
  options(): ContainerOptions<V>
  options<N extends keyof ContainerOptions>(name: N): ContainerOptions<V>[N]
  options<N extends keyof ContainerOptions>(name: N, value: ContainerOptions<V>[N]): this
  options(changes: ContainerOptions<V>): this
  options(...args: unknown[]): unknown {
    return accessOptions(OWNER, this.#options, args, (options) => this.#configure(options))
  }

  /** Stores `value` and calls `onUpdate`. `options` override the container's for this item. */
  set(key: string, value: V, options?: CacheItemOptions<V> | null): CacheItem<V> {
    checkTypes(OWNER, options ?? {})
    const defaults = this.#options
    const {
      lifetime = defaults.lifetime,
      onUpdate = defaults.onUpdate,
      onExpiry = defaults.onExpiry,
    } = options ?? {}
    const old = this.get(key)
    const item = new CacheItem(key, value, { lifetime, onUpdate, onExpiry })
    this.#put(item)
    // An item that has been replaced or pruned must not come back when it is changed.
    changeListeners.set(item, () => this.getItem(key) === item && this.#put(item))
    if (item.onUpdate) item.onUpdate(key, old, value)
    return item
  }

  /** The value, or `null` if it is missing or expired. */
  get(key: string): V | null {
    const item = this.getItem(key)
    return item && !item.isExpired() ? item.getValue() : null
  }

  /** Whether there is an item that has not expired. */
  has(key: string): boolean {
    return this.getItem(key)?.isExpired() === false
  }

  /** The item, also an expired one that has yet to be pruned, or `null`. */
  getItem(key: string): CacheItem<V> | null {
    return this.#storage.get(key)?.item ?? null
  }

  /** Removes each expired item and calls its `onExpiry`. If any throws, the first error is thrown at the end. */
  prune(): void {
    const errors: unknown[] = []
    this.#prune((error) => errors.push(error))
    if (errors.length) throw errors[0]
  }

  #put(item: CacheItem<V>): void {
    this.#storage.set(item.key, { item, value: item.getValue() })
    if (canExpire(item)) this.#schedule()
  }

  #prune(onThrow: Report): void {
    for (const key of [...this.#storage.keys()]) {
      const item = this.getItem(key)
      if (!item?.isExpired()) continue
      this.#storage.del(key)
      const { onExpiry } = item
      // In cache-js, `this` within the callback is the callback.
      attempt(() => onExpiry && onExpiry.call(onExpiry, item), onThrow, this.#report)
    }
  }

  #configure(options: ContainerOptions<V>): this {
    const { lifetime = false, storage = 'memory', pruningInterval = 60_000 } = options
    const before = this.#options
    if (storage !== before.storage) {
      const next = openStorage(storage)
      for (const key of before.storage ? [...this.#storage.keys()] : []) {
        const stored = this.#storage.get(key)
        if (stored) next.set(key, stored)
      }
      this.#storage = next
    }
    this.#options = { ...options, lifetime, storage, pruningInterval }
    if (storage !== before.storage || pruningInterval !== before.pruningInterval) {
      this.#stopTimer?.()
      this.#stopTimer = undefined
      this.#scheduleIfNeeded()
    }
    return this
  }

  /** There is a timer only while an item can expire, so that an abandoned container can be collected. */
  #scheduleIfNeeded(): void {
    const items = Array.from(this.#storage.keys(), (key) => this.getItem(key))
    if (items.some((item) => item && canExpire(item))) this.#schedule()
  }

  #schedule(): void {
    const interval = this.#options.pruningInterval
    if (this.#stopTimer || !interval || interval < 0) return
    this.#stopTimer = startTimer(interval, () => {
      this.#stopTimer = undefined
      attempt(() => this.#prune(this.#report), this.#report)
      attempt(() => this.#scheduleIfNeeded(), this.#report)
    })
  }

  readonly #report: Report = (error) => attempt(() => this.#options.onError?.(error), ignore)
}

function ignore(): void {}

function attempt(action: () => unknown, onThrow: Report, onReject = onThrow): void {
  try {
    Promise.resolve(action()).catch(onReject)
  } catch (error) {
    onThrow(error)
  }
}

/** Values with lifetimes and callbacks, in a storage of your choice. */
export type Container<V = unknown> = CacheContainer<V>

export interface ContainerConstructor {
  <V = unknown>(options?: ContainerOptions<V>): Container<V>
  new <V = unknown>(options?: ContainerOptions<V>): Container<V>
}

/** Makes a container, with or without `new`. */
export const Container = /* @__PURE__ */ new Proxy(CacheContainer, {
  apply: (_class, _this, [options]: [ContainerOptions?]) => new CacheContainer(options),
}) as ContainerConstructor
