import { type Cache, type CacheKey, handled } from '@stowage/core'
import { portableKey } from './arguments-key'
import { entryKey } from './entry-key'
import type { SharedMemoized } from './options'
import type { Call, Settings } from './settings'

export function memoizeInCache(
  fn: Call,
  { ttl, key: pick, cache, name }: Settings<Cache>,
): SharedMemoized<Call> {
  const results = cache.namespace(name!)
  const options = ttl ? { ttl } : undefined

  function keyOf(self: unknown, args: unknown[]): CacheKey {
    return entryKey(pick ? [pick.apply(self, args)] : args, portableKey)
  }

  async function memoized(this: unknown, ...args: unknown[]): Promise<unknown> {
    return results.getOrLoad(keyOf(this, args), () => fn.apply(this, args), options)
  }

  return Object.assign(memoized, {
    cache: results,
    delete(this: unknown, ...args: unknown[]): Promise<void> {
      return handled(results.delete(keyOf(this, args)))
    },
    clear: () => handled(results.clear()),
  })
}
