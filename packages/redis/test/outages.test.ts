import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { eventually } from './eventually'
import { beginLoad, commandCounts, openCache, ownProxy, ownServer } from './rig'

const UNAVAILABLE = { code: 'UNAVAILABLE' }
const hasty = { timeout: 300, breakerCooldown: 100 }
const works = (cache) =>
  eventually(() => cache.set('probe', 1).then(() => cache.stats(), String)).toMatchObject({
    breaker: 'closed',
    linkUp: true,
  })

describe.each([6, 5])('through ioredis %i', (major) => {
  it.each([
    ['stopped', 'stop', 'restart'],
    ['frozen', 'freeze', 'thaw'],
  ])('with Redis %s, reads load, writes reject, and both recover', async (_, fail, mend) => {
    const server = await ownServer()
    const store = { ...hasty, breakerCooldown: 1000 }
    const { cache, errors, events } = await openCache(server, {
      store,
      client: { major },
      memory: false,
    })
    await server[fail]()
    for (const n of [1, 2, 3]) expect(await cache.getOrLoad('k', () => n)).toBe(n)
    expect(errors).toContainEqual(
      expect.objectContaining({
        ...UNAVAILABLE,
        message: expect.stringContaining('within 300 ms'),
      }),
    )
    expect(cache.stats()).toMatchObject({ breaker: 'open', errors: errors.length })
    await expect(cache.set('k', 'lost')).rejects.toThrow('the circuit breaker is open')
    for (const write of ['delete', 'expire', 'deleteByTag', 'clear']) {
      await expect(cache[write]('k')).rejects.toMatchObject(UNAVAILABLE)
    }

    await server[mend]()
    await works(cache)
    expect(events).toEqual(expect.arrayContaining(['open', 'closed']))
    expect(await cache.get('k')).toBeUndefined()
  })

  it('starts with Redis down, and joins when it comes up', async () => {
    const server = await ownServer()
    await server.stop()
    const { cache, errors, client } = await openCache(server, {
      store: hasty,
      client: { major },
      broken: true,
    })
    expect(await cache.getOrLoad('k', () => 'loaded')).toBe('loaded')
    await expect(cache.set('k', 'lost')).rejects.toMatchObject(UNAVAILABLE)
    expect(cache.stats().linkUp).toBe(false)
    expect(errors[0]).toMatchObject(UNAVAILABLE)
    expect(client.offlineQueue).toHaveLength(0)
    await server.restart()
    await works(cache)
    expect(await cache.get('k')).toBeUndefined()
  })

  it('does not let a set that is sent again after a reconnect undo a later delete', async () => {
    const server = await ownServer()
    const proxy = await ownProxy(server)
    const a = await openCache(proxy, { store: { timeout: 2000 }, client: { major } })
    const b = await openCache(server, { memory: false })
    await a.cache.set('k', 'first')
    const data = proxy.links.find((link) => !link.subscriber)
    data.blackHole('replies')
    const set = a.cache.set('k', 'second').catch((error) => error)
    await eventually(() => b.cache.get('k')).toBe('second')
    await b.cache.delete('k')
    data.cut()
    expect(await set).toMatchObject(UNAVAILABLE)
    await a.client.ping()
    expect([await a.cache.get('k'), await b.cache.get('k')]).toEqual([undefined, undefined])
  })

  it('confirms a set and a commit whose replies a reconnect lost', async () => {
    const server = await ownServer()
    const proxy = await ownProxy(server)
    const a = await openCache(proxy, { client: { major } })
    const b = await openCache(server, { memory: false })
    await a.cache.set('set', 1)
    await a.cache.getOrLoad('warm', () => 1)
    const load = await beginLoad(a.cache, 'loaded')
    const data = proxy.links.find((link) => !link.subscriber)
    data.blackHole('replies')
    const writes = Promise.all([a.cache.set('set', 2), load.finish(3)])
    await eventually(() => Promise.all([b.cache.get('set'), b.cache.get('loaded')])).toEqual([2, 3])
    data.cut()
    await writes
    expect([a.cache.peek('set'), a.cache.peek('loaded')]).toEqual([2, 3])
  })
})

