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

const OWNER = 'KeyvStore'

/** The part of a `Keyv` instance, from Keyv 5.5 on, that a {@link KeyvStore} uses. */
export interface KeyvLike {
  getRaw(key: string): Promise<unknown>
  set(key: string, value: string, ttl?: number): Promise<boolean>
  delete(key: string): Promise<boolean>
  on(event: 'error', listener: (error: unknown) => void): unknown
  off(event: 'error', listener: (error: unknown) => void): unknown
}

/** The options of a {@link KeyvStore}. */
export interface KeyvStoreOptions {
  /** Your `Keyv` instance. It is used as given, and never disconnected. */
  keyv: KeyvLike
  /** Starts every key, and keeps caches apart. It cannot hold `#`. Default `'stowage'`. */
  prefix?: string
  /** The deadline of each read or write, which may call Keyv several times. Default `'2s'`. */
  timeout?: Duration
}

/**
 * Keyv and its adapters tell of most failures by an event, and then answer as if all were well. The
 * event does not say whose call failed, so it fails every call under way.
 */
function confirming(keyv: KeyvLike): TextStore {
  let running = 0
  let latest: { error: unknown } | undefined
  const onError = (error: unknown): void => void (latest = { error })

  const watched = async <T>(call: () => Promise<T>): Promise<T> => {
    const before = latest
    if (!running++) keyv.on('error', onError)
    try {
      const result = await call()
      if (latest !== before) throw latest?.error
      return result
    } finally {
      if (!--running) keyv.off('error', onError)
    }
  }
  // Unlike `get`, `getRaw` lets a failure through.
  const get = async (key: string): Promise<unknown> =>
    ((await watched(() => keyv.getRaw(key))) as { value?: unknown } | undefined)?.value

  return {
    get,
    async set(key, text, ttl) {
      if (!(await watched(() => keyv.set(key, text, ttl))))
        throw new Error('Keyv did not set a key')
    },
    async delete(key) {
      // False means either that the key was not there or that the delete failed.
      if ((await watched(() => keyv.delete(key))) || (await get(key)) === undefined) return
      if (!(await watched(() => keyv.delete(key)))) throw new Error('Keyv did not delete a key')
    },
  }
}

/**
 * Makes a shared tier of a Keyv instance, whatever its storage adapter. It gives the guarantees of a
 * `KeyValueStore`: separate processes get no notices, so only memory's own `ttl` bounds staleness there.
 */
export class KeyvStore implements SharedStore {
  readonly #tier: ItemTier

  constructor(options: KeyvStoreOptions) {
    checkOptions(OWNER, options, ['keyv', 'prefix', 'timeout'])
    const { keyv, prefix = 'stowage', timeout } = options
    if (typeof keyv?.getRaw !== 'function') {
      throw invalid(OWNER, 'keyv', 'an instance of Keyv 5.5 or later, not a bare adapter', keyv)
    }
    const backend = textBackend(OWNER, prefix, true, confirming(keyv))
    this.#tier = new ItemTier({ owner: OWNER, backend, timeout })
  }

  /** For `createCache` to call. */
  connect(listener: SharedListener): SharedConnection {
    return this.#tier.connect(listener)
  }
}
