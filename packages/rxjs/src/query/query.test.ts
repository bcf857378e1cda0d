import { MemorySharedStore } from '@stowage/stores/testing'
import { createCache } from '@stowage/strategies'
import { BehaviorSubject, EMPTY, map, NEVER, of, Subject, throwError, timer } from 'rxjs'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { deferred, layouts, origin, tick } from '../../test/origin'
import { record } from '../../test/record'
import { query } from '../index'

const boom = new Error('boom')
const flags = { fetching: false, stale: false, optimistic: false, previous: false }
const pending = { ...flags, status: 'pending', data: undefined, error: undefined, fetching: true }
const success = (data, more = {}) => ({ ...pending, ...flags, status: 'success', data, ...more })
const failed = (error, more = {}) => ({ ...pending, ...flags, status: 'error', error, ...more })
const shown = ({ values }) => values.map(({ data }) => data)

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe.each(layouts)('on $name', ({ create }) => {
  /** A query that has loaded 'v1'. */
  async function loaded(options = {}, cacheOptions = {}) {
    const [cache, db] = [create(cacheOptions), origin()]
    const stream = query(cache, 'k', db.loader, options)
    const seen = record(stream)
    await db.answer('v1')
    return { cache, db, stream, seen }
  }

  it('emits pending at once, then the data, which it stores', async () => {
    const { cache, seen } = await loaded()
    expect(seen.values).toEqual([pending, success('v1')])
    expect(await cache.get('k')).toBe('v1')
  })

  it.each([
    ['a plain value', () => [1], [1]],
    ['a falsy value', () => 0, 0],
    ['nothing', () => undefined, undefined],
    ['a promise', async () => 1, 1],
    ["an Observable's first value", () => new BehaviorSubject(1), 1],
  ])('loads %s', async (_, loader, data) => {
    const seen = record(query(create(), 'k', loader))
    await tick()
    expect(seen.values).toEqual([pending, success(data)])
  })

  it.each([
    ['a rejection', () => Promise.reject(boom), boom],
    ['a failed Observable', () => throwError(() => boom), boom],
    ['a rejection with nothing', () => Promise.reject(), undefined],
    ['an empty Observable', () => EMPTY, expect.objectContaining({ code: 'INVALID_RESULT' })],
    ['a throw', () => JSON.parse('{'), expect.any(SyntaxError)],
  ])('shows %s as a state, and stays open', async (_, loader, error) => {
    const cache = create()
    const seen = record(query(cache, 'k', loader))
    await tick()
    await cache.set('k', 'mended')
    await tick()
    expect(seen).toMatchObject({ errors: [], completed: false })
    expect(seen.values).toEqual([pending, failed(error), success('mended')])
  })

  it.each([
    ['expire', 'k'],
    ['delete', 'k'],
    ['deleteByTag', 'users'],
    ['clear', undefined],
  ])('reloads on %s, showing its data as stale meanwhile', async (method, argument) => {
    const { cache, db, seen } = await loaded({ tags: ['users'] })
    await cache[method](argument)
    await db.answer('v2')
    expect(seen.values.slice(2)).toEqual([
      success('v1', { stale: true, fetching: true }),
      success('v2'),
    ])
  })

  it('ignores other keys and tags, and a write of equal data', async () => {
    const { cache, db, seen } = await loaded({ tags: ['users'] })
    await cache.delete('other')
    await cache.deleteByTag('orders')
    await cache.set('k', 'v1')
    await tick()
    expect([seen.values.length, db.calls.length]).toEqual([2, 1])
  })

  it('shows a write or a load by someone else without loading', async () => {
    const { cache, db, seen } = await loaded()
    await cache.set('k', 'v2')
    await tick()
    await cache.getOrLoad('k', () => 'v3', { strategy: 'reload' })
    await tick()
    expect([shown(seen), db.calls.length]).toEqual([[undefined, 'v1', 'v2', 'v3'], 1])
  })

  it('keeps the references of what did not change', async () => {
    const cache = create()
    const seen = record(query(cache, 'k', () => [{ id: 1 }, { id: 2 }]))
    await tick()
    const { data } = seen.last
    await cache.expire('k')
    await tick()
    expect(seen.last.data).toBe(data)
    await cache.set('k', [{ id: 1 }, { id: 3 }])
    await tick()
    expect(seen.last.data).toEqual([{ id: 1 }, { id: 3 }])
    expect(seen.last.data[0]).toBe(data[0])
  })

  it.each([0, '1h'])('keeps expired data beside the error, with a grace of %s', async (grace) => {
    const { cache, db, seen } = await loaded({}, { grace })
    await cache.expire('k')
    await db.answer(boom)
    expect(seen.last).toEqual(failed(boom, { data: 'v1', stale: true }))
    expect(db.calls).toHaveLength(2)
  })

  it('shows a timeout that the cache would cover with stale data', async () => {
    const { cache, seen } = await loaded({ timeout: 100, grace: '1h' }, { grace: '1h' })
    await cache.expire('k')
    await tick(100)
    expect(seen.last).toMatchObject({ status: 'error', error: { code: 'TIMEOUT' }, data: 'v1' })
  })

  it('gives deleted data to no new subscriber, and drops it if the reload fails', async () => {
    const { cache, db, stream, seen } = await loaded()
    await cache.clear()
    const late = record(stream)
    await db.answer(boom)
    expect(late.values).toEqual([pending, failed(boom)])
    expect(seen.last).toEqual(failed(boom))
  })

  it.each(['set', 'delete', 'expire', 'deleteByTag', 'clear'])(
    'never shows a load that %s overtook',
    async (method) => {
      const [cache, db] = [create(), origin()]
      const seen = record(query(cache, 'k', db.loader, { tags: ['k'] }))
      await tick()
      await cache[method]('k', 'new')
      await tick()
      expect(db.calls[0].signal.aborted).toBe(true)
      db.calls[0].resolve('old')
      await db.answer('new')
      expect(shown(seen)).not.toContain('old')
      expect(seen.last).toEqual(success('new'))
    },
  )

  it.each(['resolve', 'reject'])('prefers a later reload when its own will %s', async (end) => {
    const [cache, db] = [create(), origin()]
    const seen = record(query(cache, 'k', db.loader, { reloadOnSubscribe: 'always' }))
    await tick()
    await cache.getOrLoad('k', () => 'new', { strategy: 'reload' })
    await tick()
    expect(seen.last).toEqual(success('new', { fetching: true }))
    db.calls[0][end]('old')
    await tick()
    expect(seen.last).toEqual(success('new'))
  })

  it('shares one load between all queries of a key and other callers', async () => {
    const [cache, db] = [create(), origin()]
    const direct = cache.getOrLoad('k', db.loader)
    const all = Array.from({ length: 50 }, () => record(query(cache, 'k', db.loader)))
    await db.answer('v1')
    await cache.expire('k')
    await db.answer('v2')
    expect([await direct, db.calls.length]).toEqual(['v1', 2])
    for (const seen of all) expect(shown(seen)).toEqual([undefined, 'v1', 'v1', 'v2'])
  })

  it('loads for itself when the load that it joined fails behind stale data', async () => {
    const [cache, db, other] = [create({ grace: '1h' }), origin(), deferred()]
    await cache.set('k', 'old', { ttl: 0 })
    void cache.getOrLoad('k', () => other.promise)
    const seen = record(query(cache, 'k', db.loader))
    await tick()
    other.reject(new Error('theirs'))
    await db.answer(boom)
    expect(seen.last).toEqual(failed(boom, { data: 'old', stale: true }))
  })

  it('loads once for invalidations in one tick', async () => {
    const { cache, db } = await loaded()
    await Promise.all(Array.from({ length: 100 }, () => cache.expire('k')))
    await tick(1000)
    expect(db.calls).toHaveLength(2)
  })

  it('loads at most three times for a burst of 100, and ends on the last', async () => {
    const { cache, db, seen } = await loaded()
    for (let i = 0; i < 100; i++) {
      await cache.delete('k')
      await tick()
    }
    await tick(100)
    await db.answer('v2')
    expect([db.calls.length, seen.last]).toEqual([4, success('v2')])
  })

  it('aborts the load when the last subscriber leaves', async () => {
    const source = new Subject()
    const loader = vi.fn(() => source)
    const stream = query(create(), 'k', loader)
    const [first, second] = [record(stream), record(stream)]
    await tick()
    const { signal } = loader.mock.calls[0][1]
    first.stop()
    expect([signal.aborted, source.observed]).toEqual([false, true])
    second.stop()
    expect([signal.aborted, source.observed]).toEqual([true, false])
  })

  it('leaves the load running for a caller outside the query', async () => {
    const [cache, db] = [create(), origin()]
    const seen = record(query(cache, 'k', db.loader))
    const direct = cache.getOrLoad('k', db.loader)
    await tick()
    seen.stop()
    await db.answer('v1')
    expect([await direct, db.calls.length]).toEqual(['v1', 1])
  })

  it('turns stale when the ttl ends, and reloads for the next subscriber', async () => {
    const { db, stream, seen } = await loaded({ ttl: '1m' })
    await tick(59_999)
    expect(record(stream).values).toEqual([success('v1')])
    await tick(1)
    expect([seen.last, db.calls.length]).toEqual([success('v1', { stale: true }), 1])
    expect(record(stream).values).toEqual([success('v1', { stale: true, fetching: true })])
    await db.answer('v2')
    expect(seen.last).toEqual(success('v2'))
  })

  it.each([[{ ttl: 0 }], [{ cacheable: () => false }], [{ ttl: 0, grace: '1h' }]])(
    'shows each load once with %j',
    async (options) => {
      const { cache, db, seen } = await loaded({ ...options, tags: ['t'] })
      await cache.deleteByTag('t')
      await db.answer('v2')
      await tick(10_000)
      expect([shown(seen), db.calls.length]).toEqual([[undefined, 'v1', 'v1', 'v2'], 2])
    },
  )
})

