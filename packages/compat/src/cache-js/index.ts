export { CacheItem, type CacheItemOptions } from './cache-item'
export { Container, type ContainerOptions } from './container'
export { cachejs as default } from './namespace'
export { MemoryStorage, type Storage, type StoredItem } from './storage'
