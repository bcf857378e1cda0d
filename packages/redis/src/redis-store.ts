import type { SharedConnection, SharedListener, SharedStore } from '@stowage/core'
import { failure } from './failures'
import { type RedisStoreOptions, type Settings, settingsOf } from './options'
import { Session } from './session'

/**
 * A shared tier on Redis 6.2 or later: standalone, Sentinel or Cluster. Caches that use the same server
 * and prefix load each key once between them, and hear of each other's writes.
 *
 * ```ts
 * const cache = createCache({ shared: new RedisStore({ client, prefix: 'shop' }), ttl: '5m' })
 * ```
 *
 * It opens one connection of its own, for notices, which does not keep the process alive.
 */
export class RedisStore implements SharedStore {
  readonly #settings: Settings
  #session: Session | undefined
  #closing: Promise<void> | undefined

  constructor(options: RedisStoreOptions) {
    this.#settings = settingsOf(options)
  }

  /** Called by `createCache`. Any number of caches may share one store. */
  connect(listener: SharedListener): SharedConnection {
    if (this.#closing) throw failure('CLOSED', 'the store has been closed')
    if (!this.#session || this.#session.ended) this.#session = new Session(this.#settings)
    return this.#session.connect(listener)
  }

  /**
   * Waits for writes under way, releases leases, and ends the subscriber. Your client stays open.
   * Closing every cache that uses the store does the same. Safe to repeat.
   */
  close(): Promise<void> {
    return (this.#closing ??= this.#session?.close() ?? Promise.resolve())
  }
}
