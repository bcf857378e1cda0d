import { expect, it, vi } from 'vitest'
import { eventually } from '../test/eventually'
import { holdClock } from '../test/held-clock'
import { beginLoad, openCache, ownServer } from '../test/rig'

async function pair(store) {
  const server = await ownServer()
  const options = { store, tags: ['t'] }
  return { server, a: await openCache(server, options), b: await openCache(server, options) }
}

const MINUTE = 60_000
/** A lease is renewed every 20 minutes, and no other deadline comes first. */
const HOURLY = { leaseTtl: '1h', timeout: '1d', linkTimeout: '1d', sweep: false }

it('renews the lease of a slow load, and its tokens', async () => {
  holdClock()
  const { server, a, b } = await pair({ ...HOURLY, maxLeaseTime: Infinity })
  const load = await beginLoad(a.cache, 'k')
  const rival = vi.fn()
  const waiting = b.cache.getOrLoad('k', rival)
  const names = ['k#k', 't#t', 'm#clear'].map((name) => `stowage:${name}`)
  const leaseEnd = async () => Number((await server.command('GET', names[0])).split(' ')[2])
  const serverTime = () =>
    a.client.time().then(([s, micros]) => s * 1000 + Math.floor(micros / 1000))
  for (let renewal = 0; renewal < 3; renewal++) {
    // Redis's clock cannot be moved, so the keys are aged instead.
    for (const name of names) await server.command('PEXPIRE', name, 40 * MINUTE)
    const before = await leaseEnd()
    await eventually(serverTime).toBeGreaterThan(before - 60 * MINUTE)
    vi.advanceTimersByTime(20 * MINUTE)
    await eventually(leaseEnd).toBeGreaterThan(before)
    for (const name of names)
      expect(await server.command('PTTL', name)).toBeGreaterThan(55 * MINUTE)
    // The holder has had its answer once a later command has.
    await a.client.ping()
  }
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
  holdClock()
  const { a, b } = await pair({ ...HOURLY, maxLeaseTime: '15m' })
  const load = await beginLoad(a.cache, 'k')
  vi.advanceTimersByTime(20 * MINUTE)
  await eventually(() => a.errors).toMatchObject([{ code: 'TIMEOUT' }])
  expect(await b.cache.getOrLoad('k', () => 'rescued')).toBe('rescued')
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
  timers.mockImplementation((act, delay) => setTimeout(act, delay === 200 ? 60 * MINUTE : delay))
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
