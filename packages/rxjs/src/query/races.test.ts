import { KeyValueStore } from '@stowage/stores/key-value'
import { MemorySharedStore } from '@stowage/stores/testing'
import { createCache } from '@stowage/strategies'
import fc from 'fast-check'
import { Subject } from 'rxjs'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { deferred, layouts, origin, tick } from '../../test/origin'
import { record } from '../../test/record'
import { mutate, query } from '../index'

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value))
const versions = ({ values }) => values.flatMap(({ data }) => data ?? [])
const ascending = (numbers) => [...numbers].sort((a, b) => a - b)

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe.each(layouts)('on $name', ({ create }) => {
  /** A query whose key has been invalidated every 50 ms for three seconds, with loads of 300 ms. */
  async function storm(how) {
    const [cache, reloadOn] = [create({ grace: '1h' }), new Subject()]
    const db = { version: 0 }
    const loader = vi.fn(() => after(300, db.version))
    const stream = query(cache, 'k', loader, { tags: ['k'], reloadOn })
    const seen = record(stream)
    while (db.version < 60) {
      await tick(50)
      db.version++
      await (how === 'reloadOn' ? reloadOn.next() : cache[how]('k'))
    }
    return { cache, db, loader, stream, seen }
  }

  it.each(['expire', 'delete', 'deleteByTag', 'reloadOn'])(
    'gets data although %s comes faster than it loads',
    async (how) => {
      const { loader, seen } = await storm(how)
      expect(versions(seen).at(-1)).toBeGreaterThan(40)
      expect(seen.last).toMatchObject({ fetching: true, stale: how !== 'reloadOn' })
      await tick(1000)
      expect(seen.last).toMatchObject({ data: 60, fetching: false, stale: false })
      expect(versions(seen)).toEqual(ascending(versions(seen)))
      expect(loader.mock.calls.length).toBeLessThan(16)
    },
  )

  it('gives a load from before a deletion to no later subscriber', async () => {
    const late = record((await storm('delete')).stream)
    await tick(1000)
    expect(versions(late)).toEqual([60])
  })

  it.each([
    ['set', (cache) => cache.set('k', 60)],
    ['clear', (cache) => cache.clear()],
  ])('shows no load from before a %s, however starved', async (_, write) => {
    const { cache, seen } = await storm('expire')
    const before = versions(seen).at(-1)
    await write(cache)
    await tick(1000)
    expect([...new Set(versions(seen).filter((version) => version > before))]).toEqual([60])
  })

  it('holds an accepted change until a load from after it, even an overtaken one', async () => {
    const { cache, db, seen } = await storm('expire')
    seen.values.length = 0
    await mutate(cache, 'k', () => (db.version = 100), { optimistic: () => 100 })
    while (db.version < 120) {
      await tick(50)
      db.version++
      await cache.expire('k')
    }
    expect(Math.min(...versions(seen))).toBe(100)
    expect(seen.last).toMatchObject({ optimistic: false, stale: true })
  })

  it.each([true, false])('shows no newcomer what a set replaced (reload: %s)', async (reload) => {
    const [cache, db] = [create(), origin()]
    const stream = query(cache, 'k', db.loader, { reloadOnSubscribe: reload })
    const early = record(stream)
    await db.answer(1)
    await cache.set('k', 2)
    const late = record(stream)
    await tick()
    expect([...new Set(versions(late))]).toEqual([2])
    expect([early.last, db.calls.length]).toEqual([late.last, 1])
  })

  it('answers a newcomer who follows a set of equal data', async () => {
    const [cache, db] = [create(), origin()]
    const stream = query(cache, 'k', db.loader, { reloadOnSubscribe: false })
    record(stream)
    await db.answer(1)
    await cache.set('k', 1)
    const late = record(stream)
    await tick()
    expect(late.last).toMatchObject({ status: 'success', data: 1, fetching: false })
  })

  it('ends a failure at a set, also when a newcomer follows it', async () => {
    const [cache, db] = [create(), origin()]
    const stream = query(cache, 'k', db.loader, { reloadOnSubscribe: false })
    const early = record(stream)
    await db.answer(new Error('down'))
    await cache.set('k', 1)
    const late = record(stream)
    await tick()
    for (const { last } of [early, late]) expect(last).toMatchObject({ status: 'success', data: 1 })
  })

  describe.each([
    ['set', (cache) => cache.set('k', 20)],
    ['delete', (cache) => cache.delete('k')],
    ['deleteByTag', (cache) => cache.deleteByTag('t')],
    ['clear', (cache) => cache.clear()],
  ])('after a %s', (_, remove) => {
    it.each(['before', 'after'])(
      'shows no newcomer the old data under a change made %s it',
      async (when) => {
        const [cache, db, write] = [create(), origin(), deferred()]
        const stream = query(cache, 'k', db.loader, { tags: ['t'] })
        const early = record(stream)
        await db.answer(10)
        const change = () =>
          void mutate(cache, 'k', () => write.promise, { optimistic: (n) => n + 1 })
        if (when === 'before') change()
        await remove(cache)
        const late = record(stream)
        if (when === 'after') change()
        await db.answer(20)
        const later = record(stream)
        expect(early.last.optimistic).toBe(true)
        for (const seen of [late, later]) {
          expect(Math.min(...versions(seen))).toBeGreaterThanOrEqual(20)
          expect(seen.last.status).toBe('success')
        }
        write.resolve()
        await db.answer(21)
        for (const { last } of [early, late, later]) {
          expect(last).toMatchObject({ data: 21, optimistic: false })
        }
      },
    )
  })

  it('gives a newcomer no deleted data when another subscriber writes', async () => {
    const [cache, db] = [create(), origin()]
    const stream = query(cache, 'k', db.loader)
    stream.subscribe(({ data }) => data === 11 && void cache.set('k', 20))
    await db.answer(10)
    await cache.delete('k')
    const late = record(stream)
    void mutate(cache, 'k', () => deferred().promise, { optimistic: (n) => n + 1 })
    await tick()
    expect([...new Set(versions(late))]).toEqual([20])
  })

  it('outlives the closing of its cache', async () => {
    const [cache, db] = [create({ ttl: 100 }), origin()]
    const seen = record(query(cache, 'k', db.loader, { reloadInterval: 200 }))
    await db.answer(1)
    await cache.close()
    await tick(200)
    expect(seen.last).toMatchObject({ data: 1, stale: true, error: { code: 'CLOSED' } })
    seen.stop()
    expect(vi.getTimerCount()).toBe(0)
  })

  it('cancels overtaken loads again once one has stood', async () => {
    const { cache, loader } = await storm('expire')
    await tick(1000)
    record(query(cache, 'k', loader, { reloadOnSubscribe: 'always' }))
    await tick(50)
    const [, { signal }] = loader.mock.lastCall
    await cache.expire('k')
    expect(signal.aborted).toBe(true)
  })
})

