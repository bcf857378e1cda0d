import type { Cache } from '@stowage/core'
import { RedisStore } from '@stowage/redis'
import { createCache } from '@stowage/strategies'
import { Redis } from 'ioredis'
import type { Settings } from './settings'

const QUIET_PERIOD = 10_000

/** The cache of the database that has this `identity`: in memory, and in Redis if there is one. */
export function openCache(
  { redisUrl, ttl }: Settings,
  identity: string,
): { cache: Cache; close(): Promise<void> } {
  // An outage fails every read alike, so say so only now and then. /api/stats counts them all.
  let quietUntil = 0
  function report(error: unknown): void {
    if (performance.now() < quietUntil) return
    quietUntil = performance.now() + QUIET_PERIOD
    console.warn(`shop: ${(error as Error).message || String(error)}`)
  }

  const client = redisUrl ? new Redis(redisUrl).on('error', report) : undefined
  const cache = createCache({
    memory: { maxEntries: 1000 },
    // The identity keeps apart shops that share a Redis but not a database.
    shared: client && new RedisStore({ client, prefix: `shop-${identity}` }),
    ttl,
    grace: '1h',
    jitter: 0.2,
    timeout: '30s',
    onError: report,
  })

  return {
    cache,
    async close() {
      await cache.close()
      client?.disconnect()
    },
  }
}