describe('in memory', () => {
  it('emits a hit synchronously, and counts it', async () => {
    const [cache, loader] = [createCache(), vi.fn()]
    await cache.set('k', 'held')
    const seen = record(query(cache, 'k', loader))
    expect(seen.values).toEqual([success('held')])
    await tick()
    expect([seen.values.length, loader.mock.calls.length, cache.stats().hits]).toEqual([1, 0, 1])
  })

  it("judges staleness by the cache's clock", async () => {
    let now = 0
    const [cache, db] = [createCache({ clock: { now: () => now }, ttl: 100 }), origin()]
    await cache.set('k', 'held')
    const seen = record(query(cache, 'k', db.loader))
    await tick(500)
    expect(seen.values).toEqual([success('held')])
    now = 100
    const late = record(query(cache, 'k', db.loader))
    expect(late.values).toEqual([success('held', { stale: true, fetching: true })])
  })

  it("reloads on any subscriber's tag, even if the entry was set without it", async () => {
    const [cache, db] = [createCache(), origin()]
    await cache.set('k', 'v1')
    const seen = record(query(cache, 'k', db.loader))
    record(query(cache, 'k', db.loader, { tags: ['t'] }))
    await cache.deleteByTag('t')
    await db.answer('v2')
    expect(seen.last).toEqual(success('v2'))
  })

  it('keeps states in order when a subscriber writes', async () => {
    const cache = createCache()
    await cache.set('k', 0)
    const stream = query(cache, 'k', () => NEVER)
    stream.subscribe(({ data }) => data === 1 && cache.set('k', 2))
    const seen = record(stream)
    await cache.set('k', 1)
    expect(shown(seen)).toEqual([0, 1, 2])
  })

  it('keeps caches, namespaces and key types apart', async () => {
    const cache = createCache()
    const seen = [
      query(cache, 1, () => 'number'),
      query(cache, '1', () => 'string'),
      query(cache.namespace('n'), 1, () => 'namespace'),
      query(createCache(), 1, () => 'other'),
    ].map(record)
    await tick()
    expect(seen.map(({ last }) => last.data)).toEqual(['number', 'string', 'namespace', 'other'])
  })

  it('works on a cache that stores nothing', async () => {
    const [cache, db] = [createCache({ memory: false }), origin()]
    const seen = record(query(cache, 'k', db.loader))
    await db.answer('v1')
    await cache.set('k', 'lost')
    await db.answer('v2')
    expect([seen.last, db.calls.length]).toEqual([success('v2'), 2])
  })
})

