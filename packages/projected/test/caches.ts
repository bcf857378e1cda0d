import { MemoryStore } from '@stowage/stores'
import { createCache } from '@stowage/strategies'
import { LRUCache } from 'lru-cache'

/** Each kind of `cache` option that keeps values. */
export const caches = [
  ['the default cache', () => true],
  ['a Map', () => new Map()],
  ['lru-cache', () => new LRUCache({ max: 50 })],
  ['a MemoryStore', () => new MemoryStore()],
  ['a Cache', () => createCache()],
]
