import { RedisStore } from '@stowage/redis'
import { createCache } from '@stowage/strategies'
import { startRedis } from '@stowage/test-servers'
import { Redis } from 'ioredis'
import { expect, it, onTestFinished, vi } from 'vitest'
import { memoize } from './index'

it('computes once for two servers on one Redis, and forgets for both', async () => {
  const server = await startRedis()
  onTestFinished(() => server.stop())
  let version = 0
  const [here, there] = [0, 1].map(() => {
    const client = new Redis(server.url)
    const patient = { timeout: '50s', linkTimeout: '100s', leaseTtl: '50s' }
    const cache = createCache({ shared: new RedisStore({ client, prefix: 'port', ...patient }) })
    onTestFinished(() => cache.close().finally(() => client.disconnect()))
    return memoize(async () => ++version, { cache, name: 'quote' })
  })
  const both = () => Promise.all([here({ a: 1, b: new Date(0) }), there({ b: new Date(0), a: 1 })])
  expect(await both()).toEqual([1, 1])
  await here.delete({ a: 1, b: new Date(0) })
  await vi.waitFor(async () => expect(await both()).toEqual([2, 2]), 10_000)
  await there.clear()
  await vi.waitFor(async () => expect(await both()).toEqual([3, 3]), 10_000)
  expect([await here(1), await there('1'), await there(1)]).toEqual([4, 5, 4])
  expect([await here('\ud800'), await there('\ud801')]).toEqual([6, 7])
})

it('keeps each name in its own namespace, under documented keys', async () => {
  const cache = createCache()
  const [first, second] = ['a', 'b'].map((name) => memoize(async () => name, { cache, name }))
  await Promise.all([first('ada'), first(7, 'x'), second('ada')])
  expect(['ada', '(7,"x")'].map((key) => cache.namespace('a').peek(key))).toEqual(['a', 'a'])
  await first.clear()
  expect([first.cache.peek('ada'), second.cache.peek('ada')]).toEqual([undefined, 'b'])
})

it("uses its own ttl, or else the cache's", async () => {
  const cache = createCache({ ttl: 100, clock: { now: () => 0 } })
  for (const ttl of [undefined, 5]) {
    const call = memoize(async () => 1, { cache, name: `ttl ${ttl}`, ttl })
    await call(1)
    expect(call.cache.peekEntry(1).freshFor).toBe(ttl ?? 100)
  }
})

it.each([
  [{ db: { pool: new (class Pool {})() } }, 'argument 2 holds the object Pool'],
  [function onRow() {}, 'argument 2 holds the function onRow'],
  [[Symbol('mode')], 'argument 2 holds the symbol Symbol(mode)'],
])('refuses by name what has only an identity, unless key drops it (%#)', async (arg, what) => {
  const fn = vi.fn(async () => 1)
  const options = { cache: createCache(), name: 'rows' }
  await expect(memoize(fn, options)(1, arg)).rejects.toMatchObject({
    code: 'UNSERIALIZABLE',
    message: expect.stringContaining(what),
  })
  expect(fn).not.toHaveBeenCalled()
  expect(await memoize(fn, { ...options, key: (id) => id })(1, arg)).toBe(1)
})

it('rejects a failed write for whoever awaits it, and for no one else', async () => {
  const cache = createCache()
  const call = memoize(async () => 1, { cache, name: 'rows' })
  await cache.close()
  call.delete()
  call.clear()
  await expect(call.delete()).rejects.toMatchObject({ code: 'CLOSED' })
})

it('needs a name', () => {
  expect(() => memoize(async () => 1, { cache: createCache() })).toThrow('name must be given')
})
