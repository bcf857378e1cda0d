export { TTLCache } from '../memory-caches'
export { RedisCache, type RedisCacheAdapter, type RedisCacheOptions } from '../redis-cache'
export * from '../shared'
