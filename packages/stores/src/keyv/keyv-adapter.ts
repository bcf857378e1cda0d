import { type Cache, invalid } from '@stowage/core'

/**
 * A cache as a Keyv storage adapter, and so as a store for cache-manager and NestJS's `CacheModule`.
 * Each Keyv namespace is a namespace of the cache, and each Keyv needs an adapter of its own.
 */
export class KeyvAdapter {
  /** Keyv reads this. It has no settings. */
  readonly opts: Record<string, unknown> = {}
  /** Keyv sets this. Without one, entries go in the cache's namespace `'keyv'`. */
  namespace: string | undefined = undefined
  readonly #cache: Cache

  constructor(cache: Cache) {
    if (typeof cache?.namespace !== 'function') {
      throw invalid('KeyvAdapter', 'cache', 'what createCache returns', cache)
    }
    this.#cache = cache
  }

  get #view(): Cache {
    return this.#cache.namespace(this.namespace || 'keyv')
  }

  /** What Keyv stored under `key`, if it is fresh. */
  async get<Stored>(key: string): Promise<Stored | undefined> {
    return this.#view.get<Stored>(key)
  }

  /** With a shared tier, the keys are looked up in one batch. */
  async getMany<Stored>(keys: string[]): Promise<(Stored | undefined)[]> {
    return Promise.all(keys.map((key) => this.get<Stored>(key)))
  }

  /** It counts as neither a hit nor a miss. */
  async has(key: string): Promise<boolean> {
    return (await this.#view.getEntry(key))?.stale === false
  }

  /** {@link KeyvAdapter.has} for each key. */
  async hasMany(keys: string[]): Promise<boolean[]> {
    return Promise.all(keys.map((key) => this.has(key)))
  }

  /** Stores for `ttl` milliseconds, or with none, for the cache's own `ttl`. There is no grace. */
  async set(key: string, value: unknown, ttl?: number): Promise<boolean> {
    await this.#view.set(key, value, ttl ? { ttl, grace: 0 } : { grace: 0 })
    return true
  }

  /** {@link KeyvAdapter.set} for each entry. */
  async setMany(entries: { key: string; value: unknown; ttl?: number }[]): Promise<void> {
    await Promise.all(entries.map(({ key, value, ttl }) => this.set(key, value, ttl)))
  }

  /** Resolves to whether the key was there. */
  async delete(key: string): Promise<boolean> {
    const found = await this.has(key)
    await this.#view.delete(key)
    return found
  }

  /** Resolves to whether every key was there. */
  async deleteMany(keys: string[]): Promise<boolean> {
    return (await Promise.all(keys.map((key) => this.delete(key)))).every(Boolean)
  }

  /** Clears this namespace only. */
  async clear(): Promise<void> {
    await this.#view.clear()
  }

  /** Keyv calls this. Nothing is emitted: a failed write rejects, and the rest go to the cache's `onError`. */
  on(): this {
    return this
  }
}
