import { getEventListeners } from 'node:events'
import { createCache } from '@stowage/strategies'
import { BehaviorSubject, interval, Subject } from 'rxjs'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { origin, tick } from '../../test/origin'
import { record } from '../../test/record'
import { query } from '../index'

const boom = new Error('boom')
let subscriptions

beforeEach(() => {
  vi.useFakeTimers({ now: 0 })
  vi.stubGlobal('window', new EventTarget())
  vi.stubGlobal('document', Object.assign(new EventTarget(), { visibilityState: 'visible' }))
  subscriptions = []
})

afterEach(() => {
  for (const seen of subscriptions) seen.stop()
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

function watch(cache, loader, options) {
  subscriptions.push(record(query(cache, 'k', loader, options)))
  return subscriptions.at(-1)
}

/** A loader that notes the time of each call. */
function timed(result = () => 1) {
  const times = []
  return { times, loader: () => (times.push(Date.now()), result()) }
}

describe('retry', () => {
  const down = () => timed(() => Promise.reject(boom))

  it('is off by default', async () => {
    const { times, loader } = down()
    watch(createCache(), loader)
    await tick(100_000)
    expect(times).toEqual([0])
  })

  it('doubles its wait up to 30 s, and shows only the last failure', async () => {
    const { times, loader } = down()
    const seen = watch(createCache(), loader, { retry: 6 })
    await tick(200_000)
    expect(times).toEqual([0, 1000, 3000, 7000, 15_000, 31_000, 61_000])
    expect(seen.values).toMatchObject([{ fetching: true }, { error: boom, fetching: false }])
  })

  it('takes functions', async () => {
    const { times, loader } = down()
    const retry = (failures, error) => error === boom && failures < 3
    watch(createCache(), loader, { retry, retryDelay: (failures) => `${failures}m` })
    await tick(1e6)
    expect(times).toEqual([0, 60_000, 180_000])
  })

  it('shows what its function throws', async () => {
    const seen = watch(createCache(), down().loader, { retry: 1, retryDelay: () => 'soon' })
    await tick()
    expect(seen.last).toMatchObject({ error: { code: 'INVALID_ARGUMENT' }, fetching: false })
  })

  it('also retries behind stale data', async () => {
    const [cache, db] = [createCache(), origin()]
    await cache.set('k', 'old', { ttl: 0, grace: '1h' })
    const seen = watch(cache, db.loader, { retry: 1, retryDelay: 10 })
    await db.answer(boom)
    await tick(10)
    await db.answer('new')
    expect(seen.values.map(({ status, data }) => [status, data])).toEqual([
      ['success', 'old'],
      ['success', 'new'],
    ])
  })

  it.each([
    ['the subscriber leaves', (_, seen) => seen.stop()],
    ['a value is written', (cache) => cache.set('k', 1)],
  ])('stops when %s', async (_, act) => {
    const [cache, { times, loader }] = [createCache(), down()]
    const seen = watch(cache, loader, { retry: Infinity })
    await tick()
    await act(cache, seen)
    await tick(100_000)
    expect(times).toEqual([0])
  })

  it('does not wait out its delay once the browser is online', async () => {
    const { times, loader } = down()
    watch(createCache(), loader, { retry: 1 })
    await tick(10)
    window.dispatchEvent(new Event('online'))
    await tick()
    expect(times).toEqual([0, 10])
  })
})

describe.each([
  ['reloadOnFocus', () => document.dispatchEvent(new Event('visibilitychange'))],
  ['reloadOnFocus', () => window.dispatchEvent(new Event('focus'))],
  ['reloadOnReconnect', () => window.dispatchEvent(new Event('online'))],
])('%s', (option, fire) => {
  it.each([
    [undefined, [0, 200]],
    [false, [0]],
    ['always', [0, 50, 200]],
  ])('set to %s loads at %j for ten subscribers', async (mode, expected) => {
    const [cache, { times, loader }] = [createCache({ ttl: 100 }), timed()]
    for (let i = 0; i < 10; i++) watch(cache, loader, { [option]: mode })
    for (const wait of [50, 150]) {
      await tick(wait)
      fire()
    }
    await tick()
    expect(times).toEqual(expected)
  })

  it('tries again after a failure', async () => {
    const db = origin()
    const seen = watch(createCache(), db.loader)
    await db.answer(boom)
    fire()
    await db.answer(1)
    expect(seen.values.map(({ status }) => status)).toEqual([
      'pending',
      'error',
      'pending',
      'success',
    ])
  })
})

it('does not reload when the page is hidden', async () => {
  const { times, loader } = timed()
  watch(createCache(), loader, { reloadOnFocus: 'always' })
  await tick(10)
  document.visibilityState = 'hidden'
  document.dispatchEvent(new Event('visibilitychange'))
  await tick()
  expect(times).toEqual([0])
})

describe('reloadInterval', () => {
  it('runs once per key, at the shortest interval of those subscribed', async () => {
    const [cache, { times, loader }] = [createCache(), timed()]
    const quick = watch(cache, loader, { reloadInterval: 100 })
    for (let i = 0; i < 5; i++) {
      await tick(50)
      watch(cache, loader, { reloadInterval: 1000 })
    }
    quick.stop()
    await tick(2100)
    expect(times).toEqual([0, 100, 200, 1300, 2300])
  })

  it('waits for a slow load, and goes on after a failure or a write', async () => {
    const [cache, db] = [createCache(), origin()]
    watch(cache, db.loader, { reloadInterval: 100 })
    await tick(1000)
    await db.answer(boom)
    await tick(100)
    await cache.set('k', 1)
    await tick(100)
    expect(db.calls).toHaveLength(3)
  })
})

describe('reloadOn', () => {
  it('reloads fresh data, in place of a load under way, but not for a replayed value', async () => {
    const [cache, db, reloadOn] = [createCache(), origin(), new BehaviorSubject(0)]
    await cache.set('k', 'held')
    const seen = watch(cache, db.loader, { reloadOn })
    await tick()
    expect(db.calls).toHaveLength(0)
    reloadOn.next(1)
    await tick()
    reloadOn.next(2)
    await db.answer('second')
    expect(db.calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
    expect(seen.values.map(({ data, fetching }) => [data, fetching])).toEqual([
      ['held', false],
      ['held', true],
      ['second', false],
    ])
  })

  it('runs a cold trigger once for all subscribers', async () => {
    const { times, loader } = timed()
    const stream = query(createCache(), 'k', loader, { reloadOn: interval(100) })
    for (let i = 0; i < 5; i++) {
      subscriptions.push(record(stream))
      await tick(50)
    }
    expect(times).toEqual([0, 100, 200])
  })

  it('passes on an error of the trigger itself', () => {
    const reloadOn = new Subject()
    const seen = watch(createCache(), () => 1, { reloadOn })
    reloadOn.error(boom)
    expect(seen.errors).toEqual([boom])
  })
})

it('leaves no subscription, timer, listener, watch or load after 100,000 cycles', async () => {
  const cache = createCache({ ttl: '1m', grace: '1h' })
  const [reloadOn, source, keys] = [new Subject(), new Subject(), new BehaviorSubject('hit')]
  await cache.set('hit', 1)
  await cache.set('stale', 1, { ttl: 0 })
  const options = { reloadOn, reloadInterval: '1s', retry: 3, timeout: '5s', tags: ['t'] }
  const stream = query(cache, keys, () => source, options)
  const census = () => ({
    timers: vi.getTimerCount(),
    listeners: [
      [window, 'focus'],
      [window, 'online'],
      [document, 'visibilitychange'],
    ].map(([target, type]) => getEventListeners(target, type).length),
    observed: [reloadOn, source, keys].map(({ observed }) => observed),
    watched: cache.watchedKeys(),
    inFlight: cache.stats().inFlight,
  })
  const before = census()

  keys.next('miss')
  const seen = record(stream)
  expect(census()).toEqual({
    timers: before.timers + 1,
    listeners: [1, 1, 1],
    observed: [true, true, true],
    watched: ['miss'],
    inFlight: 1,
  })
  seen.stop()

  for (let cycle = 0; cycle < 100_000; cycle++) {
    keys.next(cycle % 20 > 1 ? 'hit' : cycle % 20 ? 'stale' : `miss ${cycle}`)
    stream.subscribe().unsubscribe()
    if (cycle % 1000 === 0) await tick()
  }
  await tick()
  expect(census()).toEqual(before)
}, 120_000)
