import { invalid, StowageError } from '@stowage/core'
import { checkLifetime, checkObject, invalidType } from '../checks'

/** Three commands of a Redis client of your choice. */
export interface RedisCacheAdapter {
  get(key: string): Promise<string | null | undefined>
  /** `px` is the time to live in whole milliseconds. */
  set(key: string, value: string, options?: { px?: number }): Promise<unknown>
  del(key: string): Promise<unknown>
}

/** The options of a {@link RedisCache}. */
export interface RedisCacheOptions {
  /** Keys are written as `keyPrefix:key`. Default `'cache'`. */
  keyPrefix?: string
  /** More than 0. Default: no expiry. */
  defaultTtlMs?: number
}

const OWNER = 'RedisCache'

/** Values as bare JSON in Redis. `V` is not checked on reading, and the adapter's failures are passed on. */
export class RedisCache<V = unknown> {
  readonly #adapter: RedisCacheAdapter
  readonly #prefix: string
  readonly #ttl: number

  constructor(adapter: RedisCacheAdapter, options: RedisCacheOptions = {}) {
    checkObject(OWNER, 'options', options)
    const { keyPrefix = 'cache', defaultTtlMs = Infinity } = options
    if ((['get', 'set', 'del'] as const).some((name) => typeof adapter?.[name] !== 'function')) {
      throw invalid(OWNER, 'adapter', 'an object with get, set and del', adapter)
    }
    this.#adapter = adapter
    this.#prefix = `${keyPrefix}:`
    this.#ttl = checkLifetime(OWNER, 'defaultTtlMs', defaultTtlMs)
  }

  /** The value, or `undefined`. Rejects with `CORRUPT_ENTRY` if what is stored is not JSON. */
  async get(key: string): Promise<V | undefined> {
    const text = await this.#adapter.get(this.#prefix + key)
    if (text == null) return undefined
    try {
      return JSON.parse(text) as V
    } catch (cause) {
      const message = `${OWNER}: the value of ${JSON.stringify(this.#prefix + key)} is not valid JSON.`
      throw new StowageError('CORRUPT_ENTRY', message, { cause })
    }
  }

  async has(key: string): Promise<boolean> {
    return (await this.#adapter.get(this.#prefix + key)) != null
  }

  /** `ttlMs` replaces `defaultTtlMs`. A value with no JSON form, such as `undefined`, is a `TypeError`. */
  async set(key: string, value: V, ttlMs: number = this.#ttl): Promise<void> {
    const px = Math.ceil(checkLifetime(OWNER, 'ttlMs', ttlMs))
    const text = JSON.stringify(value) as string | undefined
    if (text === undefined) {
      throw invalidType(OWNER, 'value', 'something that JSON can hold', value, 'UNSERIALIZABLE')
    }
    // An adapter may hand its arguments straight to a client, which would send an `undefined`.
    if (px < Infinity) await this.#adapter.set(this.#prefix + key, text, { px })
    else await this.#adapter.set(this.#prefix + key, text)
  }

  /** Resolves to `true` once the key is gone, whether or not it was there. */
  async delete(key: string): Promise<boolean> {
    await this.#adapter.del(this.#prefix + key)
    return true
  }
}
