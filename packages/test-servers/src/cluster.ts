import { type Address, freePort } from './ports'
import { type RedisServer, startServer, stopAll } from './redis-server'
import { until } from './until'

/** A Cluster of three masters. */
export interface RedisCluster {
  /** For `new Cluster(nodes)`. */
  readonly nodes: Address[]
  readonly servers: readonly RedisServer[]
  /** Moves a slot to the next master, key by key, awaiting `afterKey` while it is split. */
  moveSlot(slot: number, afterKey?: () => Promise<unknown>): Promise<void>
  stop(): Promise<void>
}

const SLOTS = 16_384
const MASTERS = 3

async function moveSlot(
  servers: RedisServer[],
  slot: number,
  afterKey?: () => Promise<unknown>,
): Promise<void> {
  const ranges = (await servers[0]!.command('CLUSTER', 'SLOTS')) as [number, number, unknown[]][]
  const [, , [, port]] = ranges.find(([first, last]) => first <= slot && slot <= last)!
  const owner = servers.findIndex((server) => server.port === port)
  const [from, to, other] = [0, 1, 2].map((step) => servers[(owner + step) % MASTERS]!)
  const fromId = String(await from!.command('CLUSTER', 'MYID'))
  const toId = String(await to!.command('CLUSTER', 'MYID'))
  await to!.command('CLUSTER', 'SETSLOT', slot, 'IMPORTING', fromId)
  await from!.command('CLUSTER', 'SETSLOT', slot, 'MIGRATING', toId)
  for (;;) {
    const [key] = (await from!.command('CLUSTER', 'GETKEYSINSLOT', slot, 1)) as string[]
    if (key === undefined) break
    await from!.command('MIGRATE', to!.host, to!.port, key, 0, 10_000)
    await afterKey?.()
  }
  for (const server of [to, from, other]) {
    await server!.command('CLUSTER', 'SETSLOT', slot, 'NODE', toId)
  }
}

/** Starts a Cluster, and resolves once every node serves. */
export async function startCluster(): Promise<RedisCluster> {
  const servers: RedisServer[] = []
  try {
    for (let index = 0; index < MASTERS; index++) {
      let busPort = 0
      const server = await startServer(async () => [
        'cluster-enabled yes',
        `cluster-port ${(busPort = await freePort())}`,
      ])
      const others = [...servers]
      servers.push(server)
      const edge = (part: number): number => Math.floor((SLOTS * part) / MASTERS)
      await server.command('CLUSTER', 'ADDSLOTSRANGE', edge(index), edge(index + 1) - 1)
      await server.command('CLUSTER', 'SET-CONFIG-EPOCH', index + 1)
      for (const other of others) {
        await other.command('CLUSTER', 'MEET', server.host, server.port, busPort)
      }
    }
    for (const server of servers) {
      await until('the Cluster to form', async () =>
        String(await server.command('CLUSTER', 'INFO')).includes('cluster_state:ok'),
      )
    }
  } catch (error) {
    await stopAll(servers)
    throw error
  }
  return {
    nodes: servers.map(({ host, port }) => ({ host, port })),
    servers,
    moveSlot: (slot, afterKey) => moveSlot(servers, slot, afterKey),
    stop: () => stopAll(servers),
  }
}
