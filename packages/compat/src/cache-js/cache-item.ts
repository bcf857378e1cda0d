import { systemClock } from '@stowage/core'
import { accessOptions, checkTypes } from './options'

/** The options of one item. A container's are their defaults. */
export interface CacheItemOptions<V = unknown> {
  /** Milliseconds from `storedAt`. Anything falsy or negative is for ever, which is the default. */
  lifetime?: number | false | null
  /** Called when the item is set or its value is changed. `oldValue` is `null` if there was none. */
  onUpdate?(key: string, oldValue: V | null, newValue: V): void
  /** Called once the expired item has been pruned. It may set the key again. */
  onExpiry?(item: CacheItem<V>): void
}

/** For each item in a container, what tells the container that its lifetime or value has changed. */
export const changeListeners = /* @__PURE__ */ new WeakMap<object, () => void>()

export function canExpire({ lifetime }: Pick<CacheItemOptions, 'lifetime'>): boolean {
  return !!lifetime && lifetime > 0 && lifetime < Infinity
}

/** A value in a container, with its lifetime and callbacks. */
export class CacheItem<V = unknown> {
  readonly key: string
  /** When it was set. It cannot be replaced. */
  declare readonly storedAt: Date
  onUpdate: CacheItemOptions<V>['onUpdate']
  onExpiry: CacheItemOptions<V>['onExpiry']
  readonly #storedAt: number
  #lifetime: CacheItemOptions['lifetime']
  #value: V

  constructor(key: string, value: V, options: CacheItemOptions<V> = {}) {
    checkTypes('CacheItem', options)
    this.key = key
    this.#value = value
    this.#lifetime = options.lifetime ?? false
    this.onUpdate = options.onUpdate
    this.onExpiry = options.onExpiry
    this.#storedAt = systemClock.now()
    Object.defineProperty(this, 'storedAt', { value: new Date(this.#storedAt), enumerable: true })
  }

  /** Milliseconds from `storedAt`. Anything falsy or negative is for ever. */
  get lifetime(): CacheItemOptions['lifetime'] {
    return this.#lifetime
  }

  set lifetime(lifetime) {
    checkTypes('CacheItem', { lifetime })
    this.#lifetime = lifetime
    changeListeners.get(this)?.()
  }

  isExpired(): boolean {
    return canExpire(this) && systemClock.now() - this.#storedAt >= (this.#lifetime as number)
  }

  /** The value, expired or not. */
  getValue(): V {
    return this.#value
  }

  /** Returns the value. Given one, it first replaces it and calls `onUpdate`; the lifetime runs on. */
  value(...replacement: [] | [value: V]): V {
    if (replacement.length) {
      const old = this.#value
      this.#value = replacement[0]
      changeListeners.get(this)?.()
      if (this.onUpdate) this.onUpdate(this.key, old, this.#value)
    }
    return this.#value
  }

  /** Reads all options or one, or sets one or several. */
  options(): CacheItemOptions<V>
  options<N extends keyof CacheItemOptions>(name: N): CacheItemOptions<V>[N]
  options<N extends keyof CacheItemOptions>(name: N, value: CacheItemOptions<V>[N]): this
  options(changes: CacheItemOptions<V>): this
  options(...args: unknown[]): unknown {
    const current = { lifetime: this.lifetime, onUpdate: this.onUpdate, onExpiry: this.onExpiry }
    return accessOptions('CacheItem', current, args, ({ lifetime, onUpdate, onExpiry }) =>
      Object.assign(this, { lifetime, onUpdate, onExpiry }),
    )
  }
}
