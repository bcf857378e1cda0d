import type { Cache, CacheKey, Schema } from '@stowage/core'

/**
 * A value, and how the cache holds it. It is a class because every watched key keeps one: once V8 has
 * seen many objects of one literal live long, it makes them all in old space, and updates slow down.
 */
export class Reading<T> {
  readonly value: T
  /** Milliseconds until it is stale. */
  readonly freshFor: number
  /** Absent when the cache did not store it. */
  readonly tier: 'memory' | 'shared' | undefined

  constructor(value: T, freshFor: number, tier?: 'memory' | 'shared') {
    this.value = value
    this.freshFor = freshFor
    this.tier = tier
  }
}

export function readMemory<T>(cache: Cache, key: CacheKey): Reading<T> | undefined {
  const entry = cache.peekEntry<T>(key)
  return entry && new Reading(entry.value, entry.freshFor, 'memory')
}

/** Looks in both tiers. A failure is a miss: the load that follows reports it. */
export async function readTiers<T>(
  cache: Cache,
  key: CacheKey,
  validate: Schema | undefined,
): Promise<Reading<T> | undefined> {
  const entry = await cache.getEntry<T>(key, { validate }).catch(() => undefined)
  const tier = cache.peekEntry(key) ? 'memory' : 'shared'
  return entry && new Reading(entry.value, entry.freshFor, tier)
}
