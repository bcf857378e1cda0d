import 'reflect-metadata'
import keyvTestSuite from '@keyv/test-suite'
import { CACHE_MANAGER, CacheModule } from '@nestjs/cache-manager'
import { NestFactory } from '@nestjs/core'
import { createCache } from '@stowage/strategies'
import { createCache as createManager } from 'cache-manager'
import Keyv from 'keyv'
import Keyv6 from 'keyv6'
import * as vitest from 'vitest'
import { MemorySharedStore } from '../testing'
import { KeyvAdapter } from './keyv-adapter'

const { afterEach, describe, expect, it, vi } = vitest

afterEach(() => vi.useRealTimers())

describe.each([
  ['memory', {}],
  ['a shared tier', { memory: false, shared: new MemorySharedStore() }],
])('@keyv/test-suite on %s', (_, options) => {
  const cache = createCache(options)
  keyvTestSuite(vitest, Keyv, () => new KeyvAdapter(cache))
})

describe.each([
  ['Keyv 5', Keyv],
  ['Keyv 6', Keyv6],
])('under %s', (_, Keyv) => {
  it("clears its own namespace, and none of the cache's other keys", async () => {
    const cache = createCache()
    const [a, b] = ['a', undefined].map(
      (namespace) => new Keyv({ store: new KeyvAdapter(cache), namespace }),
    )
    await Promise.all([a.set('k', 1), b.set('k', 2), cache.set('k', 3)])
    await a.clear()
    expect([await a.get('k'), await b.get('k')]).toEqual([undefined, 2])
    await b.clear()
    expect([await b.get('k'), await cache.get('k')]).toEqual([undefined, 3])
  })

  it("uses Keyv's ttl, or else the cache's, and never serves a stale entry", async () => {
    vi.useFakeTimers()
    const keyv = new Keyv(new KeyvAdapter(createCache({ ttl: '1m', grace: '1h' })))
    await keyv.set('own', 1, 120_000)
    await keyv.set('default', 2)
    vi.advanceTimersByTime(60_000)
    expect([await keyv.has('own'), await keyv.has('default')]).toEqual([true, false])
    vi.advanceTimersByTime(60_001)
    expect(await keyv.get(['own', 'default'])).toEqual([undefined, undefined])
  })
})

it("is a store for cache-manager, within the cache's bound", async () => {
  const cache = createCache({ memory: { maxEntries: 10 } })
  const manager = createManager({ stores: [new Keyv(new KeyvAdapter(cache))], ttl: 60_000 })
  const load = vi.fn(async () => ({ name: 'Ada' }))
  for (let i = 0; i < 2; i++) expect(await manager.wrap('user', load)).toEqual({ name: 'Ada' })
  expect(load).toHaveBeenCalledOnce()
  expect(await manager.ttl('user')).toBeGreaterThan(Date.now())
  await manager.del('user')
  await manager.mset([...'ab'].map((key) => ({ key, value: key })))
  expect(await manager.mget(['a', 'user', 'b'])).toEqual(['a', undefined, 'b'])
  for (let i = 0; i < 100; i++) await manager.set(`k${i}`, i)
  expect(cache.stats().size).toBe(10)
})

it("is a store for NestJS's CacheModule, where a delete in one app reaches another's memory", async () => {
  const shared = new MemorySharedStore()
  const caches = [createCache({ shared }), createCache({ shared })]
  const start = (cache) => {
    const module = CacheModule.register({ stores: [new KeyvAdapter(cache)], ttl: 60_000 })
    return NestFactory.createApplicationContext(module, { logger: false, abortOnError: false })
  }
  const apps = await Promise.all(caches.map(start))
  const [a, b] = apps.map((app) => app.get(CACHE_MANAGER))
  await a.set('k', { n: 1 })
  expect([await b.get('k'), await b.get('k')]).toEqual([{ n: 1 }, { n: 1 }])
  expect(caches[1].stats()).toMatchObject({ sharedHits: 1, memoryHits: 1 })
  await a.del('k')
  expect(await b.get('k')).toBeUndefined()
  await Promise.all(apps.map((app) => app.close()))
})

it('refuses what is not a cache', () => {
  expect(() => new KeyvAdapter(new Map())).toThrow('cache must be what createCache returns')
})
