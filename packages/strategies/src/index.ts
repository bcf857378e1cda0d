export type {
  BatchLoader,
  Cache,
  CacheEntry,
  CacheEvents,
  CacheKey,
  CacheStats,
  Duration,
  Loader,
  LoadOptions,
  Strategy,
  WatchEvent,
  WriteOptions,
} from '@stowage/core'
export { type CacheOptions, createCache } from './create-cache'