it('has a default deadline of one second', async () => {
  const server = await ownServer()
  const { cache } = await openCache(server, { store: { timeout: undefined } })
  server.freeze()
  await expect(cache.delete('k')).rejects.toThrow('did not answer within 1000 ms')
})

it('lets one call through after the cooldown, and opens again if it fails', async () => {
  const server = await ownServer()
  const store = { timeout: 200, breakerThreshold: 1, breakerCooldown: 1 }
  const { cache, events } = await openCache(server, { store })
  server.freeze()
  await cache.get('k')
  await sleep(5)
  const trial = cache.delete('a')
  await expect(cache.delete('b')).rejects.toThrow('breaker is open')
  await expect(trial).rejects.toThrow('did not answer')
  expect(events).toEqual(['open', 'half-open', 'open'])
})

it('does not take a pause of its own process for a failure of Redis', async () => {
  const { cache, errors } = await openCache(await ownServer(), {
    store: { timeout: 500 },
    memory: false,
  })
  await eventually(() => cache.set('k', 1).catch(String)).toBeUndefined()
  errors.length = 0
  const read = cache.get('k')
  await new Promise(setImmediate)
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 800)
  expect(await read).toBe(1)
  expect(errors).toEqual([])
})

it('stops handing commands to a client that holds too many unanswered', async () => {
  const server = await ownServer()
  const store = { timeout: 300, breakerThreshold: Infinity }
  const { cache, shared, client } = await openCache(server, { store })
  const connection = shared.connect({ change() {}, link() {}, breaker() {}, error() {} })
  server.freeze()
  await expect(connection.read(Array(100_000).fill('k'))).rejects.toThrow('did not answer')
  const queued = client.commandQueue.length
  await expect(cache.delete('k')).rejects.toThrow('yet to answer for 100000 keys')
  expect(client.commandQueue).toHaveLength(queued)
  await connection.close()
})

it.each([
  ['set', ['k', 'late']],
  ['delete', ['k']],
  ['expire', ['k']],
  ['deleteByTag', ['t']],
  ['clear', []],
])('does not let a %s that timed out undo a newer write when it arrives', async (write, args) => {
  const server = await ownServer()
  const proxy = await ownProxy(server)
  const a = await openCache(proxy, { store: { timeout: 500 } })
  const b = await openCache(server, { memory: false })
  await eventually(() => a.cache[write](...args).catch(String)).toBeUndefined()
  proxy.blackHole()
  await expect(a.cache[write](...args)).rejects.toMatchObject(UNAVAILABLE)
  await b.cache.set('k', 'newer', { tags: ['t'] })
  const before = (await commandCounts(server)).evalsha
  proxy.restore()
  await a.client.ping()
  expect((await commandCounts(server)).evalsha).toBeGreaterThan(before)
  expect(await b.cache.get('k')).toBe('newer')
})

it("does not reject early on the client's own commandTimeout, while the write may still run", async () => {
  const server = await ownServer()
  const proxy = await ownProxy(server)
  const a = await openCache(proxy, { store: { timeout: 800 } })
  const b = await openCache(server, { memory: false })
  await eventually(() => a.cache.set('k', 'first').catch(String)).toBeUndefined()
  a.client.options.commandTimeout = 20
  proxy.blackHole()
  await expect(a.cache.set('k', 'late')).rejects.toMatchObject(UNAVAILABLE)
  await b.cache.set('k', 'newer')
  a.client.options.commandTimeout = undefined
  proxy.restore()
  await a.client.ping()
  expect(await b.cache.get('k')).toBe('newer')
})

it('echoes a write that it rejected and that took effect all the same', async () => {
  const proxy = await ownProxy(await ownServer())
  const { cache } = await openCache(proxy, { store: { timeout: 2000 } })
  await eventually(() => cache.set('k', 1).catch(String)).toBeUndefined()
  const heard = []
  cache.watch('k', ({ remote }) => remote && heard.push('echo'))
  proxy.links.forEach((link) => link.blackHole('replies'))
  await expect(cache.set('k', 2)).rejects.toMatchObject(UNAVAILABLE)
  expect(heard).toEqual([])
  proxy.restore()
  await eventually(() => heard).toEqual(['echo'])
})

