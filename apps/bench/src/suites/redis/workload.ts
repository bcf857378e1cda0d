import { randomUUID } from 'node:crypto'
import type { Address } from '@stowage/test-servers'
import type { ReadThrough, Setup } from './contenders'

export interface Scenario {
  readonly callers: number
  readonly hits: boolean
  readonly tags?: string[]
}

const WARM_KEYS = 1000

/** About 250 bytes of JSON. */
export function userOf(key: string): { key: string } & Record<string, unknown> {
  const address = { street: '12 Harbour Road', city: 'Wellington', postcode: '6011' }
  const about = { name: 'Example User', email: 'user@example.com', roles: ['reader', 'editor'] }
  return { key, ...about, address, visits: 1234, active: true, createdAt: '2024-01-02T03:04:05Z' }
}

/**
 * Opens a cache, and returns a function that makes `each` reads per caller and says how many that was.
 * It throws if a read returns another key's value, or if the loader ran more or less than it should.
 */
export async function prepare(
  open: (setup: Setup) => Promise<ReadThrough | undefined>,
  server: Address,
  { callers, hits, tags }: Scenario,
): Promise<((each: number) => Promise<number>) | undefined> {
  let loads = 0
  const load = async (key: string): Promise<object> => (loads++, userOf(key))
  const read = await open({ server, prefix: randomUUID(), load, tags, pipelining: callers > 1 })
  if (!read) return undefined
  const warm = Array.from({ length: WARM_KEYS }, (_, id) => `user:${id}`)
  // The first read waits for the connection. The last round outlasts writes that are not awaited.
  await read('first')
  if (hits) for (let round = 0; round < 2; round++) await Promise.all(warm.map(read))

  let next = 0
  const caller = async (each: number): Promise<void> => {
    for (let i = 0; i < each; i++) {
      const key = hits ? warm[next++ % WARM_KEYS]! : `user:${next++}`
      if (((await read(key)) as { key: string }).key !== key) throw new Error(`${key} is wrong.`)
    }
  }
  return async (each) => {
    loads = 0
    await Promise.all(Array.from({ length: callers }, () => caller(each)))
    const reads = callers * each
    if (loads !== (hits ? 0 : reads)) throw new Error(`${reads} reads made ${loads} loads.`)
    return reads
  }
}
