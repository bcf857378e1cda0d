import { RedisStore } from '@stowage/redis'
import { MemorySharedStore } from '@stowage/stores/testing'
import { createCache } from '@stowage/strategies'
import { startRedis } from '@stowage/test-servers'
import { Redis } from 'ioredis'
import { expect, it, onTestFinished, vi } from 'vitest'
import { fleetOf, idOf, keysAsked, manual, settle, ship } from '../test/origin'
import { ProjectedLazyMap, ProjectedMap, ProjectedValue } from './index'

const over = (cache, values) => new ProjectedLazyMap({ key: idOf, values, delay: 0, cache })

/** A shared tier whose deletes and clears first wait for `before`. */
function hampered(before) {
  const store = new MemorySharedStore()
  return {
    connect(listener) {
      const connection = store.connect(listener)
      return {
        ...connection,
        delete: (key) => before().then(() => connection.delete(key)),
        clear: () => before().then(() => connection.clear()),
      }
    },
  }
}

it("follows the cache's ttl, and counts warm reads as hits", async () => {
  let now = 0
  const cache = createCache({ ttl: 100, clock: { now: () => now } })
  const map = over(cache, fleetOf())
  await map.getByKey('a')
  now = 99
  expect([map.getByKey('a'), map.peek('a')]).toEqual([ship('a'), ship('a')])
  expect(cache.stats()).toMatchObject({ hits: 1, misses: 1 })
  now = 100
  expect(await map.getByKey('a')).toEqual(ship('a', 2))
})

it.each(['getByKey', 'refresh'])('lets a write to the cache itself overtake a %s', async (read) => {
  const { calls, load } = manual()
  const cache = createCache({ tags: ['ships'] })
  const map = over(cache, load)
  const before = map[read]('a')
  await settle()
  await cache.deleteByTag('ships')
  const after = map[read]('a')
  await settle()
  calls[1].resolve([ship('a', 2)])
  await after
  calls[0].resolve([ship('a')])
  expect([await before, map.peek('a')]).toEqual([ship('a'), ship('a', 2)])
  expect(cache.watchedKeys()).toEqual([])
})

it("aborts the loader on the cache's timeout", async () => {
  const { calls, load } = manual()
  const read = over(createCache({ timeout: 5 }), load).getByKey('a')
  await expect(read).rejects.toMatchObject({ code: 'TIMEOUT' })
  await settle()
  expect(calls[0].signal.aborted).toBe(true)
})

it('clears only its own namespace', async () => {
  const cache = createCache()
  const [tugs, ferries] = ['tugs', 'ferries'].map((name) => over(cache.namespace(name), fleetOf()))
  await Promise.all([tugs.getByKey('a'), ferries.getByKey('a')])
  await tugs.clear()
  expect([tugs.peek('a'), ferries.peek('a')]).toEqual([undefined, ship('a')])
})

it.each(['delete', 'clear'])('holds a read back until an unawaited %s is done', async (write) => {
  const map = over(createCache({ shared: hampered(settle) }), fleetOf())
  await map.getByKey('a')
  map[write]('a')
  expect(await map.getByKey('a')).toEqual(ship('a', 2))
})

it.each(['delete', 'clear'])('reports a failed %s, awaited or not', async (write) => {
  const failure = new Error('tier down')
  const onError = vi.fn()
  const map = over(
    createCache({ shared: hampered(() => Promise.reject(failure)), onError }),
    fleetOf(),
  )
  map[write]('a')
  await settle()
  expect(onError.mock.calls).toEqual([[failure]])
  await expect(map[write]('a')).rejects.toBe(failure)
  expect(await map.getByKey('a')).toEqual(ship('a'))
})

it('refuses a key that a Cache cannot hold', () => {
  const map = over(createCache(), fleetOf().mockRejectedValue(new Error('storm')))
  expect(() => map.getByKeys(['a', {}])).toThrow('key must be a string or a number')
  expect(() => map.delete({})).toThrow('key must be a string or a number')
  return settle().then(settle)
})

it('shares loads and invalidation through Redis, for all three classes', async () => {
  const server = await startRedis()
  onTestFinished(() => server.stop())
  const values = fleetOf()
  const [here, there] = [0, 1].map(() => {
    const client = new Redis(server.url)
    const patient = { timeout: '50s', linkTimeout: '100s', leaseTtl: '50s' }
    const cache = createCache({ shared: new RedisStore({ client, prefix: 'port', ...patient }) })
    onTestFinished(() => cache.close().finally(() => client.disconnect()))
    return {
      lazy: over(cache.namespace('lazy'), values),
      map: new ProjectedMap({ key: idOf, values: () => values(['m']), cache }),
      value: new ProjectedValue({ value: () => values(['v']), cache }),
    }
  })
  const read = async ({ lazy, map, value }) => [
    await lazy.getByKeys(['a', 'b']),
    await map.getByKey('m'),
    await value.get(),
  ]
  expect(await read(here)).toEqual(await read(there))
  expect(keysAsked(values)).toEqual([['a', 'b'], ['m'], ['v']])

  await Promise.all([here.lazy.delete('a'), here.map.clear(), here.value.clear()])
  const held = () => [there.lazy.peek('a'), there.map.peek('m'), there.value.peek()].filter(Boolean)
  await vi.waitFor(() => expect(held()).toEqual([]), 10_000)
  expect(await read(there)).toEqual([[ship('a', 4), ship('b')], ship('m', 5), [ship('v', 6)]])
})