it('keeps the interval of a query that joins while the shared tier is being read', async () => {
  const [cache, db] = [createCache({ shared: new MemorySharedStore(), memory: false }), origin()]
  await cache.set('k', 1)
  record(query(cache, 'k', db.loader, { reloadOnSubscribe: false }))
  record(query(cache, 'k', db.loader, { reloadOnSubscribe: false, reloadInterval: 100 }))
  await tick(100)
  expect(db.calls.length).toBe(1)
})

it('keeps an interval that ends before a slow tier has answered', async () => {
  const [map, db] = [new Map(), origin()]
  const get = (key) => after(150, map.get(key))
  const methods = { get, set: map.set.bind(map), delete: map.delete.bind(map) }
  const cache = createCache({ shared: new KeyValueStore({ methods }), memory: false })
  await Promise.all([cache.set('k', 1), tick(1000)])
  record(query(cache, 'k', db.loader, { reloadOnSubscribe: false, reloadInterval: 100 }))
  await tick(2000)
  expect(db.calls.length).toBe(1)
})

const WRITES = ['set', 'delete', 'expire', 'deleteByTag', 'clear', 'mutate']

const scenario = fc.record({
  memory: fc.constantFrom({}, false),
  grace: fc.constantFrom(0, '1h'),
  nested: fc.boolean(),
  delays: fc.array(fc.nat(9), { minLength: 5, maxLength: 30 }),
  steps: fc.array(
    fc.record({
      act: fc.constantFrom(...WRITES, 'subscribe', 'subscribe', 'leave', 'read', 'reload'),
      side: fc.nat(1),
      pause: fc.constantFrom(0, 0, 3, 20, 120),
    }),
    { maxLength: 30, size: 'max' },
  ),
})

it('never goes back, and ends on the last write, with two caches on a slow tier', async () => {
  const property = fc.asyncProperty(scenario, async ({ memory, grace, nested, delays, steps }) => {
    let [version, floor, draws] = [1, 1, 0]
    const delay = () => delays[draws++ % delays.length]
    const map = new Map()
    const slowly = (name) => async (key, text) => {
      await after(delay() >> 1)
      return after(delay() >> 1, map[name](key, text))
    }
    const methods = { get: slowly('get'), set: slowly('set'), delete: slowly('delete') }
    const shared = new KeyValueStore({ methods })
    const caches = [0, 1].map(() => createCache({ shared, memory, grace }))
    const sides = caches.map((cache) => (nested ? cache.namespace('n') : cache))
    const loader = () => after(delay() * 30, version)
    const options = { tags: ['k'] }
    const subscribe = (cache) => {
      const reloadOnSubscribe = [true, false, 'always'][delay() % 3]
      const seen = record(query(cache, 'k', loader, { ...options, reloadOnSubscribe }))
      return Object.assign(seen, { floor })
    }
    const [present, gone] = [[subscribe(sides[0])], []]

    const write = (cache, act) => {
      version++
      if (act === 'set') return cache.set('k', version, options)
      if (act !== 'mutate') return cache[act]('k')
      return mutate(cache, 'k', () => after(delay(), version), { ...options, commit: (v) => v })
    }
    for (const { act, side, pause } of steps) {
      const cache = sides[side]
      if (act === 'subscribe') present.push(subscribe(cache))
      else if (act === 'leave') gone.push(...present.splice(0, 1).map((s) => (s.stop(), s)))
      else if (act === 'read') void cache.getOrLoad('k', loader, options)
      else if (act === 'reload') void cache.getOrLoad('k', loader, { ...options, strategy: act })
      else {
        let done = false
        void write(cache, act).then(() => (done = true))
        while (!done) await tick(1)
        // Only an expired value may still be served, as stale.
        if (act !== 'expire' && act !== 'mutate') floor = version
      }
      await tick(pause)
    }
    await tick(5000)

    for (const seen of [...present, ...gone]) {
      const shown = [seen.floor, ...versions(seen)]
      expect(shown).toEqual(ascending(shown))
    }
    for (const { last, stop } of present) {
      expect(last).toMatchObject({ data: version, fetching: false, stale: false })
      stop()
    }
    expect(sides.flatMap((cache) => cache.watchedKeys())).toEqual([])
    await Promise.all([...caches.map((cache) => cache.close()), tick(100)])
    expect(vi.getTimerCount()).toBe(0)
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
