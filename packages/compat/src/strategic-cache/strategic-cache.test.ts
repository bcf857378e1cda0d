import { afterEach, describe, expect, it, vi } from 'vitest'
import StrategicCache from './index'

const settle = () => new Promise((resolve) => setImmediate(resolve))
const failure = new Error('origin down')
const fail = () => Promise.reject(failure)

/** Like a client of a remote store: asynchronous, with `null` for a miss and names of its own. */
class Remote {
  rows = new Map()
  /** How many turns of the event loop each of the next writes takes. */
  lags = []
  async #later(act) {
    for (let turns = this.lags.shift() ?? 0; turns > 0; turns--) await settle()
    return act()
  }
  async get(key) {
    return this.rows.get(key) ?? null
  }
  put(key, value) {
    return this.#later(() => this.rows.set(key, value) && 'OK')
  }
  del(key) {
    return this.#later(() => this.rows.delete(key))
  }
  wipe() {
    return this.#later(() => this.rows.clear())
  }
  async keys() {
    return [...this.rows.keys()]
  }
}

const remote = () => ({
  store: new Remote(),
  storeMethodMapper: { set: 'put', delete: 'del', flush: 'wipe' },
})

afterEach(() => void vi.useRealTimers())

describe.each([
  ['memory', () => ({})],
  ['a remote store', remote],
])('in %s', (_, options) => {
  const [fresh, none] = [() => 'new', () => undefined]

  it.each([
    // strategy, held, fetch → answer, held afterwards, fetches
    [undefined, 'old', fresh, 'old', 'old', 0],
    ['CacheOnly', undefined, fresh, undefined, undefined, 0],
    ['CacheFirst', 'old', fresh, 'old', 'old', 0],
    ['CacheFirst', 0, fresh, 0, 0, 0],
    ['CacheFirst', undefined, fresh, 'new', 'new', 1],
    ['CacheFirst', undefined, fail, failure, undefined, 1],
    ['StaleWhileRevalidate', 'old', fresh, 'old', 'new', 1],
    ['StaleWhileRevalidate', 'old', fail, 'old', 'old', 1],
    ['StaleWhileRevalidate', 'old', none, 'old', 'old', 1],
    ['StaleWhileRevalidate', undefined, fresh, 'new', 'new', 1],
    ['StaleWhileRevalidate', undefined, fail, undefined, undefined, 1],
    ['FetchFirst', 'old', fresh, 'new', 'new', 1],
    ['FetchFirst', 'old', fail, 'old', 'old', 1],
    ['FetchFirst', undefined, fail, undefined, undefined, 1],
    ['NetworkFirst', 'old', none, undefined, 'old', 1],
    ['FetchOnly', 'old', fail, failure, 'old', 1],
    ['NetworkOnly', 'old', fresh, 'new', 'old', 1],
  ])('%s, holding %s, with %o, answers %s', async (strategy, held, fetch, ...expected) => {
    const cache = new StrategicCache(options())
    if (held !== undefined) await cache.set('k', held)
    const fetchFunction = vi.fn(fetch)
    const read = cache.get('k', { strategy, fetchFunction })
    const answer = await (expected[0] === failure ? read.then(none, (error) => error) : read)
    await settle()
    expect([answer, await cache.get('k'), fetchFunction.mock.calls.length]).toEqual(expected)
  })

  it('serves ten stale reads at once from one revalidation', async () => {
    const cache = new StrategicCache(options())
    await cache.set('k', 'old')
    const fetchFunction = vi.fn(() => new Promise(() => {}))
    for (let i = 0; i < 10; i++) {
      expect(await cache.get('k', { strategy: 'StaleWhileRevalidate', fetchFunction })).toBe('old')
    }
    expect(fetchFunction).toHaveBeenCalledOnce()
  })

  it('tells the handler of a failed revalidation, and survives its throwing', async () => {
    const cache = new StrategicCache(options())
    await cache.set('held', 1)
    const fetchErrorHandler = vi.fn(JSON.parse)
    for (const key of ['held', 'missing']) {
      await cache.get(key, {
        strategy: 'StaleWhileRevalidate',
        fetchFunction: fail,
        fetchErrorHandler,
      })
    }
    await settle()
    expect(fetchErrorHandler.mock.calls).toEqual([[failure], [failure]])
  })

  it.each([
    ['set', 'written'],
    ['delete', undefined],
    ['flush', undefined],
  ])('does not store a fetch that a %s overtook', async (write, left) => {
    const cache = new StrategicCache(options())
    let finish
    const fetchFunction = () => new Promise((resolve) => (finish = resolve))
    const read = cache.get('k', { strategy: 'CacheFirst', fetchFunction })
    await settle()
    await cache[write]('k', left)
    finish('old')
    expect([await read, await cache.get('k')]).toEqual(['old', left])
  })
})

