import calculateSlot from 'cluster-key-slot'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { eventually } from './eventually'
import { beginLoad, openCache, ownProxy } from './rig'
import { keysAfterSweep, topologies } from './topologies'

it('follows a Sentinel failover, with its entries and its notices', async () => {
  const redis = await topologies.Sentinel()
  onTestFinished(redis.stop)
  const a = await openCache(redis.target, { store: { timeout: 500 } })
  const b = await openCache(redis.target)
  await b.cache.set('k', 'old', { tags: ['t'] })
  await b.client.wait(1, 10_000)
  await eventually(() => a.cache.get('k')).toBe('old')

  const failover = redis.failover()
  await eventually(() => a.cache.stats().linkUp).toBe(false)
  expect(await a.cache.getOrLoad('other', () => 'loaded')).toBe('loaded')
  await failover
  await eventually(() => a.cache.stats().linkUp).toBe(true)
  await eventually(async () => (await a.cache.get('k'), a.cache.peek('k'))).toBe('old')
  await b.cache.deleteByTag('t')
  await eventually(() => a.cache.peek('k')).toBeUndefined()
  expect(await a.cache.get('k')).toBeUndefined()
})

describe('on a Cluster', () => {
  let redis
  beforeAll(async () => void (redis = await topologies.Cluster()))
  afterAll(() => redis.stop())
  const total = async (field) => {
    const stats = await Promise.all(redis.servers.map((server) => server.command('INFO', 'all')))
    return stats.reduce(
      (sum, text) => sum + Number(RegExp(`${field}\\D+(\\d+)`).exec(text)?.[1] ?? 0),
      0,
    )
  }

  it.each([6, 5])(
    'loses no write while slots move under load, through ioredis %i',
    async (major) => {
      const prefix = `moving${major}`
      const options = { store: { prefix }, client: { major }, memory: false, tags: ['t'] }
      const { cache, errors } = await openCache(redis.target, options)
      const slow = await beginLoad(cache, 'slow', { tags: ['u'] })
      const redirected = await total('errorstat_ASK')
      let moving = true
      let rounds = 0
      const traffic = (async () => {
        for (; moving; rounds++) {
          await cache.set('k', rounds)
          expect(await cache.get('k')).toBe(rounds)
          await cache.delete('k')
          expect(await cache.getOrLoad('k', () => 'loaded')).toBe('loaded')
          expect(await cache.get('k')).toBe('loaded')
        }
      })()
      const aFewRounds = (from = rounds) =>
        Promise.race([traffic, eventually(() => rounds).toBeGreaterThan(from + 2)])
      for (const name of ['k#slow', 't#t', 'm#clear', 'k#k']) {
        await redis.moveSlot(calculateSlot(`${prefix}:${name}`), () => aFewRounds())
        await aFewRounds()
      }
      moving = false
      await traffic
      await slow.finish('stored')
      expect(await cache.get('slow')).toBe('stored')
      expect(await total('errorstat_ASK')).toBeGreaterThan(redirected)
      expect(errors).toEqual([])
    },
  )

  it.each([6, 5])(
    'leaves no rejection unhandled when a redirected read loses its connection, through ioredis %i',
    async (major) => {
      const proxies = await Promise.all(redis.servers.map(ownProxy))
      const nodes = proxies.map(({ host, port }) => ({ host, port }))
      const natMap = Object.fromEntries(
        redis.nodes.map(({ host, port }, i) => [`${host}:${port}`, nodes[i]]),
      )
      const options = {
        store: { prefix: `asking${major}` },
        client: { major, cluster: { natMap } },
        memory: false,
      }
      const { cache, client } = await openCache({ nodes }, options)
      const unhandled = vi.fn()
      process.on('unhandledRejection', unhandled)
      onTestFinished(() => void process.off('unhandledRejection', unhandled))
      await cache.set('k', 1)
      const slot = calculateSlot(`asking${major}:k#k`)
      const owner = nodes.findIndex(({ port }) => client.slots[slot][0].endsWith(`:${port}`))
      const target = proxies[(owner + 1) % 3]
      await redis.moveSlot(slot, async () => {
        await cache.get('k')
        const node = client.nodes().find(({ options }) => options.port === target.port)
        target.blackHole()
        const read = cache.get('k')
        await eventually(() =>
          node.commandQueue.toArray().map(({ command }) => command.name),
        ).toContain('asking')
        target.cut()
        target.restore()
        await read
      })
      expect(await cache.get('k')).toBe(1)
      expect(unhandled).not.toHaveBeenCalled()
    },
  )

  it('writes tagged batches, and reads them in about one round trip per node', async () => {
    const { cache, errors, client } = await openCache(redis.target, {
      memory: false,
      tags: ['a', '{b}'],
    })
    const keys = Array.from({ length: 300 }, (_, i) => `{user}:${i}`)
    const read = () =>
      cache.getOrLoadMany(keys, (missing) => new Map(missing.map((key) => [key, key])))
    await read()
    await read()
    const writes = client
      .nodes()
      .map(({ stream }) => [vi.spyOn(stream, '_write'), vi.spyOn(stream, '_writev')])
    expect([...(await read()).values()]).toEqual(keys)
    expect(writes.map(([one, many]) => one.mock.calls.length + many.mock.calls.length)).toEqual([
      1, 1, 1,
    ])
    expect(cache.stats().loads).toBe(1)
    expect(errors).toEqual([])
  })

  it("tells a commit that a tag was deleted after the commit's check of it", async () => {
    const store = { prefix: 'between' }
    const a = await openCache(redis.target, { store, tags: ['t'] })
    const b = await openCache(redis.target, { store, tags: ['t'] })
    const load = await beginLoad(a.cache, 'k')
    const send = a.client.sendCommand.bind(a.client)
    let deleted
    a.client.sendCommand = (command) => {
      if (!command.args.some((arg) => String(arg).includes('"type":"load"'))) return send(command)
      void (deleted ??= b.cache.deleteByTag('t')).then(() => send(command))
      return command.promise
    }
    const stored = []
    a.cache.on('change', ({ type }) => stored.push(type))
    expect(await load.finish('overtaken')).toBe('overtaken')
    expect(deleted).toBeDefined()
    expect(stored).not.toContain('load')
    expect(await a.cache.get('k')).toBeUndefined()
    expect(await b.cache.getOrLoad('k', () => 'new')).toBe('new')
  })

  it('subscribes anew, and empties memory, when its subscriber is cut', async () => {
    const store = { prefix: 'cut' }
    const a = await openCache(redis.target, { store })
    const b = await openCache(redis.target, { store })
    await a.cache.set('k', 'old')
    await Promise.all(
      redis.servers.map((server) => server.command('CLIENT', 'KILL', 'TYPE', 'pubsub')),
    )
    await eventually(() => a.events).toEqual(['down', 'up'])
    expect(a.cache.peek('k')).toBeUndefined()
    await a.cache.set('k', 'again')
    await b.cache.delete('k')
    await eventually(() => a.cache.peek('k')).toBeUndefined()
  })

  it('reports a key of the wrong type, and replaces it', async () => {
    const { cache, client, errors } = await openCache(redis.target, {
      store: { prefix: 'typed' },
      memory: false,
    })
    await client.lpush('typed:k#k', 'foreign')
    expect(await cache.getOrLoad('k', () => 'loaded')).toBe('loaded')
    expect(await cache.get('k')).toBe('loaded')
    expect(errors).toMatchObject([{ code: 'CORRUPT_ENTRY' }])
  })

  it('sweeps every master', async () => {
    const { cache } = await openCache(redis.target, { store: { prefix: 'swept' }, ttl: Infinity })
    await Promise.all(Array.from({ length: 30 }, (_, i) => cache.set(i, i, { tags: [`t${i}`] })))
    await cache.clear()
    await eventually(() => keysAfterSweep(redis.servers, 'swept:*')).toEqual([])
  })

  it('connects a lazy client at the first call', async () => {
    const client = { cluster: { lazyConnect: true } }
    const { cache, events } = await openCache(redis.target, {
      store: { prefix: 'lazy' },
      client,
      broken: true,
    })
    await cache.set('k', 1)
    expect([cache.peek('k'), events]).toEqual([1, []])
  })
})
