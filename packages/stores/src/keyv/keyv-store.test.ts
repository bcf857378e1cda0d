import KeyvRedis from '@keyv/redis'
import { createCache } from '@stowage/strategies'
import { startRedis } from '@stowage/test-servers'
import Keyv from 'keyv'
import Keyv6 from 'keyv6'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { connect, entryOf, SlowMap } from '../../test/tier-doubles'
import { sharedStoreConformance } from '../testing'
import { KeyvStore } from './keyv-store'

describe.each([
  ['Keyv 5', Keyv],
  ['Keyv 6', Keyv6],
])('KeyvStore over %s', (_, Keyv) => {
  for (const rule of sharedStoreConformance(() => new KeyvStore({ keyv: new Keyv() }))) {
    it(rule.name, rule.run)
  }

  it.each([true, false])(
    'rejects the failures that Keyv hides (emitErrors %s)',
    async (emitErrors) => {
      const store = Object.assign(new SlowMap(), { async clear() {} })
      const keyv = new Keyv({ store, emitErrors })
      const peer = connect(new KeyvStore({ keyv }))
      await peer.set('k', entryOf(1, { tags: ['t'] }))
      const failed = { code: 'UNAVAILABLE' }
      store.set = store.delete = () => Promise.reject(new Error('read-only'))
      await expect(peer.set('k', entryOf(2))).rejects.toMatchObject(failed)
      await expect(peer.delete('k')).rejects.toMatchObject(failed)
      await expect(peer.deleteByTag('t')).rejects.toMatchObject(failed)
      store.failure = new Error('down')
      expect(await peer.value('k')).toBeUndefined()
      expect(peer.errors).toMatchObject([{ ...failed, cause: store.failure }])
      expect(keyv.listeners('error')).toEqual([])
    },
  )
})

describe('KeyvStore over @keyv/redis', () => {
  let redis
  beforeAll(async () => void (redis = await startRedis()), 300_000)
  afterAll(() => redis?.stop())

  function open(prefix) {
    const keyv = new Keyv(new KeyvRedis(redis.url))
    onTestFinished(() => keyv.disconnect())
    return new KeyvStore({ keyv, prefix, timeout: '20s' })
  }

  sharedStoreConformance(() => open(crypto.randomUUID())).forEach((rule) => it(rule.name, rule.run))

  it('shares entries between caches, and lets Redis expire them', async () => {
    const [a, b] = [1, 2].map(() => createCache({ shared: open('shop'), ttl: '1m' }))
    await a.getOrLoad('k', () => ({ at: new Date(5) }))
    expect(await b.get('k')).toEqual({ at: new Date(5) })
    const [name] = await redis.command('keys', '*shop#e:*')
    expect(await redis.command('pttl', name)).toSatisfy((ttl) => ttl > 0 && ttl <= 60_000)
  })

  it('rejects writes that Redis refuses, though the adapter answers as if all were well', async () => {
    const cache = createCache({ shared: open('refused') })
    await cache.set('k', 'old')
    await redis.command('acl', 'setuser', 'default', '-@write')
    onTestFinished(() => redis.command('acl', 'setuser', 'default', '+@all'))
    await expect(cache.set('k', 'new')).rejects.toMatchObject({ code: 'UNAVAILABLE' })
    await expect(cache.delete('k')).rejects.toMatchObject({ code: 'UNAVAILABLE' })
    expect(await cache.getOrLoad('other', () => 'loaded')).toBe('loaded')
  })
})

it('refuses a bare adapter', () => {
  expect(() => new KeyvStore({ keyv: new Map() })).toThrow('keyv must be an instance of Keyv 5.5')
})
