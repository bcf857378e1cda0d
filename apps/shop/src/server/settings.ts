import { type Duration, invalid, toMilliseconds } from '@stowage/core'

export interface Settings {
  port: number
  redisUrl: string | undefined
  databasePath: string | undefined
  /** In milliseconds. */
  ttl: number
}

/** Reads `PORT`, which must leave room for `count` consecutive ports. 0 picks free ones. */
export function readPort(env: NodeJS.ProcessEnv, count = 1): number {
  const text = env.PORT || '3000'
  const highest = 65_536 - count
  if (/^\d+$/.test(text) && Number(text) <= highest) return Number(text)
  throw invalid('shop', 'PORT', `a whole number from 0 to ${highest}`, text)
}

/** Reads a duration from a command line or the environment, where it needs its unit. */
export function readDuration(owner: string, name: string, text: string): number {
  if (!/^[\d.]+(ms|[smhd])$/.test(text) || !(parseFloat(text) > 0)) {
    throw invalid(owner, name, 'a positive duration with a unit, such as 30s or 5m', text)
  }
  return toMilliseconds(text as Duration, owner, name)
}

/** Reads the shop's settings from the environment. An empty variable counts as unset. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const redisUrl = env.REDIS_URL || undefined
  if (redisUrl && !(/^rediss?:\/\/./.test(redisUrl) && URL.canParse(redisUrl))) {
    // The value is left out because it may hold a password.
    throw new Error('shop: REDIS_URL must be a URL such as redis://127.0.0.1:6379.')
  }
  return {
    port: readPort(env),
    redisUrl,
    databasePath: env.SHOP_DB || undefined,
    ttl: readDuration('shop', 'SHOP_TTL', env.SHOP_TTL || '1m'),
  }
}
