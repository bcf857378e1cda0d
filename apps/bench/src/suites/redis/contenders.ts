import type { Address } from '@stowage/test-servers'
import { Redis } from 'ioredis'

export type Load = (key: string) => Promise<object>

export interface Setup {
  readonly server: Address
  /** Unique to the measurement. */
  readonly prefix: string
  readonly load: Load
  readonly tags: string[] | undefined
  /** Whether peers' ioredis clients pipeline automatically. Stowage's never needs to. */
  readonly pipelining: boolean
}

/** Reads through Redis, with no memory tier. */
export type ReadThrough = (key: string) => Promise<unknown>

export const TTL = 600_000

// Each imports its library when called, so that a process loads only the one that it measures.
export const contenders: Record<string, (setup: Setup) => Promise<ReadThrough | undefined>> = {
  async Stowage({ server, prefix, load, tags }) {
    const { createCache } = await import('@stowage/strategies')
    const { RedisStore } = await import('@stowage/redis')
    const shared = new RedisStore({ client: new Redis(server), prefix })
    const cache = createCache({ memory: false, shared, ttl: TTL, tags })
    return (key) => cache.getOrLoad(key, load)
  },

  async bentocache({ server, prefix, load, tags, pipelining }) {
    const { BentoCache, bentostore } = await import('bentocache')
    const { redisDriver } = await import('bentocache/drivers/redis')
    const driver = redisDriver({ connection: { ...server, enableAutoPipelining: pipelining } })
    const stores = { redis: bentostore().useL2Layer(driver) }
    const cache = new BentoCache({ default: 'redis', stores, prefix, ttl: TTL })
    return (key) => cache.getOrSet({ key, tags, factory: () => load(key) })
  },

  async 'cache-manager'({ server, prefix, load, tags }) {
    if (tags) return undefined
    const { createCache } = await import('cache-manager')
    const { createKeyv } = await import('@keyv/redis')
    const store = createKeyv(`redis://${server.host}:${server.port}`, { namespace: prefix })
    const cache = createCache({ stores: [store], ttl: TTL })
    return (key) => cache.wrap(key, () => load(key))
  },

  async 'async-cache-dedupe'({ server, prefix, load, tags, pipelining }) {
    const { createCache } = await import('async-cache-dedupe')
    const client = new Redis({ ...server, enableAutoPipelining: pipelining })
    const options = { client, invalidation: tags && { referencesTTL: TTL / 1000 } }
    const cache = createCache({ ttl: TTL / 1000, storage: { type: 'redis', options } })
    return cache.define(prefix, { references: tags && (() => tags) }, load)[prefix]
  },

  async 'layered-loader'({ server, prefix, load, tags, pipelining }) {
    if (tags) return undefined
    const { Loader, RedisCache } = await import('layered-loader')
    const client = new Redis({ ...server, enableAutoPipelining: pipelining })
    const asyncCache = new RedisCache<object>(client, { prefix, json: true, ttlInMsecs: TTL })
    const loader = new Loader<object>({ asyncCache, dataSourceGetOneFn: load })
    return (key) => loader.get(key)
  },
}

/** The least that any cache must do. */
export async function bareGet({ server, prefix, load }: Setup): Promise<ReadThrough> {
  const client = new Redis(server)
  return async (key) => {
    const text = await client.get(`${prefix}:${key}`)
    if (text !== null) return JSON.parse(text) as unknown
    const value = await load(key)
    await client.set(`${prefix}:${key}`, JSON.stringify(value), 'PX', TTL)
    return value
  }
}
