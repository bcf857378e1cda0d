import { MemoryStore } from '@stowage/stores'
import { LRUCache } from 'lru-cache'
import { createLRU } from 'lru.min'
import { LRUMap } from 'mnemonist'

export type Key = number | string | object

export interface SyncCache {
  get(key: Key): unknown
  set(key: Key, value: number): unknown
}

/** Each with its defaults, bounded to `max` entries. */
export const contenders: Record<string, (max: number) => SyncCache> = {
  Stowage: (max) => new MemoryStore<Key, number>({ maxEntries: max }),
  'lru-cache': (max) => new LRUCache<Key, number>({ max }),
  'mnemonist LRUMap': (max) => new LRUMap<Key, number>(max),
  'lru.min': (max) => createLRU<Key, number>({ max }),
}
