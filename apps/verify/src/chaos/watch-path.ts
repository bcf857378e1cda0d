import type { Address } from '@stowage/test-servers'
import { Redis } from 'ioredis'
import { STALL, watchForStalls } from './clock'

/**
 * Every notice passes through Redis and through this process's proxies, and a busy machine can starve
 * either. Calls `onStall` after each time that it did, until the returned function is called.
 */
export function watchPath(
  servers: readonly Address[],
  now: () => number,
  onStall: (start: number, end: number) => void,
): () => void {
  const stops = servers.map(({ host, port }) => {
    // A server that is down fails its ping at once. That is a fault which the checker has been told of.
    const client = new Redis({ host, port, enableOfflineQueue: false, maxRetriesPerRequest: 0 })
    client.on('error', () => {})
    let waiting = false
    const ping = async (): Promise<void> => {
      const start = now()
      waiting = true
      await client.ping().finally(() => (waiting = false))
      if (now() - start > STALL) onStall(start, now())
    }
    const timer = setInterval(() => waiting || void ping().catch(() => {}), STALL / 2)
    return () => (clearInterval(timer), client.disconnect())
  })
  stops.push(watchForStalls(now, onStall))
  return () => stops.splice(0).forEach((stop) => stop())
}
