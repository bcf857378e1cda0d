import { setTimeout as sleep } from 'node:timers/promises'
import type { RedisCluster, RedisSentinel, RedisServer } from '@stowage/test-servers'
import { Redis } from 'ioredis'
import type { Deployment } from './deployment'
import { infoField } from '../info-field'
import { chance, pick } from './random'
import { hold, type Stage } from './stage'

type ServerFault = (master: RedisServer, stage: Stage) => Promise<unknown>

const FILLER = 'x'.repeat(1000)
const FILL = "for i = 1, 100 do redis.call('SET', KEYS[1] .. ARGV[1] .. i, ARGV[2], 'PX', 1000) end"

const limitMemory = (server: RedisServer, bytes: number, policy: string): Promise<unknown> =>
  server.command('CONFIG', 'SET', 'maxmemory-policy', policy, 'maxmemory', bytes)

/** Crowds the server with other keys, so that it evicts entries, leases and tokens at random. */
async function evict(server: RedisServer, stage: Stage): Promise<void> {
  const key = await server.command('RANDOMKEY')
  if (key === null) return
  const before = await infoField([server], 'evicted_keys')
  // In a Cluster the braces keep the filler in a slot that this server has.
  const fill = (batch: number): Promise<unknown> =>
    server.command(
      'EVAL',
      FILL,
      1,
      `{${/{(.*)}/.exec(String(key))?.[1] ?? key}}`,
      `${batch}:`,
      FILLER,
    )
  await stage.during('loss', undefined, async () => {
    await limitMemory(
      server,
      (await infoField([server], 'used_memory')) + 200_000,
      'allkeys-random',
    )
    // A server that is full even so refuses the filler.
    for (let batch = 0; batch < 6; batch++) await fill(batch).catch(() => {})
    await limitMemory(server, 0, 'noeviction')
  })
  stage.count('keys evicted', (await infoField([server], 'evicted_keys')) - before)
}

/** Stops replication, lets the master confirm writes that its replica will never see, and kills it. */
async function failOver(sentinel: RedisSentinel, stage: Stage): Promise<void> {
  const [master, replica] = sentinel.servers as [RedisServer, RedisServer]
  const client = new Redis(master.port, master.host)
  await stage.during('failover', undefined, async () => {
    // Once the replica has this write, it has all those from before the fault.
    await client.set('replicated', 1)
    await client.wait(1, 0)
    client.disconnect()
    await replica.command('CONFIG', 'SET', 'masterauth', 'wrong')
    await master.command('CLIENT', 'KILL', 'TYPE', 'replica')
    await sleep(300)
    await master.stop()
  })
  await stage.during('outage', undefined, () => sentinel.failover())
}

/** Moves slots that are in use, and lingers while each is split. The checker allows nothing for it. */
async function reshard(cluster: RedisCluster, stage: Stage): Promise<void> {
  for (let moves = 0; moves < 8; moves++) {
    const server = pick(cluster.servers)
    // Every entry depends on the token of clear().
    const key = chance(0.2) ? 'stowage:m#clear' : await server.command('RANDOMKEY')
    if (key === null || String(key).startsWith('{')) continue
    const slot = Number(await server.command('CLUSTER', 'KEYSLOT', String(key)))
    let lingered: Promise<void> | undefined
    await cluster.moveSlot(slot, () => (lingered ??= sleep(100)))
    stage.count('slots moved')
  }
}

/** What can befall a deployment. The first is its own kind of fault. */
export function serverFaults({ sentinel, cluster }: Deployment): Record<string, ServerFault> {
  const faults: Record<string, ServerFault> = {
    eviction: evict,
    'scripts flushed': (master) => master.command('SCRIPT', 'FLUSH'),
    // It ends before a sentinel would give the master up.
    'Redis frozen': (master, stage) =>
      stage.during('outage', undefined, () => hold([300, 1200], master.freeze, master.thaw)),
    'Redis full': (master, stage) =>
      stage.during('outage', undefined, () =>
        hold(
          [100, 400],
          () => limitMemory(master, 1, 'noeviction'),
          () => limitMemory(master, 0, 'noeviction'),
        ),
      ),
  }
  if (cluster) return { resharding: (_, stage) => reshard(cluster, stage), ...faults }
  if (sentinel) return { failover: (_, stage) => failOver(sentinel, stage), ...faults }
  const restart: ServerFault = (master, stage) =>
    stage.during('loss', undefined, () => stage.during('outage', undefined, master.restart))
  return { 'Redis restarted': restart, ...faults }
}
