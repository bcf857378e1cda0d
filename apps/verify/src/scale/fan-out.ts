import { setTimeout as sleep } from 'node:timers/promises'
import { RedisStore } from '@stowage/redis'
import { createCache } from '@stowage/strategies'
import type { RedisCluster } from '@stowage/test-servers'
import { Cluster } from 'ioredis'
import { serverTime } from './server-time'

/** The microseconds of CPU that it takes to bring one notice to one more process. */
export interface Delivery {
  readonly redisMicros: number
  readonly processMicros: number
}

const LISTENERS = 100

/** Compares `count` deletes, made `burst` at a time, with and without a hundred other caches. */
export async function measureDelivery(
  cluster: RedisCluster,
  count: number,
  burst: number,
): Promise<Delivery> {
  const client = new Cluster(cluster.nodes)
  // Each store has a subscriber of its own, as each process would.
  const open = (): ReturnType<typeof createCache> =>
    createCache({ shared: new RedisStore({ client }) })
  const writer = open()
  let heard = 0
  const run = async (listeners: number): Promise<Delivery> => {
    const start = process.cpuUsage()
    const deadline = performance.now() + 60_000
    heard = 0
    const redisMicros = await serverTime(cluster.servers, async () => {
      for (let made = 0; made < count; made += burst) {
        await Promise.all(
          Array.from({ length: burst }, (_, i) => writer.delete(`user:${made + i}`)),
        )
      }
      while (heard < count * listeners) {
        if (performance.now() > deadline) throw new Error('Notices were lost. Is the machine busy?')
        await sleep(1)
      }
    })
    const { user, system } = process.cpuUsage(start)
    return { redisMicros, processMicros: user + system }
  }

  await run(0)
  const alone = await run(0)
  const listeners = Array.from({ length: LISTENERS }, open)
  // A cache answers nothing until it has subscribed.
  for (const cache of listeners) await cache.get('ready')
  for (const cache of listeners) cache.on('change', () => heard++)
  const together = await run(LISTENERS)
  await Promise.all([writer, ...listeners].map((cache) => cache.close()))
  client.disconnect()
  const each = (field: keyof Delivery): number =>
    (together[field] - alone[field]) / count / LISTENERS
  return { redisMicros: each('redisMicros'), processMicros: each('processMicros') }
}
