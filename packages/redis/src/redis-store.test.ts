import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { createCache } from '@stowage/strategies'
import { startRedis } from '@stowage/test-servers'
import fc from 'fast-check'
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { eventually } from '../test/eventually'
import { commandCounts, openCache, PATIENT } from '../test/rig'
import { keysAfterSweep, keysOn } from '../test/topologies'
import { RedisStore } from './redis-store'

let server
beforeAll(async () => void (server = await startRedis()))
beforeEach(() => server.command('FLUSHALL'))
afterAll(() => server.stop())

const open = (options?) => openCache(server, { memory: false, ...options })
const subscribers = async () => (await server.command('PUBSUB', 'NUMSUB', 'stowage:bus#0'))[1]

describe('options', () => {
  it.each([
    [{ client: undefined }, 'client must be an ioredis Redis or Cluster, got undefined'],
    [{ client: 'redis://' }, 'client must be'],
    [{ prefix: '' }, 'prefix must be'],
    [{ prefix: '\ud800' }, 'prefix must be'],
    [{ timeout: 0 }, 'timeout must be above 0'],
    [{ timeout: Infinity }, 'timeout must be above 0 and at most a day'],
    [{ leaseTtl: 'soon' }, 'leaseTtl must be milliseconds'],
    [{ maxKeyBytes: '100' }, 'maxKeyBytes must be a positive integer or Infinity, got "100"'],
    [{ serializer: JSON }, 'serializer must be'],
    [{ sweep: 0 }, 'sweep must be'],
    [{ ttl: 1 }, 'unknown option ttl'],
  ])('refuses %o', async (options, message) => {
    const { client } = await open()
    expect(() => new RedisStore({ client, ...options })).toThrow(message)
  })
})

describe('reads', () => {
  it('sends those of one tick as one MGET, also from several caches', async () => {
    const { cache, shared } = await open({ tags: ['t'] })
    const other = createCache({ shared, memory: false })
    const keys = Array.from({ length: 100 }, (_, i) => `k${i}`)
    await Promise.all(keys.map((key) => cache.set(key, key)))
    const readAll = () => Promise.all(keys.map((key, i) => (i % 2 ? cache : other).get(key)))
    await readAll()
    await server.command('CONFIG', 'RESETSTAT')
    expect(await readAll()).toEqual(keys)
    expect((await commandCounts(server)).mget).toBe(1)
    await other.close()
  })

  it('loads and reads a batch past the limits of Lua and of one MGET', async () => {
    const { cache, errors } = await open()
    const keys = Array.from({ length: 8500 }, (_, i) => i)
    const loader = vi.fn((missing) => new Map(missing.map((key) => [key, key])))
    await cache.getOrLoadMany(keys, loader)
    expect([...(await cache.getOrLoadMany(keys, loader)).values()]).toEqual(keys)
    expect(loader).toHaveBeenCalledOnce()
    expect(errors).toEqual([])
  })

  it('sees writes that were called before it and not awaited, in their order', async () => {
    const { cache } = await open()
    const step = fc.tuple(
      fc.constantFrom('set', 'set', 'delete', 'expire', 'deleteByTag', 'clear'),
      fc.constantFrom('a', 'b'),
      fc.constantFrom('a', 'b'),
    )
    const rule = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const model = createCache()
      const run = (target) =>
        [['clear'], ...steps].map(([write, key, tag], i) => target[write](key, i, { tags: [tag] }))
      const writes = Promise.all([...run(cache), ...run(model)])
      const read = (target) => Promise.all(['a', 'b'].map((key) => target.get(key)))
      expect(await read(cache)).toEqual(await read(model))
      await writes
    })
    await fc.assert(rule, { seed: 1, numRuns: 150 })
  })

  it('does not queue a round trip for each write to a hot key', async () => {
    const { cache } = await open()
    await server.command('CONFIG', 'RESETSTAT')
    await Promise.all(Array.from({ length: 2000 }, (_, i) => cache.set('k', i)))
    expect(await cache.get('k')).toBe(1999)
    expect((await commandCounts(server)).publish).toBe(2)
  })
})

