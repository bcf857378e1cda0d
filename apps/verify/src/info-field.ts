import type { RedisServer } from '@stowage/test-servers'

/** A number from `INFO`, added up over `servers`. */
export async function infoField(servers: readonly RedisServer[], name: string): Promise<number> {
  let sum = 0
  for (const server of servers) {
    const text = String(await server.command('INFO'))
    sum += Number(new RegExp(`^${name}:(.*)$`, 'm').exec(text)![1])
  }
  return sum
}
