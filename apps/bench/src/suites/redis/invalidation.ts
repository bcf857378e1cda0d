import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import type { Address } from '@stowage/test-servers'
import { Redis } from 'ioredis'
import { TTL } from './contenders'
import { userOf } from './workload'

/** One server of a fleet, with a memory tier in front of Redis. */
interface Member {
  read(key: string): Promise<unknown>
  remove(key: string): Promise<unknown>
  /** Whether memory has the key that was last read. */
  holds(key: string): boolean
}

const load = async (key: string): Promise<object> => userOf(key)

export const members: Record<string, (server: Address, prefix: string) => Promise<Member>> = {
  async Stowage(server, prefix) {
    const { createCache } = await import('@stowage/strategies')
    const { RedisStore } = await import('@stowage/redis')
    const shared = new RedisStore({ client: new Redis(server), prefix })
    const cache = createCache({ shared, ttl: TTL })
    return {
      read: (key) => cache.getOrLoad(key, load),
      remove: (key) => cache.delete(key),
      holds: (key) => cache.peek(key) !== undefined,
    }
  },

  async bentocache(server, prefix) {
    const { BentoCache, bentostore } = await import('bentocache')
    const { memoryDriver } = await import('bentocache/drivers/memory')
    const { redisBusDriver, redisDriver } = await import('bentocache/drivers/redis')
    const store = bentostore()
      .useL1Layer(memoryDriver())
      .useL2Layer(redisDriver({ connection: { ...server } }))
      .useBus(redisBusDriver({ connection: { ...server } }))
    const cache = new BentoCache({ default: 'both', stores: { both: store }, prefix, ttl: TTL })
    // It has no way to look at memory alone, so the message's arrival stands for the removal.
    let held = false
    cache.on('bus:message:received', () => (held = false))
    return {
      read: (key) => cache.getOrSet({ key, factory: () => load(key) }).then(() => (held = true)),
      remove: (key) => cache.delete({ key }),
      holds: () => held,
    }
  },

  async 'layered-loader'(server, prefix) {
    const { createNotificationPair, Loader, RedisCache } = await import('layered-loader')
    const client = new Redis(server)
    const bus = { channel: prefix, publisherRedis: client, consumerRedis: new Redis(server) }
    const { publisher, consumer } = createNotificationPair<object>(bus)
    const loader = new Loader<object>({
      inMemoryCache: { ttlInMsecs: TTL, maxItems: 10_000 },
      asyncCache: new RedisCache<object>(client, { prefix, json: true, ttlInMsecs: TTL }),
      notificationPublisher: publisher,
      notificationConsumer: consumer,
      dataSourceGetOneFn: load,
    })
    await loader.init()
    return {
      read: (key) => loader.get(key),
      remove: (key) => loader.invalidateCacheFor(key),
      holds: (key) => loader.getInMemoryOnly(key) !== undefined,
    }
  },
}

/** Microseconds from calling delete on one member until the other's memory lets go, sorted. */
export async function invalidationTimes(
  contender: string,
  server: Address,
  count: number,
): Promise<number[]> {
  const prefix = randomUUID()
  const writer = await members[contender]!(server, prefix)
  const reader = await members[contender]!(server, prefix)
  await writer.read('first')
  // Not every library says when its subscription is in place.
  await sleep(200)
  const times: number[] = []
  for (let id = 0; id < 2 * count; id++) {
    const key = `user:${id}`
    await reader.read(key)
    if (!reader.holds(key)) throw new Error(`${key} did not reach memory.`)
    const start = performance.now()
    const removal = writer.remove(key)
    while (reader.holds(key)) {
      if (performance.now() - start > 5000) throw new Error(`${key} was never invalidated.`)
      await nextTurn()
    }
    times.push(1000 * (performance.now() - start))
    await removal
  }
  // The first half is the warm-up.
  return times.slice(count).sort((a, b) => a - b)
}