describe('with a persisted tier', () => {
  async function persisted(options, write) {
    const [shared, db] = [new MemorySharedStore(), origin()]
    await createCache({ shared }).set('k', 'persisted', write)
    const seen = record(query(createCache({ shared }), 'k', db.loader, options))
    await tick()
    return { db, seen }
  }
  const stale = { ttl: 0, grace: '1h' }

  it('serves a fresh entry without loading', async () => {
    const { db, seen } = await persisted()
    expect([seen.values, db.calls]).toEqual([[pending, success('persisted')], []])
  })

  it.each([
    [{}, stale],
    [{ reloadOnSubscribe: 'always' }, stale],
    [{ reloadOnSubscribe: 'always' }, {}],
  ])('with %j, shows an entry set with %j before the origin answers', async (options, write) => {
    const { db, seen } = await persisted(options, write)
    await db.answer('loaded')
    expect(seen.values).toEqual([
      pending,
      success('persisted', { fetching: true, stale: write === stale }),
      success('loaded'),
    ])
  })

  it('keeps the entry up when the origin is down', async () => {
    const { db, seen } = await persisted({ reloadOnSubscribe: 'always' })
    await db.answer(boom)
    expect(seen.last).toEqual(failed(boom, { data: 'persisted' }))
  })

  it('loads only what is missing with reloadOnSubscribe false', async () => {
    const options = { reloadOnSubscribe: false }
    const { db, seen } = await persisted(options, stale)
    expect([seen.values, db.calls]).toEqual([[pending, success('persisted', { stale: true })], []])
    const missing = record(query(createCache(), 'k', () => 1, options))
    await tick()
    expect(missing.values).toEqual([pending, success(1)])
  })

  // With nothing stored, or nothing fresh, each tab may have to load for itself.
  it.each([
    [{}, {}, 2, 2],
    [{ memory: false }, {}, 2, 2],
    [{}, stale, 2, 4],
    [{}, { ttl: 0 }, 2, 4],
    [{}, {}, undefined, 4],
  ])('keeps two tabs in step, and then quiet (%j, %j, %s)', async (layout, options, data, most) => {
    const shared = new MemorySharedStore()
    const tabs = [1, 2].map(() => createCache({ shared, ...layout }))
    let value = 1
    // Slow, so that tabs that answered each other's loads would be counted rather than hang the test.
    const loader = vi.fn(() => timer(10).pipe(map(() => value)))
    const seen = tabs.map((cache) => record(query(cache, 'k', loader, options)))
    await tick(1000)
    value = data
    await tabs[0].delete('k')
    await tick(10_000)
    for (const { last } of seen) expect(last).toMatchObject({ data, fetching: false })
    expect(loader.mock.calls.length).toBeLessThanOrEqual(most)
  })
})

