import { createCache } from '@stowage/strategies'
import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { connect, entryOf, SlowMap } from '../../test/tier-doubles'
import { sharedStoreConformance } from '../testing'
import { KeyValueStore } from './key-value-store'

const HOUR = 3_600_000
const lasting = (life, fields = {}) =>
  entryOf('value', { freshUntil: Date.now() + life, expiresAt: Date.now() + life, ...fields })
const settle = () => new Promise((resolve) => setImmediate(resolve))
const useFakeTime = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })

afterEach(() => vi.useRealTimers())

const backends = {
  'a Map': () => ({ store: new Map() }),
  'an asynchronous store that can be listed': () => ({
    store: new SlowMap(),
    methods: { keys: 'keys' },
  }),
  'a store of bytes with other method names': () => {
    const map = new Map()
    const utf8 = (key) => Buffer.from(key).toString('hex')
    const store = {
      fetch: async (key) => map.get(utf8(key)) ?? null,
      put: async (key, text) => map.set(utf8(key), Buffer.from(text)),
      del: async (key) => map.delete(utf8(key)),
    }
    return { store, methods: { get: 'fetch', set: 'put', delete: 'del' } }
  },
  'functions over a store that parses JSON': () => {
    const map = new Map()
    const set = (key, text) => map.set(key, JSON.parse(text))
    return { methods: { get: (key) => map.get(key), set, delete: (key) => map.delete(key) } }
  },
}

describe.each(Object.entries(backends))('KeyValueStore over %s', (_, options) => {
  for (const rule of sharedStoreConformance(() => new KeyValueStore(options()))) {
    it(rule.name, rule.run)
  }
})

const writes = {
  set: (peer) => peer.set('k', entryOf('new')),
  delete: (peer) => peer.delete('k'),
  expire: (peer) => peer.expire('k', Date.now(), 0),
  deleteByTag: (peer) => peer.deleteByTag('t'),
  clear: (peer) => peer.clear(),
}

describe.each(Object.entries(writes))(
  'a load whose backend set is slow, and a later %s',
  (name, write) => {
    async function commitSlowly(backend, peer) {
      const lease = await peer.lease('k', { tags: ['t'] })
      const slow = backend.hold('set', '#e:k')
      const commit = lease.commit(lasting(HOUR / 60, { value: 'old', tags: ['t'] }))
      await slow.reached
      return { commit, release: slow.release }
    }

    it('take effect in that order', async () => {
      const store = new SlowMap()
      const peer = connect(new KeyValueStore({ store }))
      const { commit, release } = await commitSlowly(store, peer)
      const writing = write(peer)
      await settle()
      release()
      await Promise.all([commit, writing])
      expect(await peer.value('k')).toBe(name === 'set' ? 'new' : undefined)
    })

    it('never serve the load, even if it lands after its deadline', async () => {
      useFakeTime()
      const store = new SlowMap()
      const peer = connect(new KeyValueStore({ store, timeout: 100 }))
      const { release } = await commitSlowly(store, peer)
      await vi.advanceTimersByTimeAsync(100)
      await write(peer)
      release()
      await vi.advanceTimersByTimeAsync(1000)
      expect(store.map.get('stowage#e:k')).toContain('old')
      expect(await peer.value('k')).toBeUndefined()
    })

    it('never serve the load, even if the write is from another process', async () => {
      const store = new SlowMap()
      const [here, there] = [1, 2].map(() => connect(new KeyValueStore({ store })))
      const { commit, release } = await commitSlowly(store, here)
      await write(there)
      release()
      await commit
      expect([await here.value('k'), await there.value('k')]).toEqual([undefined, undefined])
    })

    it('refuse the commit, if another process wrote during the load', async () => {
      const store = new Map()
      const [here, there] = [1, 2].map(() => connect(new KeyValueStore({ store })))
      const lease = await here.lease('k', { tags: ['t'] })
      await write(there)
      expect(await lease.held()).toBe(false)
      expect(await lease.commit(entryOf('old', { tags: ['t'] }))).toBe(false)
      expect(await here.value('k')).toBe(name === 'set' ? 'new' : undefined)
    })
  },
)

