import {
  checkOptions,
  type Duration,
  invalid,
  type SharedConnection,
  type SharedListener,
  type SharedStore,
} from '@stowage/core'
import { ItemTier } from '../item-tier/item-tier'
import { textBackend, type TextStore } from '../item-tier/text-backend'

const OWNER = 'KeyValueStore'

/**
 * How to call a store: each is the name of one of its methods, or a function. Each may return a
 * promise, and must throw or reject when it fails.
 */
export interface KeyValueMethods {
  /** Gives the text, or `undefined` or `null` if there is none. Default `'get'`. */
  get?: string | ((key: string) => unknown)
  /** `ttl` is whole milliseconds, or `undefined` for ever. A store may ignore it. Default `'set'`. */
  set?: string | ((key: string, text: string, ttl: number | undefined) => unknown)
  /** Default `'delete'`. */
  delete?: string | ((key: string) => unknown)
  /** Lists the keys, so that dead entries are swept from a store that ignores `ttl`. Default: none. */
  keys?: string | (() => unknown)
}

/** The options of a {@link KeyValueStore}. */
export interface KeyValueStoreOptions {
  /** The store. It can be left out when `methods` has functions for `get`, `set` and `delete`. */
  store?: object
  methods?: KeyValueMethods
  /** Starts every key, and keeps caches apart. It cannot hold `#`. Default `'stowage'`. */
  prefix?: string
  /** The deadline of each read or write, which may call the store several times. Default `'2s'`. */
  timeout?: Duration
}

function bind<M extends keyof TextStore>(
  store: object | undefined,
  role: M,
  method: unknown = role,
): Required<TextStore>[M] {
  if (typeof method === 'function') return method as Required<TextStore>[M]
  const methods = store as Record<string, (...args: unknown[]) => unknown> | undefined
  if (typeof method !== 'string' || typeof methods?.[method] !== 'function') {
    throw invalid(OWNER, `methods.${role}`, "a function or the name of the store's method", method)
  }
  return (...args: unknown[]) => methods[method]?.(...args)
}

/**
 * Makes a shared tier of any store that can get, set and delete text by key, at once or with promises.
 *
 * Caches given the same `KeyValueStore` keep every guarantee. Separate processes get no notices of
 * each other's writes, so only memory's own `ttl` bounds staleness there, and each loads for itself.
 */
export class KeyValueStore implements SharedStore {
  readonly #tier: ItemTier

  constructor(options: KeyValueStoreOptions) {
    checkOptions(OWNER, options, ['store', 'methods', 'prefix', 'timeout'])
    const { store, methods = {}, prefix = 'stowage', timeout } = options
    checkOptions(`${OWNER} methods`, methods, ['get', 'set', 'delete', 'keys'])
    const backend = textBackend(OWNER, prefix, true, {
      get: bind(store, 'get', methods.get),
      set: bind(store, 'set', methods.set),
      delete: bind(store, 'delete', methods.delete),
      ...(methods.keys !== undefined && { keys: bind(store, 'keys', methods.keys) }),
    })
    this.#tier = new ItemTier({ owner: OWNER, backend, timeout })
  }

  /** For `createCache` to call. */
  connect(listener: SharedListener): SharedConnection {
    return this.#tier.connect(listener)
  }

  /** Removes expired, invalidated and corrupt entries now. Without `methods.keys` it does nothing. */
  prune(): Promise<void> {
    return this.#tier.prune()
  }
}
