import {
  checkOptions,
  type Duration,
  invalid,
  type SharedConnection,
  type SharedListener,
  type SharedStore,
} from '@stowage/core'
import { ItemTier } from '../item-tier/item-tier'
import { openTabChannel } from '../item-tier/tab-channel'
import { databaseBackend } from './database-backend'

const OWNER = 'IndexedDbStore'

/** The options of an {@link IndexedDbStore}. */
export interface IndexedDbStoreOptions {
  /** The name of the database, which the store must have to itself. Default `'stowage'`. */
  name?: string
  /** A sweep keeps this many of the latest entries. Default 10,000. */
  maxEntries?: number
  /** The deadline of each call, opening the database included. Default `'2s'`. */
  timeout?: Duration
}

/**
 * A shared tier in IndexedDB, for pages and workers. It survives a reload, and tabs hear of each other's
 * writes. With storage full or blocked, loads are reported and kept in memory, and writes reject.
 * It needs the package `idb`.
 */
export class IndexedDbStore implements SharedStore {
  readonly #tier: ItemTier

  constructor(options: IndexedDbStoreOptions = {}) {
    checkOptions(OWNER, options, ['name', 'maxEntries', 'timeout'])
    const { name = 'stowage', maxEntries = 10_000, timeout } = options
    if (typeof name !== 'string' || !name) throw invalid(OWNER, 'name', 'a non-empty string', name)
    this.#tier = new ItemTier({
      owner: OWNER,
      backend: databaseBackend(OWNER, name),
      maxEntries,
      timeout,
      openChannel: (listener) => openTabChannel(OWNER, `stowage:indexeddb:${name}`, listener),
    })
  }

  /** For `createCache` to call. */
  connect(listener: SharedListener): SharedConnection {
    return this.#tier.connect(listener)
  }

  /** Removes expired, invalidated, corrupt and surplus entries now, rather than in the background. */
  prune(): Promise<void> {
    return this.#tier.prune()
  }
}