describe('with a stream of keys', () => {
  it('is idle with no key, follows the latest, and aborts the one before', async () => {
    const [keys, db] = [new Subject(), origin()]
    const seen = record(query(createCache(), keys, db.loader))
    for (const key of ['a', 0, 0]) keys.next(key)
    db.calls[0].resolve('for a')
    await db.answer('for 0')
    keys.next(null)
    const idle = { ...pending, fetching: false }
    expect(seen.values).toEqual([idle, pending, success('for 0'), idle])
    expect(db.calls.map(({ key, signal }) => [key, signal.aborted])).toEqual([
      ['a', true],
      [0, false],
    ])
  })

  it('stays on the last key when the stream completes', async () => {
    const cache = createCache()
    await cache.set('k', 1)
    const seen = record(query(cache, of('k'), () => NEVER))
    await cache.set('k', 2)
    expect([shown(seen), seen.completed]).toEqual([[1, 2], false])
  })

  it('can keep the previous data, but not beside an error', async () => {
    const [keys, db] = [new BehaviorSubject(1), origin()]
    const seen = record(query(createCache(), keys, db.loader, { keepPreviousData: true }))
    await db.answer('one')
    keys.next(2)
    keys.next(3)
    await db.answer('three')
    keys.next(4)
    await db.answer(boom)
    keys.next(1)
    const kept = { previous: true, stale: true, fetching: true }
    expect(seen.values).toEqual([
      pending,
      success('one'),
      success('one', kept),
      success('three'),
      success('three', kept),
      failed(boom),
      success('one'),
    ])
  })
})

describe('misuse', () => {
  it.each([
    [[{}, 'k', () => 1], 'query: cache must be a Cache, got an object.'],
    [[createCache(), ['user', 1], () => 1], 'key must be a string, a number or an Observable'],
    [[createCache(), 'k', of(1)], 'loader must be a function'],
    ...[
      [{ staleTime: 1 }, 'unknown option staleTime'],
      [{ retry: -1 }, 'retry must be a whole number'],
      [{ retryDelay: 'soon' }, 'retryDelay must be milliseconds'],
      [{ reloadInterval: 0 }, 'reloadInterval must be above 0'],
      [{ reloadOnFocus: 'yes' }, "reloadOnFocus must be true, false or 'always'"],
      [{ reloadOn: [] }, 'reloadOn must be an Observable'],
      [{ tags: 'users' }, 'tags must be an array of strings'],
    ].map(([options, message]) => [[createCache(), 'k', () => 1, options], message]),
  ])('is refused at the call (%#)', (args, message) => {
    expect(() => query(...args)).toThrow(message)
  })

  it('is a state, and is not retried, when only the cache can tell', async () => {
    const [cache, closed] = [createCache(), createCache()]
    await closed.close()
    const seen = [
      query(cache, 'k', () => 1, { ttl: 'soon', retry: 5 }),
      query(cache, of({}), () => 1),
      query(closed, 'k', () => 1),
    ].map(record)
    await tick()
    const codes = seen.map(({ last }) => last.error.code)
    expect(codes).toEqual(['INVALID_ARGUMENT', 'INVALID_ARGUMENT', 'CLOSED'])
  })
})
