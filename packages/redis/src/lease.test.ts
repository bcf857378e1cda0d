import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, vi } from 'vitest'
import { eventually } from '../test/eventually'
import { beginLoad, openCache, ownServer } from '../test/rig'

async function pair(store) {
  const server = await ownServer()
  const options = { store, tags: ['t'] }
  return { server, a: await openCache(server, options), b: await openCache(server, options) }
}

it('renews the lease of a slow load, and its tokens', async () => {
  const { a, b } = await pair({ leaseTtl: 1200 })
  const load = await beginLoad(a.cache, 'k')
  const rival = vi.fn()
  const waiting = b.cache.getOrLoad('k', rival)
  await sleep(2600)
  await load.finish('slow')
  expect(await waiting).toBe('slow')
  expect(rival).not.toHaveBeenCalled()
})

it.each([
  ['delete', 'k'],
  ['deleteByTag', 't'],
])('does not let a late copy of a claim undo a %s', async (write, name) => {
  const { a, b } = await pair({})
  const sent = vi.spyOn(a.client, 'sendCommand')
  const load = await beginLoad(a.cache, 'k')
  const [claim] = sent.mock.calls.findLast(
    ([{ name, args }]) => name === 'eval' && args[0].includes("'granted'"),
  )
  await b.cache[write](name)
  expect(await b.client.eval(...claim.args)).toEqual([['granted', expect.any(String)]])
  await load.finish('overtaken')
  expect(await b.cache.get('k')).toBeUndefined()
})

it('gives up the lease of a hung load, and says so', async () => {
  const { a, b } = await pair({ leaseTtl: 300, maxLeaseTime: 400 })
  const load = await beginLoad(a.cache, 'k')
  expect(await b.cache.getOrLoad('k', () => 'rescued')).toBe('rescued')
  await eventually(() => a.errors).toMatchObject([{ code: 'TIMEOUT' }])
  await load.finish('hung')
  expect(await a.cache.get('k')).toBe('rescued')
})

it.each([
  ['fails', (load) => load.fail(new Error('origin')).catch(() => {})],
  ['cannot be stored', (load) => load.finish(() => {})],
  ['loses its tag', (_, cache) => cache.deleteByTag('t')],
  ['is cleared', (_, cache) => cache.clear()],
  ['has its cache closed', (_, cache) => cache.close()],
])('frees waiters without their polling when a load %s', async (_, end) => {
  const { a, b } = await pair({ leaseTtl: '1h' })
  const load = await beginLoad(a.cache, 'k')
  const { setTimeout } = globalThis
  const timers = vi.spyOn(globalThis, 'setTimeout')
  timers.mockImplementation((act, delay) => setTimeout(act, delay === 200 ? 60_000 : delay))
  const waiting = b.cache.getOrLoad('k', () => 'second')
  await eventually(() => timers.mock.calls.map(([, delay]) => delay)).toContain(200)
  timers.mockRestore()
  await end(load, a.cache)
  expect(await waiting).toBe('second')
})

it('gives an entry its own expiry back when a lease on it ends', async () => {
  const { server, a } = await pair({ leaseTtl: '1h' })
  await a.cache.set('k', 'stale', { ttl: 0, grace: '1m' })
  const load = await beginLoad(a.cache, 'k')
  const left = () => server.command('PTTL', 'stowage:k#k')
  expect(await left()).toBeGreaterThan(60_000)
  expect(await load.fail(new Error('origin'))).toBe('stale')
  await eventually(left).toBeLessThanOrEqual(60_000)
  expect(await left()).toBeGreaterThan(0)
})
