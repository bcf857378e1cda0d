import { deepFreeze, type Entry, invalid, toMilliseconds } from '@stowage/core'
import type { Settings } from './settings'

/** What `expire` leaves in `freshUntil`. */
export const MARKED_STALE = -1

export function protect(value: unknown, settings: Settings): unknown {
  return settings.protection === 'freeze' ? deepFreeze(value) : value
}

/** Whether the user's `cacheable` lets `value` in. It is not asked about a value not found. */
export function isCacheable(value: unknown, { cacheable }: Settings): boolean {
  const verdict: unknown = value === undefined || !cacheable || cacheable(value)
  if (!(verdict instanceof Promise)) return !!verdict
  throw invalid('Cache', 'what cacheable() returns', 'a boolean, not a promise', verdict)
}

/** The entry for `value`, or `undefined` if it would be gone already. */
export function createEntry(
  value: unknown,
  tags: readonly string[],
  settings: Settings,
  now: number,
): Entry | undefined {
  const found = value !== undefined
  let ttl = found ? settings.ttl : settings.notFoundTtl
  if (typeof ttl === 'function') ttl = toMilliseconds(ttl(value), 'Cache', 'what ttl() returns')
  const grace = found ? settings.grace : 0
  if (ttl < 0 || ttl + grace === 0) return undefined
  if (settings.jitter && ttl < Infinity) ttl *= 1 - settings.jitter * Math.random()
  const freshUntil = now + ttl
  return { value, storedAt: now, freshUntil, expiresAt: freshUntil + grace, tags }
}

/** Whether `entry` is stale, or is so close to it that `refreshAhead` wants a load. */
export function isDue(entry: Entry, settings: Settings, now: number): boolean {
  return entry.freshUntil < Infinity && now + settings.refreshAhead >= entry.freshUntil
}
