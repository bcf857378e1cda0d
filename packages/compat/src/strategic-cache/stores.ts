import { invalid } from '@stowage/core'
import { lru } from '@stowage/policies'
import { checkSize, invalidType } from '../checks'
import { ListedStore } from '../listed-store'
import type { CacheOptions, Method } from './options'

export const OWNER = 'StrategicCache'

/** The built-in store. */
export class BuiltInStore<V> {
  readonly maxAgeSeconds: number
  readonly maxEntries: number
  readonly #store: ListedStore<string, V>

  constructor(maxAgeSeconds = 0, maxEntries = 0) {
    if (typeof maxAgeSeconds !== 'number' || !(maxAgeSeconds >= 0)) {
      throw invalid(OWNER, 'maxAgeSeconds', 'a number, 0 or more', maxAgeSeconds)
    }
    this.maxAgeSeconds = maxAgeSeconds
    this.maxEntries = maxEntries
    this.#store = new ListedStore({
      policy: lru(),
      idleTimeout: maxAgeSeconds * 1000 || Infinity,
      maxEntries: maxEntries === 0 ? Infinity : checkSize(OWNER, 'maxEntries', maxEntries),
    })
  }

  get(key: string): V | undefined {
    return this.#store.get(key)
  }

  set(key: string, value: V): void {
    this.#store.set(key, value)
  }

  keys(): string[] {
    return this.#store.keys()
  }

  delete(key: string): boolean {
    return this.#store.entries.delete(key)
  }

  flush(): void {
    this.#store.entries.clear()
  }
}

/** Calls a method of the store, by whatever name the store has for it. */
export type CallStore = (method: Method, ...args: unknown[]) => unknown

/** The store that `options` ask for, or the fallback. */
export function openStore<V>(options: CacheOptions<V, unknown>): {
  store: object
  call: CallStore
} {
  const { store: given = 'memory', fallbackStore = 'memory', storeMethodMapper } = options
  const names = (method: Method): string => storeMethodMapper?.[method] ?? method
  const has = (method: Method): boolean => typeof Object(given)[names(method)] === 'function'
  const isCustom = has('get') && has('set')
  if (!isCustom && given !== 'memory' && fallbackStore !== 'memory') {
    throw invalidType(
      OWNER,
      'store',
      `'memory', or have ${names('get')} and ${names('set')}`,
      given,
    )
  }
  const store = isCustom
    ? (given as object)
    : new BuiltInStore<V>(options.maxAgeSeconds, options.maxEntries)
  const call: CallStore = (method, ...args) => {
    const name = isCustom ? names(method) : method
    const found = (store as Record<string, unknown>)[name]
    if (typeof found === 'function') return found.apply(store, args)
    throw invalidType(OWNER, `the store's ${name}`, 'a function', found)
  }
  return { store, call }
}
