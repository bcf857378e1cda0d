import type { Cache } from '@stowage/core'
import { RedisStore } from '@stowage/redis'
import { createCache } from '@stowage/strategies'
import type { RedisCluster } from '@stowage/test-servers'
import { Cluster, Redis } from 'ioredis'
import { serverTime } from './server-time'

/** What one call costs, when it shares its round trips with no other. */
export interface Cost {
  commands: number
  /** Those of the commands that name the token of `clear`. */
  clearToken: number
  bytesSent: number
  bytesReceived: number
  notices: number
  /** As one subscriber receives them. */
  noticeBytes: number
  redisMicros: number
}

const VALUE = 'x'.repeat(200)
const TAGS = { tags: ['users'] }
const load = (): string => VALUE

type Call = (cache: Cache, key: string) => Promise<unknown>
const read: Call = (cache, key) => cache.getOrLoad(key, load)
const readTagged: Call = (cache, key) => cache.getOrLoad(key, load, TAGS)

/** Each is the call, and then what must be done to a key before it. */
const OPERATIONS = {
  'Redis hit': [read, read],
  'Redis hit, one tag': [readTagged, readTagged, readTagged],
  miss: [read],
  'miss, one tag': [readTagged],
  set: [(cache, key) => cache.set(key, VALUE)],
  delete: [(cache, key) => cache.delete(key), read],
  deleteByTag: [(cache, key) => cache.deleteByTag(key)],
} satisfies Record<string, [Call, ...Call[]]>

export type Costs = Record<keyof typeof OPERATIONS, Cost>

/** Makes each kind of call `count` times, one after another, and counts what crosses the sockets. */
export async function measureOperations(cluster: RedisCluster, count: number): Promise<Costs> {
  const client = new Cluster(cluster.nodes)
  const cache = createCache({ memory: false, shared: new RedisStore({ client }), ttl: '1m' })
  const subscriber = new Redis(cluster.nodes[0]!)
  const counted = { commands: 0, clearToken: 0, notices: 0 }
  const send = client.sendCommand.bind(client)
  client.sendCommand = (command, ...rest) => {
    counted.commands++
    if (command.args.includes('stowage:m#clear')) counted.clearToken++
    return send(command, ...rest)
  }
  await subscriber.on('message', () => counted.notices++).subscribe('stowage:bus#0')
  const sum = (field: 'bytesWritten' | 'bytesRead'): number =>
    client.nodes().reduce((total, node) => total + (node.stream?.[field] ?? 0), 0)
  const totals = async (): Promise<Omit<Cost, 'redisMicros'>> => {
    // Lets the last notices cross the Cluster.
    await new Promise((resolve) => setTimeout(resolve, 100))
    const noticeBytes = subscriber.stream.bytesRead
    return {
      ...counted,
      bytesSent: sum('bytesWritten'),
      bytesReceived: sum('bytesRead'),
      noticeBytes,
    }
  }

  const costs: Record<string, Cost> = {}
  for (const [kind, [name, [call, ...preparations]]] of Object.entries(OPERATIONS).entries()) {
    const keys = Array.from(
      { length: count },
      (_, i) => `user:${kind}${String(i).padStart(6, '0')}`,
    )
    // These also put the scripts on every master.
    for (let i = 0; i < 50; i++) await call(cache, `warm:${kind}${i}`)
    for (const prepare of preparations) for (const key of keys) await prepare(cache, key)
    const before = await totals()
    const redisMicros = await serverTime(cluster.servers, async () => {
      for (const key of keys) await call(cache, key)
    })
    const cost = { ...(await totals()), redisMicros }
    for (const field of Object.keys(cost) as (keyof Cost)[]) {
      cost[field] = (cost[field] - (field === 'redisMicros' ? 0 : before[field])) / count
    }
    costs[name] = cost
  }
  await cache.close()
  client.disconnect()
  subscriber.disconnect()
  return costs as Costs
}
