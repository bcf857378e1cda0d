import { type RedisServer, startRedis } from '@stowage/test-servers'
import { temporaryDatabaseFile } from '../server/database-file'
import { type ShopProcess, startShop } from './shop-process'

export interface Fleet {
  readonly redis: RedisServer
  readonly shops: readonly [ShopProcess, ShopProcess]
  stop(): Promise<void>
}

interface FleetOptions {
  /** The first shop's port; the second takes the next. Default 0: any two that are free. */
  port?: number
  /** Default: a temporary file. */
  database?: string | undefined
  /** Node's flags for each shop. */
  execArgv?: string[]
}

/** Starts a private Redis and two shops on one database. */
export async function startFleet({
  port = 0,
  database,
  execArgv,
}: FleetOptions = {}): Promise<Fleet> {
  const redis = await startRedis()
  const shared = { REDIS_URL: redis.url, SHOP_DB: database || temporaryDatabaseFile() }
  const start = (offset: number): Promise<ShopProcess> =>
    startShop({ ...shared, PORT: String(port && port + offset) }, execArgv)
  const starting = [start(0), start(1)] as const

  async function stop(): Promise<void> {
    await Promise.allSettled(starting.map(async (shop) => (await shop).stop()))
    await redis.stop()
  }

  try {
    return { redis, shops: await Promise.all(starting), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