describe('keys and values', () => {
  it('keeps any two texts apart', async () => {
    const { cache } = await open()
    const unit = fc.constantFrom(...'%#{}*?[]\\:\n\r\0 u23D8é😀', '\ud83d', '\ude00', '\ufffd')
    const texts = [
      ...new Set([
        ...fc.sample(fc.string({ unit, maxLength: 5 }), { seed: 1, numRuns: 500 }),
        '#',
        '%23',
        '%uD83D',
        '\u2028',
      ]),
    ]
    await Promise.all(texts.map((text) => cache.set(text, text, { tags: [text] })))
    expect(await Promise.all(texts.map((text) => cache.get(text)))).toEqual(texts)
    expect(await keysOn([server], 'stowage:t#*')).toHaveLength(texts.length)
  })

  it('gives a cold process equal values from Redis and then from memory', async () => {
    const values = [
      0,
      '',
      false,
      null,
      NaN,
      1n,
      new Date(5),
      Buffer.from('\n\xff', 'latin1'),
      new Map([[1, new Set([undefined])]]),
    ]
    const writer = await open()
    await Promise.all(values.map((value, i) => writer.cache.set(i, value)))
    const { cache } = await openCache(server)
    const read = async () => [
      ...(await cache.getOrLoadMany(values.keys(), () => new Map())).values(),
    ]
    expect(await read()).toStrictEqual(values)
    expect(await read()).toStrictEqual(values)
    expect(cache.stats()).toMatchObject({ sharedHits: values.length, memoryHits: values.length })
  })

  it.each([1500.5, 30 * 86_400_000, 1e14, 1e300])(
    'stores and expires with a ttl of %d',
    async (ttl) => {
      const { cache } = await open({ ttl, grace: ttl + 60_000 })
      await cache.set('k', 1)
      expect(await cache.getEntry('k')).toMatchObject({ value: 1 })
      await cache.expire('k')
      expect(await cache.getEntry('k')).toMatchObject({ value: 1, stale: true })
    },
  )

  it('lets a copy last no longer than the entry had left', async () => {
    let now = Date.now()
    const clock = { now: () => now }
    await (await open({ clock })).cache.set('k', 1, { ttl: '1m' })
    now += 59_000
    const { cache } = await openCache(server, { clock })
    expect([await cache.get('k'), cache.peek('k')]).toEqual([1, 1])
    now += 1000
    expect([cache.peek('k'), await cache.get('k')]).toEqual([undefined, undefined])
  })

  it.each([
    ['key', 'é'.repeat(51), 1, [], 'maxKeyBytes (100)'],
    ['tag', 'k', 1, ['t'.repeat(101)], 'maxKeyBytes (100)'],
    ['list of tags', 'k', 1, ['a', 'b', 'c'], 'maxTags (2)'],
    ['value', 'k', 'é'.repeat(501), [], 'maxValueBytes (1000)'],
  ])(
    'refuses too large a %s, and still answers a read-through',
    async (_, key, value, tags, limit) => {
      const { cache, errors } = await open({
        store: { maxKeyBytes: 100, maxValueBytes: 1000, maxTags: 2 },
      })
      const refusal = { code: 'TOO_LARGE', message: expect.stringContaining(limit) }
      await expect(cache.set(key, value, { tags })).rejects.toMatchObject(refusal)
      const reads = [cache.getOrLoad(key, () => value, { tags }), cache.getOrLoad('fine', () => 2)]
      expect(await Promise.all(reads)).toEqual([value, 2])
      expect(errors).toMatchObject([refusal])
      await eventually(() => keysOn([server], '*:k#*')).toEqual(['stowage:k#fine'])
    },
  )

  it.each([
    ['text', { serialize: (value) => `<${value}>`, deserialize: (text) => text.slice(1, -1) }],
    [
      'bytes',
      {
        serialize: (value) => new Uint8Array(Buffer.from(value, 'latin1')),
        deserialize: (bytes) => Buffer.from(bytes).toString('latin1'),
      },
    ],
  ])('uses a serializer of %s', async (_, serializer) => {
    const { cache } = await open({ store: { serializer } })
    await cache.getOrLoad('k', () => '\xff\n\0')
    expect(await cache.get('k')).toBe('\xff\n\0')
    const without = await open()
    expect(await without.cache.get('k')).toBeUndefined()
    expect(without.errors[0].message).toContain('written with a serializer')
  })

  const damage = {
    'foreign text': () => 'hello',
    empty: () => '',
    'a newer format': (record) => record.replace('stowage1', 'stowage2'),
    'a tenth format': (record) => record.replace('stowage1', 'stowage10'),
    'cut short': (record) => record.slice(0, -2),
    'cut in its heading': (record) => record.slice(0, 30),
    'of an unknown encoding': (record) => record.replace(' j ', ' z '),
    'not what V8 wrote': (record) => record.replace(' j ', ' v '),
    'without a time': (record) => record.replace(/ \d+ j /, ' 1.2.3 j '),
    'with other tags': (record) => record.replace('[]', '[1]'),
  }
  it.each([...Object.keys(damage), 'a list'])(
    'reports an entry that is %s, and replaces it',
    async (kind) => {
      const { cache, client, errors } = await open()
      await cache.set('k', { old: true })
      const record = await client.getdel('stowage:k#k')
      if (kind === 'a list') await client.lpush('stowage:k#k', record)
      else await client.set('stowage:k#k', damage[kind](record))
      expect(await cache.get('k')).toBeUndefined()
      await eventually(() => errors).toMatchObject([
        { code: 'CORRUPT_ENTRY', message: expect.stringContaining('"k"') },
      ])
      expect(await cache.getOrLoad('k', () => 'new')).toBe('new')
      expect(await cache.get('k')).toBe('new')
    },
  )

  it('recovers from foreign data under the names of its bookkeeping', async () => {
    const { cache, client } = await open({ tags: ['t'] })
    await client.lpush('stowage:m#clear', 'x')
    await client.mset(
      'stowage:t#t',
      'x',
      'stowage:m#sweep',
      'x',
      'stowage:k#k',
      'stowage1 \xff 1 1 a b\n',
    )
    await cache.getOrLoad('k', () => 1)
    expect(await cache.get('k')).toBe(1)
    await cache.clear()
    await eventually(() => keysAfterSweep([server])).toEqual([])
  })
})