describe('order', () => {
  it('ends as a Map would, whatever order the backend answers in', async () => {
    const key = fc.constantFrom('a', 'b')
    const tag = fc.constantFrom('x', 'y')
    const step = fc.oneof(
      fc.tuple(fc.constant('set'), key, tag),
      fc.tuple(fc.constant('set'), key, tag),
      fc.tuple(fc.constant('delete'), key),
      fc.tuple(fc.constant('deleteByTag'), tag),
      fc.tuple(fc.constantFrom('clear', 'prune')),
      fc.tuple(fc.constant('read'), key),
    )
    const property = fc.asyncProperty(fc.array(step), fc.scheduler(), async (steps, scheduler) => {
      const map = new Map()
      const later =
        (method) =>
        (...args) =>
          scheduler.schedule(Promise.resolve()).then(() => map[method](...args))
      const methods = Object.fromEntries(['get', 'set', 'delete', 'keys'].map((m) => [m, later(m)]))
      const store = new KeyValueStore({ methods, timeout: Infinity })
      const peer = connect(store)
      const model = new Map()
      const calls = steps.map(([method, name, tag], value) => {
        if (method === 'prune') return store.prune()
        if (method === 'read') return peer.read([name])
        if (method === 'set') model.set(name, { value, tag })
        else if (method === 'delete') model.delete(name)
        else for (const [k, held] of model) if (!name || held.tag === name) model.delete(k)
        return peer[method](name, entryOf(value, { tags: [tag] }))
      })
      await scheduler.waitFor(Promise.all(calls))
      for (const k of 'ab') expect(await scheduler.waitFor(peer.value(k))).toBe(model.get(k)?.value)
      await scheduler.waitFor(peer.close())
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })

  it('stores every load of a cold start, though all miss the same tokens', async () => {
    const peer = connect(new KeyValueStore({ store: new SlowMap() }))
    const keys = [...'abcdefgh']
    const leases = await Promise.all(keys.map((key) => peer.lease(key, { tags: ['t'] })))
    await Promise.all(leases.map((lease, i) => lease.commit(entryOf(keys[i], { tags: ['t'] }))))
    expect((await peer.read(keys)).map((entry) => entry?.value)).toEqual(keys)
  })

  it('lets two processes load one key, and keeps the first result unless the other is forced', async () => {
    const store = new Map()
    const [a, b, c] = [1, 2, 3].map(() => connect(new KeyValueStore({ store })))
    const leases = [await a.lease('k'), await b.lease('k'), await c.lease('k', { force: true })]
    const stored = []
    for (const [i, lease] of leases.entries()) stored.push(await lease.commit(entryOf(i)))
    expect(stored).toEqual([true, false, true])
    expect(await a.value('k')).toBe(2)
  })

  it('does not let a slow renewal of a token bring back a deleted tag', async () => {
    useFakeTime()
    const store = new SlowMap()
    const peer = connect(new KeyValueStore({ store, timeout: 100 }))
    await peer.set('old', entryOf(1, { tags: ['t'] }))
    const slow = store.hold('set', '#t:t')
    const renewal = peer.set('k', lasting(9 * HOUR, { tags: ['t'] })).catch((error) => error.code)
    await vi.advanceTimersByTimeAsync(100)
    expect(await renewal).toBe('UNAVAILABLE')
    await peer.deleteByTag('t')
    slow.release()
    await vi.advanceTimersByTimeAsync(1000)
    expect(await peer.value('old')).toBeUndefined()
  })
})

describe('under createCache', () => {
  it('loads once for all the caches of one store, and drops their copies on a write', async () => {
    const shared = new KeyValueStore({ store: new SlowMap() })
    const caches = [1, 2, 3].map(() => createCache({ shared }))
    const load = vi.fn(async () => 'loaded')
    const read = () => Promise.all(caches.map((cache) => cache.getOrLoad('k', load)))
    expect([await read(), load.mock.calls.length]).toEqual([Array(3).fill('loaded'), 1])
    await caches[0].set('k', 'set')
    expect(await read()).toEqual(Array(3).fill('set'))
  })

  it("serves a copy that another process has replaced only for memory's own ttl", async () => {
    useFakeTime()
    const store = new Map()
    const open = () => createCache({ shared: new KeyValueStore({ store }), memory: { ttl: '5s' } })
    const [here, there] = [open(), open()]
    await here.set('k', 'old')
    await there.set('k', 'new')
    vi.advanceTimersByTime(4999)
    expect([await here.get('k'), here.stats().linkUp]).toEqual(['old', true])
    vi.advanceTimersByTime(1)
    expect(await here.get('k')).toBe('new')
  })
})

describe('a failing store', () => {
  it('rejects each write, and reports a load but lets it through', async () => {
    const store = new SlowMap()
    store.failure = new Error('down')
    const peer = connect(new KeyValueStore({ store }))
    for (const write of Object.values(writes)) {
      await expect(write(peer)).rejects.toMatchObject({ code: 'UNAVAILABLE', cause: store.failure })
    }
    expect(await peer.value('k')).toBeUndefined()
    expect(await (await peer.lease('k')).commit(entryOf(1))).toBe(true)
    expect(peer.errors.map(({ code }) => code)).toEqual(['UNAVAILABLE', 'UNAVAILABLE'])
    expect(peer.links).toEqual([])
  })

  it('still voids a load on a write', async () => {
    const store = new SlowMap()
    store.failure = new Error('down')
    const peer = connect(new KeyValueStore({ store }))
    const lease = await peer.lease('k')
    await peer.delete('k').catch(() => {})
    expect(await lease.commit(entryOf(1))).toBe(false)
  })

  it('costs a load one deadline, then none for a second, then recovers', async () => {
    useFakeTime()
    const store = new SlowMap()
    const peer = connect(new KeyValueStore({ store, timeout: 100 }))
    await peer.set('k', entryOf(1))
    store.hold('get')
    const read = peer.value('k')
    await vi.advanceTimersByTimeAsync(100)
    expect(await read).toBeUndefined()
    expect(await (await peer.lease('k')).commit(entryOf(2))).toBe(true)
    expect(peer.errors.map(String)).toEqual([
      'StowageError: KeyValueStore: the store did not answer within 100 ms.',
    ])
    await vi.advanceTimersByTimeAsync(1000)
    expect(await peer.value('k')).toBe(1)
    expect(peer.breakers).toEqual(['open', 'half-open', 'closed'])
    expect(vi.getTimerCount()).toBe(0)
  })

  it('echoes a rejected write that lands after all', async () => {
    useFakeTime()
    const store = new SlowMap()
    const peer = connect(new KeyValueStore({ store, timeout: 100 }))
    const slow = store.hold('delete')
    const outcome = peer.delete('k').catch((error) => error.code)
    await vi.advanceTimersByTimeAsync(100)
    expect([await outcome, peer.changes]).toEqual(['UNAVAILABLE', []])
    slow.release()
    await settle()
    expect(peer.changes).toEqual([{ type: 'delete', key: 'k' }])
  })

  it('refuses a value that has no text, and keeps the old one', async () => {
    const peer = connect(new KeyValueStore({ store: new Map() }))
    await peer.set('k', entryOf('old'))
    await expect(
      peer.set(
        'k',
        entryOf(() => {}),
      ),
    ).rejects.toMatchObject({ code: 'UNSERIALIZABLE' })
    expect(await peer.value('k')).toBe('old')
  })
})

describe('room', () => {
  it('gives each item a whole ttl, and keeps tokens ahead of their entries', async () => {
    useFakeTime()
    const store = new SlowMap()
    const peer = connect(new KeyValueStore({ store }))
    await peer.set('brief', lasting(1500.5, { tags: ['t'] }))
    await (await peer.lease('long', { tags: ['t'] })).commit(lasting(720 * HOUR, { tags: ['t'] }))
    await (await peer.lease('endless')).commit(lasting(Infinity))
    expect(Object.fromEntries(store.ttls)).toEqual({
      'stowage#all': undefined,
      'stowage#t:t': 1440 * HOUR,
      'stowage#k:brief': 1501,
      'stowage#e:brief': 1501,
      'stowage#k:long': 1440 * HOUR,
      'stowage#e:long': 720 * HOUR,
      'stowage#k:endless': undefined,
      'stowage#e:endless': undefined,
    })
  })

  it('is given back by a read of a dead entry, and by a load that stores nothing', async () => {
    const store = new Map()
    const peer = connect(new KeyValueStore({ store }))
    await peer.set('k', entryOf(1, { tags: ['t'] }))
    await peer.deleteByTag('t')
    await peer.value('k')
    await (await peer.lease('failed')).release()
    await (await peer.lease('absent')).commit(undefined)
    await peer.close()
    expect([...store.keys()]).toEqual(['stowage#all'])
  })

  it('is given back without reads when the store can be listed', async () => {
    useFakeTime()
    const store = new Map()
    const peer = connect(new KeyValueStore({ store, methods: { keys: 'keys' } }))
    for (let i = 0; i < 250; i++) await peer.set(`k${i}`, lasting(5000, { tags: [`t${i}`] }))
    await peer.set('kept', lasting(Infinity, { tags: ['t0'] }))
    await vi.advanceTimersByTimeAsync(2 * HOUR)
    const left = ['stowage#all', 'stowage#e:kept', 'stowage#k:kept', 'stowage#t:t0']
    expect([...store.keys()].sort()).toEqual(left)
    expect(await peer.value('kept')).toBe('value')
  })

  it("is given back by clear, which spares others' keys", async () => {
    const store = new Map([['shop', 'theirs']])
    const open = (prefix) =>
      connect(new KeyValueStore({ store, prefix, methods: { keys: 'keys' } }))
    const [ours, theirs] = [open('shop'), open('shop:e')]
    for (const peer of [ours, theirs]) await peer.set('k', entryOf(1))
    await ours.clear()
    expect([...store.keys()]).toEqual(['shop', 'shop:e#all', 'shop:e#k:k', 'shop:e#e:k'])
  })

  it('leaves no timer once closed, and then refuses calls', async () => {
    useFakeTime()
    const peer = connect(new KeyValueStore({ store: new Map(), methods: { keys: 'keys' } }))
    await peer.set('k', entryOf(1))
    await peer.close()
    expect(vi.getTimerCount()).toBe(0)
    await expect(peer.read(['k'])).rejects.toMatchObject({ code: 'CLOSED' })
  })
})

it.each([
  [{}, 'methods.get must be a function or the name of the store\'s method, got "get"'],
  [{ store: { get() {}, set() {}, del() {} } }, 'methods.delete must be'],
  [{ store: new Map(), methods: { remove: 'delete' } }, 'unknown option remove'],
  [{ store: new Map(), methods: { keys: 'list' } }, 'methods.keys must be'],
  [{ store: new Map(), prefix: 'a#b' }, 'prefix must be a non-empty string without #'],
  [{ store: new Map(), timeout: 0 }, 'timeout must be above 0, got 0'],
  [{ store: new Map(), timeout: 'soon' }, 'timeout must be milliseconds'],
  [{ store: new Map(), timout: 5 }, 'unknown option timout'],
])('refuses the options %o', (options, message) => {
  expect(() => new KeyValueStore(options)).toThrow(message)
})