describe('the memory store', () => {
  it('is synchronous, but for get', async () => {
    const cache = new StrategicCache()
    for (const key of 'cab') cache.set(key, null)
    cache.delete('a')
    expect([cache.keys(), cache.store.keys()]).toEqual([
      ['c', 'b'],
      ['c', 'b'],
    ])
    await expect(cache.get('c', { strategy: 'CacheFirst' })).resolves.toBeNull()
    cache.flush()
    expect(cache.keys()).toEqual([])
  })

  it('drops the least recently used, and what has not been read for maxAgeSeconds', async () => {
    vi.useFakeTimers()
    const cache = new StrategicCache({ maxEntries: 2, maxAgeSeconds: 10 })
    for (const key of 'ab') cache.set(key, 1)
    await cache.get('a')
    cache.set('c', 1)
    vi.advanceTimersByTime(9999)
    expect([cache.keys(), await cache.get('a')]).toEqual([['a', 'c'], 1])
    vi.advanceTimersByTime(1)
    expect(cache.keys()).toEqual(['a'])
  })

  it('has no bound by default, and stands in for an invalid store unless told not to', () => {
    const cache = new StrategicCache({ store: { get() {} }, storeMethodMapper: { set: 'put' } })
    for (let i = 0; i < 10_001; i++) cache.set(`${i}`, i)
    expect(cache.keys()).toHaveLength(10_001)
    expect(() => new StrategicCache({ store: 'disk', fallbackStore: false })).toThrow(TypeError)
    expect(new StrategicCache({ fallbackStore: false }).keys()).toEqual([])
  })
})

describe('a custom store', () => {
  it('is used as it is, and its answers are passed on', async () => {
    const options = remote()
    const cache = new StrategicCache({ ...options, maxEntries: 1 })
    expect(cache.store).toBe(options.store)
    expect([await cache.set('a', 1), await cache.set('b', 2)]).toEqual(['OK', 'OK'])
    expect([await cache.keys(), await cache.delete('a')]).toEqual([['a', 'b'], true])
    expect(() => new StrategicCache({ store: new Map() }).flush()).toThrow("store's flush must be")
  })

  it.each(['delete', 'flush'])('does not let a slow fill land after a %s', async (write) => {
    const cache = new StrategicCache(remote())
    cache.store.lags = [5]
    const read = cache.get('k', { strategy: 'FetchFirst', fetchFunction: () => 'old' })
    await settle()
    await cache[write]('k')
    expect([await read, await cache.get('k')]).toEqual(['old', undefined])
  })

  it.each([0, 9])('does not store a fetch of %s turns begun during a slow set', async (turns) => {
    const cache = new StrategicCache(remote())
    cache.store.lags = [3]
    const fetchFunction = async () => {
      for (let i = 0; i < turns; i++) await settle()
      return 'old'
    }
    await Promise.all([
      cache.set('k', 'new'),
      cache.get('k', { strategy: 'FetchFirst', fetchFunction }),
    ])
    expect(await cache.get('k')).toBe('new')
  })

  it('fails no read that can fetch, and hides no failed write', async () => {
    const cache = new StrategicCache({ store: { get: fail, set: fail } })
    const fetchErrorHandler = vi.fn()
    const options = { strategy: 'CacheFirst', fetchFunction: () => 1, fetchErrorHandler }
    expect([await cache.get('k', options), fetchErrorHandler.mock.calls.length]).toEqual([1, 2])
    await expect(cache.get('k')).rejects.toBe(failure)
    await expect(cache.set('k', 1)).rejects.toBe(failure)
  })
})

it.each([
  [undefined, [1, {}], [undefined, String]],
  [['string', 'undefined', 'function'], [''], [1, undefined, String]],
  [(value) => value !== 7, [1], [7, undefined, String]],
])('with cacheable %o, takes %o and refuses %o', async (cacheable, good, bad) => {
  const cache = new StrategicCache({ cacheable })
  for (const value of good) cache.set('k', value)
  for (const value of bad) {
    const error = expect.objectContaining({
      name: 'TypeError',
      message: `'${typeof value}' is not a cacheable type`,
    })
    expect(() => cache.set('k', value)).toThrow(error)
    if (value === undefined) continue
    const fetchFunction = () => value
    await expect(cache.get('k', { strategy: 'FetchFirst', fetchFunction })).rejects.toThrow(error)
    await expect(cache.get('z', { strategy: 'CacheFirst', fetchFunction })).rejects.toThrow(error)
  }
  expect(await cache.get('k')).toBe(good.at(-1))
})

it('refuses bad options, and falls back on the cache when FetchFirst cannot fetch', async () => {
  const cache = new StrategicCache()
  cache.set('k', 1)
  await expect(cache.get('k', { strategy: 'Fastest' })).rejects.toThrow('strategy must be one of')
  for (const strategy of ['StaleWhileRevalidate', 'FetchOnly']) {
    await expect(cache.get('k', { strategy })).rejects.toThrow('fetchFunction must be a function')
  }
  await expect(cache.get('z', { strategy: 'CacheFirst' })).rejects.toThrow(TypeError)
  expect(await cache.get('k', { strategy: 'FetchFirst' })).toBe(1)
  for (const name of ['maxEntries', 'maxAgeSeconds', 'cacheable']) {
    expect(() => new StrategicCache({ [name]: -1 })).toThrow(`${name} must be`)
  }
})

describe.each(['CacheFirst', 'StaleWhileRevalidate'])(
  'a %s get that is still reading',
  (strategy) => {
    it.each([
      ['set', 'new'],
      ['delete', undefined],
      ['flush', undefined],
    ])('does not undo a %s', async (write, expected) => {
      const cache = new StrategicCache()
      const gets = [0, 1].map(() => cache.get('k', { strategy, fetchFunction: () => 'old' }))
      cache[write]('k', 'new')
      expect([await Promise.all(gets), await cache.get('k')]).toEqual([['old', 'old'], expected])
    })
  },
)

it('refuses options that are not an object', async () => {
  expect(() => new StrategicCache(null)).toThrow('options must be an object, got null')
  await expect(new StrategicCache().get('k', 'CacheFirst')).rejects.toThrow(
    'options must be an object',
  )
})