describe('closing', () => {
  it('ends the subscriber with the last cache, and leaves the client as it was', async () => {
    const { cache, shared, client } = await open()
    await cache.close()
    const listeners = () => ['ready', 'close'].map((event) => client.listenerCount(event))
    const before = listeners()
    const caches = [1, 2].map(() => createCache({ shared }))
    await caches[0].set('k', 1)
    await caches[0].close()
    await caches[1].set('k', 2)
    await eventually(subscribers).toBe(1)
    await caches[1].close()
    await eventually(subscribers).toBe(0)
    expect(await client.ping()).toBe('PONG')
    expect(listeners()).toEqual(before)
  })

  it('finishes writes under way, then refuses calls while reads still load', async () => {
    const { cache, shared } = await openCache(server)
    await Promise.all([cache.set('k', 1), shared.close(), shared.close()])
    expect(await keysOn([server], '*:k#*')).toEqual(['stowage:k#k'])
    await expect(cache.delete('k')).rejects.toMatchObject({ code: 'CLOSED' })
    expect(await cache.getOrLoad('other', () => 2)).toBe(2)
    expect(cache.stats().linkUp).toBe(false)
    expect(() => createCache({ shared })).toThrow('has been closed')
  })

  it('adds one listener to a client, however many stores share it', async () => {
    const { client } = await open()
    const before = client.listenerCount('ready')
    const caches = Array.from({ length: 12 }, (_, i) =>
      createCache({ shared: new RedisStore({ client, prefix: `p${i}`, ...PATIENT }) }),
    )
    expect(client.listenerCount('ready')).toBe(before)
    await Promise.all(caches.map((cache) => cache.close()))
  })

  it('opens nothing for a lazy client until the first call', async () => {
    const { cache, client, events } = await open({
      client: { lazyConnect: true, enableOfflineQueue: false },
      broken: true,
    })
    await new Promise(setImmediate)
    expect(client.status).toBe('wait')
    await cache.set('k', 1)
    expect([await cache.get('k'), events]).toEqual([1, []])
  })

  it('lets a script end that closes only its client, with CJS and ESM copies mixed', async () => {
    const script = `
      const { RedisStore } = require('@stowage/redis')
      const client = new (require('ioredis5'))(${server.port}, '${server.host}')
      import('@stowage/strategies').then(async ({ createCache }) => {
        const cache = createCache({ shared: new RedisStore({ client, timeout: '1h' }), memory: false })
        await cache.getOrLoad('k', () => new Date(0), { ttl: '1h' })
        console.log(await cache.get('k'))
        await cache.clear()
        await client.quit()
      })`
    const output = await promisify(execFile)(process.execPath, ['-e', script], {
      cwd: import.meta.dirname,
      env: { ...process.env, FORCE_COLOR: '0' },
      timeout: 20_000,
    })
    expect(output).toEqual({ stdout: '1970-01-01T00:00:00.000Z\n', stderr: '' })
  })
})
