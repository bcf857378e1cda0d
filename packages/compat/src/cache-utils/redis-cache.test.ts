import { startRedis } from '@stowage/test-servers'
import { Redis } from 'ioredis'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { RedisCache } from './server'

let server, client
const adapter = {
  get: (key) => client.get(key),
  set: (key, value, options) => client.set(key, value, ...(options ? ['PX', options.px] : [])),
  del: (key) => client.del(key),
}

beforeAll(async () => {
  server = await startRedis()
  client = new Redis(server.url)
})

afterAll(async () => {
  client?.disconnect()
  await server?.stop()
})

it('writes bare JSON under the prefix, and reads what was there before', async () => {
  const cache = new RedisCache(adapter)
  await cache.set('berth', { free: [1] })
  expect([await client.get('cache:berth'), await client.pttl('cache:berth')]).toEqual([
    '{"free":[1]}',
    -1,
  ])
  await client.set('port:old', '[true]')
  expect(await new RedisCache(adapter, { keyPrefix: 'port' }).get('old')).toEqual([true])
  expect(await cache.delete('berth')).toBe(true)
  expect([await cache.get('berth'), await cache.has('berth')]).toEqual([undefined, false])
})

it.each([0, '', false, null])('keeps %o', async (value) => {
  const cache = new RedisCache(adapter)
  await cache.set('falsy', value)
  expect([await cache.get('falsy'), await cache.has('falsy')]).toEqual([value, true])
})

it("passes on the default ttl, or an entry's own in whole milliseconds", async () => {
  const cache = new RedisCache(adapter, { defaultTtlMs: 3_600_000 })
  await cache.set('a', 1)
  await cache.set('b', 1, 7_200_000.5)
  const hours = async (key) => Math.round((await client.pttl(`cache:${key}`)) / 3_600_000)
  expect([await hours('a'), await hours('b')]).toEqual([1, 2])
})

it('refuses bad input and keeps the old value', async () => {
  const cache = new RedisCache(adapter)
  await cache.set('kept', 1)
  await expect(cache.set('kept', undefined)).rejects.toThrow(TypeError)
  await expect(cache.set('kept', 2, 0)).rejects.toThrow('ttlMs must be positive')
  expect(await cache.get('kept')).toBe(1)
  expect(() => new RedisCache(adapter, 'port')).toThrow('options must be an object')
  expect(() => new RedisCache({ get() {} })).toThrow('adapter must be')
  expect(() => new RedisCache(adapter, { defaultTtlMs: -1 })).toThrow('defaultTtlMs must be')
})

it('names the key that holds bad JSON', async () => {
  await client.set('cache:torn', '{"a"')
  await expect(new RedisCache(adapter).get('torn')).rejects.toMatchObject({
    code: 'CORRUPT_ENTRY',
    message: expect.stringContaining('"cache:torn"'),
  })
})

it('takes an ioredis client as the adapter when there is no ttl', async () => {
  const cache = new RedisCache(client)
  await cache.set('direct', 1)
  expect(await cache.get('direct')).toBe(1)
})
