import {
  checkOptions,
  invalid,
  type SharedConnection,
  type SharedListener,
  type SharedStore,
} from '@stowage/core'
import { ItemTier } from '../item-tier/item-tier'
import { openTabChannel } from '../item-tier/tab-channel'
import { textBackend } from '../item-tier/text-backend'
import { openStoragePacer } from './storage-pacer'

const OWNER = 'WebStorageStore'

/** The options of a {@link WebStorageStore}. */
export interface WebStorageStoreOptions {
  /** Starts the name of every item, and keeps caches apart. It cannot hold `#`. Default `'stowage'`. */
  prefix?: string
  /** `'local'` (default) is shared by the origin's tabs; `'session'` belongs to one tab. */
  area?: 'local' | 'session'
  /** A sweep keeps this many of the latest entries. Default 1,000. */
  maxEntries?: number
}

/**
 * A shared tier in `localStorage` or `sessionStorage`. It survives a reload, and tabs hear of each
 * other's writes. With storage full or blocked, loads are reported and kept in memory, and writes reject.
 */
export class WebStorageStore implements SharedStore {
  readonly #tier: ItemTier

  constructor(options: WebStorageStoreOptions = {}) {
    checkOptions(OWNER, options, ['prefix', 'area', 'maxEntries'])
    const { prefix = 'stowage', area = 'local', maxEntries = 1000 } = options
    if (area !== 'local' && area !== 'session') {
      throw invalid(OWNER, 'area', "'local' or 'session'", area)
    }
    // Looked up at each call, since merely naming a blocked storage throws.
    const storage = (): Storage => (area === 'local' ? localStorage : sessionStorage)
    const backend = textBackend(OWNER, prefix, false, {
      get: (name) => storage().getItem(name),
      set: (name, text) => storage().setItem(name, text),
      delete: (name) => storage().removeItem(name),
      keys: () => Array.from({ length: storage().length }, (_, i) => storage().key(i)),
    })
    this.#tier = new ItemTier({
      owner: OWNER,
      backend,
      maxEntries,
      openChannel: (listener) =>
        area === 'local'
          ? openTabChannel(OWNER, `stowage:web-storage:${prefix}`, listener, () =>
              openStoragePacer(`${prefix}#writes`),
            )
          : undefined,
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