it('forgets its copies and its leases when Redis restarts empty', async () => {
  const server = await ownServer()
  const { cache, events } = await openCache(server)
  await cache.set('k', 'old', { tags: ['t'] })
  const load = await beginLoad(cache, 'loading')
  await server.restart()
  await eventually(() => events).toEqual(['down', 'up'])
  expect(await load.finish('unleased')).toBe('unleased')
  expect([await cache.get('k'), await cache.get('loading')]).toEqual([undefined, undefined])
  await cache.getOrLoad('k', () => 'new', { tags: ['t'] })
  expect(cache.peek('k')).toBe('new')
})

it('keeps writes in order when the scripts are flushed', async () => {
  const server = await ownServer()
  const { cache, errors } = await openCache(server, { memory: false })
  await cache.set('k', 1)
  const load = await beginLoad(cache, 'loading')
  await server.command('SCRIPT', 'FLUSH')
  // Now the second write's script is cached and the first's is not.
  await cache.delete('other')
  await Promise.all([cache.set('k', 2), cache.delete('k'), load.finish('loaded')])
  expect([await cache.get('k'), await cache.get('loading')]).toEqual([undefined, 'loaded'])
  expect(errors).toEqual([])
})

it("lets the client's reconnectOnError see that its master was demoted", async () => {
  const [server, master] = await Promise.all([ownServer(), ownServer()])
  const seen = []
  const reconnectOnError = ({ message }) => (seen.push(message), false)
  const { cache } = await openCache(server, { client: { reconnectOnError } })
  await server.command('REPLICAOF', master.host, master.port)
  for (const write of ['set', 'delete']) {
    seen.length = 0
    await expect(cache[write]('k', 1)).rejects.toThrow('READONLY')
    expect(seen.at(-1)).toContain('READONLY')
  }
})

it('reads, loads and invalidates when Redis is out of memory', async () => {
  const server = await ownServer()
  const { cache, errors } = await openCache(server, { memory: false, grace: '1h' })
  for (const key of ['kept', 'delete', 'expire', 'tag']) await cache.set(key, key, { tags: [key] })
  const load = await beginLoad(cache, 'loading')
  await server.command('CONFIG', 'SET', 'maxmemory', 1)

  await expect(cache.set('k', 1, { ttl: '2h' })).rejects.toMatchObject({
    ...UNAVAILABLE,
    message: expect.stringContaining('OOM'),
  })
  for (const n of [1, 2, 3, 4]) expect(await cache.getOrLoad('k', () => n)).toBe(n)
  expect(await load.finish('loaded')).toBe('loaded')
  await eventually(() => server.command('EXISTS', 'stowage:k#loading')).toBe(0)
  await Promise.all([cache.delete('delete'), cache.expire('expire'), cache.deleteByTag('tag')])
  const keys = ['kept', 'delete', 'expire', 'tag']
  expect(await Promise.all(keys.map((key) => cache.get(key)))).toEqual([
    'kept',
    undefined,
    undefined,
    undefined,
  ])
  await cache.clear()
  expect(await cache.get('kept')).toBeUndefined()
  expect(errors.at(-1).message).toContain('OOM')
  expect(cache.stats().breaker).toBe('closed')
  await eventually(() => server.command('KEYS', 'stowage:k#*')).toEqual([])
})

it.each(['stowage:t#t', 'stowage:m#clear', 'stowage:k#loading'])(
  'stores nothing old when Redis evicts %s',
  async (evicted) => {
    const server = await ownServer()
    const { cache } = await openCache(server, { memory: false, tags: ['t'] })
    await cache.set('deleted', 'old')
    await cache.deleteByTag('t')
    const load = await beginLoad(cache, 'loading')
    expect(await server.command('DEL', evicted)).toBe(1)
    await cache.set('new', 'new')
    await load.finish('unleased')
    const keys = ['deleted', 'loading', 'new']
    expect(await Promise.all(keys.map((key) => cache.get(key)))).toEqual([
      undefined,
      undefined,
      'new',
    ])
  },
)
