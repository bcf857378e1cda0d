import type { Cache, CacheKey, Schema } from '@stowage/core'

/** A value, and how the cache holds it. */
export interface Reading<T> {
  readonly value: T
  /** Milliseconds until it is stale. */
  readonly freshFor: number
  /** Absent when the cache did not store it. */
  readonly tier?: 'memory' | 'shared'
}

export function readMemory<T>(cache: Cache, key: CacheKey): Reading<T> | undefined {
  const entry = cache.peekEntry<T>(key)
  return entry && { value: entry.value, freshFor: entry.freshFor, tier: 'memory' }
}

/** Looks in both tiers. A failure is a miss: the load that follows reports it. */
export async function readTiers<T>(
  cache: Cache,
  key: CacheKey,
  validate: Schema | undefined,
): Promise<Reading<T> | undefined> {
  const entry = await cache.getEntry<T>(key, { validate }).catch(() => undefined)
  const tier = cache.peekEntry(key) ? 'memory' : 'shared'
  return entry && { value: entry.value, freshFor: entry.freshFor, tier }
}
