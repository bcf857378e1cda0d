import type { Address } from './ports'
import { type RedisServer, startRedis, startServer, stopAll } from './redis-server'
import { until } from './until'

/** A master, its replica and one sentinel. */
export interface RedisSentinel {
  /** For `new Redis(options)`. */
  readonly options: { name: string; sentinels: Address[] }
  /** The two data servers. The first starts as master. */
  readonly servers: readonly RedisServer[]
  /** The server that the sentinel names as master now. */
  master(): Promise<RedisServer>
  /** Kills the master, and resolves once the sentinel has promoted the replica. Works once. */
  failover(): Promise<void>
  stop(): Promise<void>
}

const NAME = 'stowage'

/** Starts a monitored pair, and resolves once it is able to fail over. */
export async function startSentinel(): Promise<RedisSentinel> {
  const first = await startRedis(['repl-diskless-sync-delay 0'])
  const all = [first]
  try {
    const second = await startRedis([`replicaof ${first.host} ${first.port}`])
    all.push(second)
    await until('the replica to catch up', async () =>
      String(await second.command('INFO', 'replication')).includes('master_link_status:up'),
    )
    const config = [
      `sentinel monitor ${NAME} ${first.host} ${first.port} 1`,
      // Until `failover`, so that a busy machine does not cause one of its own.
      `sentinel down-after-milliseconds ${NAME} 600000`,
      `sentinel failover-timeout ${NAME} 3000`,
    ]
    const sentinel = await startServer(() => config, true)
    all.push(sentinel)
    await until('the sentinel to see the replica', async () =>
      String(await sentinel.command('SENTINEL', 'REPLICAS', NAME)).includes('link-status,ok'),
    )

    const master = async (): Promise<RedisServer> => {
      const address = await sentinel.command('SENTINEL', 'GET-MASTER-ADDR-BY-NAME', NAME)
      return Number((address as string[])[1]) === first.port ? first : second
    }
    return {
      options: { name: NAME, sentinels: [{ host: sentinel.host, port: sentinel.port }] },
      servers: [first, second],
      master,
      async failover() {
        const old = await master()
        await old.stop()
        await sentinel.command('SENTINEL', 'SET', NAME, 'down-after-milliseconds', 2000)
        await until('the promotion', async () => (await master()) !== old)
      },
      stop: () => stopAll(all),
    }
  } catch (error) {
    await stopAll(all)
    throw error
  }
}
