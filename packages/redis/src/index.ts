export type { RedisClient, RedisStoreOptions, Serializer } from './options'
export { RedisStore } from './redis-store'
