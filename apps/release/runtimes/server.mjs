// The smoke test, then the two packages that may use Node's built-ins. It must exit by itself, with an
// entry of one hour still in memory.

import process from 'node:process'
import { instrument } from '@stowage/otel'
import { RedisStore } from '@stowage/redis'
import { createCache } from '@stowage/strategies'
import { Redis } from 'ioredis'
import { expect, race, smoke } from './smoke.mjs'

await smoke()

const client = new Redis(process.argv.at(-1))
const prefix = `smoke${process.pid}`
const [a, b] = [1, 2].map(() =>
  createCache({ shared: new RedisStore({ client, prefix, timeout: '10s' }) }),
)
instrument(a)
await race(a, b)
await a.set('date', new Map([[1, new Date(0)]]))
expect('Redis', (await b.get('date')).get(1).getTime(), 0)
await Promise.all([a.close(), b.close()])
await client.quit()
console.log('passed')
