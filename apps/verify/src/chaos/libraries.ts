import type { Address } from '@stowage/test-servers'
import { Cluster, type NatMap, Redis } from 'ioredis'
import type { Terms } from '../checker/history'
import type { Subject } from '../subject'
import { type Op, TERMS } from './workload'

/** How one node reaches Redis. `natMap` sends it through its own proxies. */
export type Route =
  | { readonly server: Address }
  | { readonly sentinel: { name: string; sentinels: Address[] }; readonly natMap: NatMap }
  | { readonly cluster: Address[]; readonly natMap: NatMap }

interface Opened {
  readonly subject: Subject
  close(): Promise<unknown>
}

interface Library {
  readonly terms: Terms
  /** The calls that it has. Absent for all of them. */
  readonly offers?: readonly Op[]
  /** Imports the library, so that a process loads only the one that it runs. */
  open(route: Route, memory: boolean): Promise<Opened>
}

const { ttl, grace, refreshAhead, staleness } = TERMS
const ignore = (): void => {}

/** They state no latency and do not say when their link is down, so they always get the whole bound. */
const PEER_TERMS: Terms = { ...TERMS, grace: 0, refreshAhead: 0, busLatency: staleness }

function connect(route: Route): Redis | Cluster {
  if ('server' in route) return new Redis(route.server)
  const { natMap } = route
  if ('cluster' in route) return new Cluster(route.cluster, { natMap })
  return new Redis({ ...route.sentinel, natMap })
}

function standalone(route: Route): Address {
  if ('server' in route) return route.server
  throw new Error('The other libraries are run on a standalone Redis only.')
}

export const LIBRARIES: Record<string, Library> = {
  stowage: {
    terms: TERMS,
    async open(route, memory) {
      const { createCache } = await import('@stowage/strategies')
      const { RedisStore } = await import('@stowage/redis')
      const client = connect(route).on('error', ignore)
      const shared = new RedisStore({ client })
      const subject = createCache<string>({
        memory: memory && {},
        shared,
        ttl,
        grace,
        refreshAhead,
      })
      return { subject, close: () => subject.close().then(() => client.disconnect()) }
    },
  },

  // Memory, Redis and a bus with its retry queue, as its guide to multiple tiers has them. It has no
  // grace here, since it would then serve stale values by design, and its writes are told to report
  // Redis's failures, which by default they hide.
  bentocache: {
    terms: PEER_TERMS,
    offers: ['cache-first', 'get', 'set', 'delete', 'expire', 'tag', 'clear'],
    async open(route, memory) {
      const { BentoCache, bentostore } = await import('bentocache')
      const { memoryDriver } = await import('bentocache/drivers/memory')
      const { redisBusDriver, redisDriver } = await import('bentocache/drivers/redis')
      const connection = { ...standalone(route) }
      const store = bentostore()
        .useL2Layer(redisDriver({ connection }))
        .useBus(redisBusDriver({ connection, retryQueue: { enabled: true } }))
      if (memory) store.useL1Layer(memoryDriver({ maxSize: '10mb' }))
      const cache = new BentoCache({ default: 'store', stores: { store }, ttl })
      const loud = { suppressL2Errors: false }
      const subject: Subject = {
        get: (key) => cache.get({ key, suppressL2Errors: true }),
        getOrLoad: (key, loader, { tags = [] }) =>
          cache
            .getOrSet({ key, tags: [...tags], factory: () => loader(key), suppressL2Errors: true })
            .catch((error: Error) => Promise.reject(error.cause ?? error)),
        set: (key, value, { tags }) => cache.set({ key, value, tags, ...loud }),
        delete: (key) => cache.delete({ key, ...loud }),
        expire: (key) => cache.expire({ key, ...loud }),
        deleteByTag: (tag) => cache.deleteByTag({ tags: [tag], ...loud }),
        clear: () => cache.clear(loud),
      }
      return { subject, close: () => cache.disconnectAll() }
    },
  },

  // Redis alone: it has no bus, so a memory tier would be out of date by design.
  'cache-manager': {
    terms: PEER_TERMS,
    offers: ['cache-first', 'get', 'set', 'delete', 'clear'],
    async open(route) {
      const { createCache } = await import('cache-manager')
      const { createKeyv } = await import('@keyv/redis')
      const { host, port } = standalone(route)
      const store = createKeyv(`redis://${host}:${port}`, { namespace: 'chaos' })
      store.on('error', ignore)
      const cache = createCache({ stores: [store], ttl })
      const subject: Subject = {
        get: (key) => cache.get(key),
        getOrLoad: (key, loader) => cache.wrap(key, () => loader(key)),
        set: (key, value) => cache.set(key, value),
        delete: (key) => cache.del(key),
        clear: () => cache.clear(),
      }
      return { subject, close: () => cache.disconnect() }
    },
  },
}
