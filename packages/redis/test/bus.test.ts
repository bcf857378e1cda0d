import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, vi } from 'vitest'
import { eventually } from './eventually'
import { holdClock } from './held-clock'
import { openCache, ownProxy, ownServer } from './rig'
import { keysAfterSweep } from './topologies'

async function pair(store?) {
  const server = await ownServer()
  const proxy = await ownProxy(server)
  const a = await openCache(proxy, { store })
  const b = await openCache(server)
  await a.cache.set('k', 'old')
  return { server, proxy, a, b, subscriber: proxy.links.find((link) => link.subscriber) }
}

it('starts without a gap, holding the first calls until it listens', async () => {
  const { cache, events, errors } = await openCache(await ownServer(), { broken: true })
  await cache.set('k', 1)
  expect([cache.peek('k'), events, errors]).toEqual([1, [], []])
})

it('does not serve the old value after its subscriber was cut', async () => {
  const { a, b, subscriber } = await pair()
  subscriber.blackHole()
  await b.cache.delete('k')
  subscriber.cut()
  await eventually(() => a.events).toEqual(['down', 'up'])
  expect(await a.cache.get('k')).toBeUndefined()

  await a.cache.set('k', 'again')
  await b.cache.delete('k')
  await eventually(() => a.cache.peek('k')).toBeUndefined()
})

it('serves no copy for 2 s after its subscriber went silent, even with no timer run', async () => {
  holdClock()
  const { a, b, subscriber } = await pair({ linkTimeout: undefined })
  subscriber.blackHole()
  await b.cache.delete('k')
  expect(a.cache.peek('k')).toBe('old')
  vi.setSystemTime(Date.now() + 1900)
  expect(a.cache.peek('k')).toBeUndefined()
  await eventually(() => a.events).toEqual(['down', 'up'])
})

it('notices a silent subscriber while idle, and tells watchers when it is back', async () => {
  holdClock()
  const { a, subscriber } = await pair({ linkTimeout: 1000 })
  const heard = []
  a.cache.watch('k', ({ type }) => heard.push(type))
  subscriber.blackHole()
  await eventually(() => heard).toContain('reset')
  expect(a.errors[0].message).toContain('no answer for 1000 ms')
})

it('works for an ACL user without channels, with copies that last a second', async () => {
  const server = await ownServer([
    'user limited on >secret ~stowage:* +@all -@dangerous +info resetchannels',
  ])
  const client = { username: 'limited', password: 'secret' }
  const { cache, errors, events } = await openCache(server, { client, broken: true })
  const other = await openCache(server)
  expect(await cache.getOrLoad('k', () => 'old')).toBe('old')
  expect(await other.cache.get('k')).toBe('old')
  expect(events).toEqual(['down'])
  expect(errors.map(String)).toEqual([
    expect.stringContaining('NOPERM'),
    expect.stringContaining('may not publish to stowage:bus#0'),
  ])

  await other.cache.set('k', 'new')
  await sleep(1010)
  expect(await cache.get('k')).toBe('new')
  await server.command('ACL', 'SETUSER', 'limited', '&stowage:*')
  await eventually(() => events).toEqual(['down', 'up'])
})

it('needs no more permissions than the manual lists', async () => {
  const manual = readFileSync(new URL('../../../docs/redis.md', import.meta.url), 'utf8')
  const rules = /^ACL SETUSER cache on >\S+ (.*)$/m.exec(manual)[1]
  const server = await ownServer([`user cache on >secret ${rules}`])
  const client = { username: 'cache', password: 'secret' }
  const { cache, errors } = await openCache(server, {
    client,
    store: { prefix: 'shop' },
    tags: ['t'],
    grace: '1h',
  })
  await cache.getOrLoad('a', () => 1)
  await cache.set('b', 2, { ttl: Infinity })
  await Promise.all([cache.expire('a'), cache.delete('b'), cache.clear()])
  await eventually(() => keysAfterSweep([server])).toEqual([])
  expect(errors).toEqual([])
  expect(String(await server.command('ACL', 'LOG'))).not.toContain('lua')
})

it('reports malformed messages, and is not harmed by them', async () => {
  const { server, a, b } = await pair()
  const notice = { v: 1, from: 'x', id: 'y' }
  const objects = [
    {},
    { v: 2 },
    { ...notice, type: 'set', key: 'k' },
    { ...notice, type: 'delete', key: 1 },
    { ...notice, type: 'tag' },
  ]
  const messages = [
    '',
    '{',
    'null',
    '7',
    '[]',
    '\0\xff',
    ...objects.map((each) => JSON.stringify(each)),
  ]
  for (const message of messages) await server.command('PUBLISH', 'stowage:bus#0', message)
  await eventually(() => a.errors.map(({ code }) => code)).toEqual(
    messages.map(() => 'CORRUPT_ENTRY'),
  )
  expect([a.cache.peek('k'), a.events]).toEqual(['old', []])
  await b.cache.delete('k')
  await eventually(() => a.cache.peek('k')).toBeUndefined()
})

it("empties memory on a later release's notice, whose meaning it cannot know", async () => {
  const { server, a } = await pair()
  await server.command('PUBLISH', 'stowage:bus#0', '{"v":2,"from":"x","id":"y"}')
  await eventually(() => a.events).toEqual(['down', 'up'])
  expect(a.cache.peek('k')).toBeUndefined()
})

it.each([{ db: 1 }, { keyPrefix: 'other:' }])('does not hear a client with %o', async (client) => {
  const { server, a, b } = await pair()
  const stranger = await openCache(server, { client })
  const heard = []
  a.cache.on('change', ({ type }) => heard.push(type))
  await stranger.cache.clear()
  await b.cache.delete('last')
  await eventually(() => heard).toEqual(['delete'])
})
