import { CacheItem } from './cache-item'
import { Container } from './container'
import { MemoryStorage } from './storage'

/** The three classes as one object, which is also the script-tag global. */
export const cachejs = { Container, CacheItem, MemoryStorage }
