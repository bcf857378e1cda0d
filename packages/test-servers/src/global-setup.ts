import { findChromium, findRedisServer } from './binaries'

/** Provides both programs before any test runs, so that no two workers install at once. */
export function setup(): void {
  process.env.REDIS_SERVER_BIN = findRedisServer()
  process.env.CHROME_BIN = findChromium()
}
