import { expect, it, vi } from 'vitest'
import { eventually } from '../test/eventually'
import { beginLoad, commandCounts, openCache, ownServer } from '../test/rig'
import { keysAfterSweep, keysOn } from '../test/topologies'

const many = (count, act) => Promise.all(Array.from({ length: count }, (_, i) => act(i)))

it("clears its own keys under a keyPrefix, and leaves everyone else's", async () => {
  const server = await ownServer()
  const open = (prefix) =>
    openCache(server, {
      client: { keyPrefix: 'app[1]:' },
      store: { prefix },
      ttl: Infinity,
      memory: false,
    })
  const neighbours = await Promise.all(['sh*p2', 'shop', 'sh*p:k', 'sh*p:k#x', 'sh*p:t#'].map(open))
  for (const { cache } of neighbours) await cache.set('k', 'theirs', { tags: ['t'] })
  await server.command('MSET', 'foreign', 1, 'app[1]:foreign', 1, 'app[1]:sh*p:foreign', 1)
  const theirs = await keysOn([server])

  const { cache, errors } = await open('sh*p')
  await many(600, (i) => cache.set(`k${i}`, i, { tags: [`t${i % 300}`] }))
  await cache.clear()
  await eventually(() => keysAfterSweep([server])).toEqual(theirs)
  for (const { cache } of neighbours) expect(await cache.get('k')).toBe('theirs')
  expect(errors).toEqual([])
})

it('takes what a tag delete left of endless entries, and spares what is valid or loading', async () => {
  const server = await ownServer()
  const { cache } = await openCache(server, { ttl: Infinity, memory: false })
  await cache.set('gone', 1, { tags: ['deleted', 'orphan', 'shared'] })
  await cache.set('also gone', 1, { tags: ['deleted', 'leased'] })
  await cache.set('kept', 2, { tags: ['shared'] })
  await cache.set('long heading', 1, { tags: ['x'.repeat(2000), 'deleted'] })
  const load = await beginLoad(cache, 'loading', { tags: ['leased'] })
  await cache.deleteByTag('deleted')
  const left = ['k#kept', 'k#loading', 'm#clear', 't#leased', 't#shared']
  await eventually(() => keysAfterSweep([server])).toEqual(left.map((name) => `stowage:${name}`))
  await load.finish(3)
  expect([await cache.get('kept'), await cache.get('loading')]).toEqual([2, 3])
})

it('makes the sweep that a process asked for before it ended', async () => {
  const server = await ownServer()
  const first = await openCache(server, { ttl: Infinity })
  await first.cache.set('k', 1)
  await first.cache.clear()
  first.client.disconnect()
  await first.cache.close()
  expect(await keysOn([server])).toEqual(['stowage:k#k', 'stowage:m#sweep'])

  const timers = vi.spyOn(globalThis, 'setTimeout')
  await openCache(server)
  const [check] = timers.mock.calls.find(([, delay]) => delay === 60_000)
  timers.mockRestore()
  check()
  await eventually(() => keysAfterSweep([server])).toEqual([])
})

it('lets the bookkeeping of entries expire with them', async () => {
  const server = await ownServer()
  const { cache } = await openCache(server, { ttl: 300, store: { leaseTtl: 500 } })
  const users = cache.namespace('users')
  await many(50, (i) => users.set(i, i, { tags: [`a${i}`] }))
  await many(50, (i) => cache.getOrLoad(i, () => i, { tags: [`b${i}`] }))
  await eventually(() => keysOn([server])).toEqual([])
  expect((await commandCounts(server)).scan).toBeUndefined()
})

it('keeps a token for as long as its longest-lived entry', async () => {
  const server = await ownServer()
  const { cache } = await openCache(server, { tags: ['t'] })
  await cache.set('short', 1, { ttl: '1m' })
  await cache.getOrLoad('long', () => 1, { ttl: '2h' })
  await cache.set('short', 1, { ttl: '1m' })
  const left = (name) => server.command('PTTL', `stowage:${name}`)
  for (const token of ['t#t', 'm#clear'])
    expect(await left(token)).toBeGreaterThan(await left('k#long'))
  await cache.set('endless', 1, { ttl: Infinity })
  await cache.set('short', 1, { ttl: '1m' })
  expect(await left('t#t')).toBe(-1)
})

it('deletes a tag, a namespace or everything with the same few commands, however many entries', async () => {
  const server = await ownServer()
  const { cache } = await openCache(server, { store: { sweep: false }, memory: false })
  const users = cache.namespace('users')
  const cost = async (entries) => {
    await many(entries, (i) => users.set(i, i, { tags: ['t'] }))
    await cache.delete('loads the script')
    await server.command('CONFIG', 'RESETSTAT')
    await Promise.all([cache.deleteByTag('t'), users.clear(), cache.clear()])
    const { unlink, del, scan, keys, get, publish } = await commandCounts(server)
    expect(await users.get(0)).toBeUndefined()
    return { unlink, del, scan, keys, get, publish }
  }
  expect(await cost(1)).toEqual({ unlink: 3, publish: 3 })
  expect(await cost(3000)).toEqual({ unlink: 3, publish: 3 })
})
