import {
  type Address,
  type RedisCluster,
  type RedisSentinel,
  type RedisServer,
  startCluster,
  startRedis,
  startSentinel,
} from '@stowage/test-servers'
import type { NatMap } from 'ioredis'
import type { Route } from './libraries'

/** Redis, run in one of its three ways. */
export interface Deployment {
  readonly servers: readonly RedisServer[]
  readonly sentinel?: RedisSentinel
  readonly cluster?: RedisCluster
  masters(): Promise<readonly RedisServer[]>
  /** The route through `proxies`, which has one for each of `servers`. */
  route(proxies: readonly Address[]): Route
  stop(): Promise<void>
}

const addressOf = ({ host, port }: Address): Address => ({ host, port })

function natMap(servers: readonly Address[], proxies: readonly Address[]): NatMap {
  return Object.fromEntries(
    servers.map(({ host, port }, i) => [`${host}:${port}`, addressOf(proxies[i]!)]),
  )
}

export const TOPOLOGIES: Record<string, () => Promise<Deployment>> = {
  async standalone() {
    const server = await startRedis()
    return {
      servers: [server],
      masters: async () => [server],
      route: ([proxy]) => ({ server: addressOf(proxy!) }),
      stop: server.stop,
    }
  },

  async sentinel() {
    const sentinel = await startSentinel()
    const { servers, options, stop } = sentinel
    return {
      servers,
      sentinel,
      masters: async () => [await sentinel.master()],
      route: (proxies) => ({ sentinel: options, natMap: natMap(servers, proxies) }),
      stop,
    }
  },

  async cluster() {
    const cluster = await startCluster()
    const { servers, stop } = cluster
    return {
      servers,
      cluster,
      masters: async () => servers,
      route: (proxies) => ({ cluster: proxies.map(addressOf), natMap: natMap(servers, proxies) }),
      stop,
    }
  },
}
