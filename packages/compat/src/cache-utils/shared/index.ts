export {
  memoize,
  memoizeAsync,
  type MemoizeAsyncOptions,
  type MemoizeCache,
  type MemoizeOptions,
} from '../memoize'
export { InMemoryCache, type InMemoryCacheOptions, LRUMap } from '../memory-caches'
