import type { CacheKey, LoadContext } from '@stowage/core'
import { CacheSource } from './cache-source'
import { LocalSource } from './local-source'
import { type CommonOptions, isCache, type ProjectedMapCache } from './options'
import type { Protect } from './protect'
import type { Origin, Source } from './source'

type Storage<K, V> = CommonOptions<K, V>['cache']

export function createSource<K, V>(
  origin: Origin<K, V>,
  cache: Storage<K, V> = true,
): Source<K, V> {
  return isCache(cache)
    ? (new CacheSource(origin as Origin<K & CacheKey, V>, cache) as Source<K, V>)
    : new LocalSource(origin, cache as boolean | ProjectedMapCache<K, V>)
}

/** A source for a single value, whose load starts at once. */
export function createSingleSource<K, V>(
  load: (context: LoadContext) => V | PromiseLike<V>,
  protect: Protect,
  cache?: Storage<K, V>,
): Source<K, V> {
  const fetch = async (_: K[], context: LoadContext): Promise<V[]> => [await load(context)]
  return createSource(
    { fetch, protect, delay: Infinity, maxChunkSize: 1, keepsUndefined: true },
    cache,
  )
}
