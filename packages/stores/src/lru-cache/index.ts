export { LruCacheStore, type LruCacheStoreOptions } from './lru-cache-store'
