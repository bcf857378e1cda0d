import { type Cache, invalid } from '@stowage/core'

/** Throws unless `cache` is a cache or a namespace of one. */
export function checkCache(owner: string, cache: Cache): void {
  if (typeof cache?.watchedKeys !== 'function') throw invalid(owner, 'cache', 'a Cache', cache)
}
