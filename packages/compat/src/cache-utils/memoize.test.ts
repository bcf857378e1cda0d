import { afterEach, describe, expect, it, vi } from 'vitest'
import { InMemoryCache, LRUMap, memoize, memoizeAsync } from './index'

afterEach(() => void vi.useRealTimers())

describe.each(Object.entries({ memoize, memoizeAsync }))('%s', (_, wrap) => {
  async function results(options, ...lists) {
    let calls = 0
    const call = wrap(() => ++calls, options)
    const found = []
    for (const args of lists) found.push(await call(...args))
    return found
  }

  it('keys on all arguments, or on what key makes of them', async () => {
    expect(await results({}, [1, { a: 1 }], [1, { a: 2 }], [1, { a: 1 }])).toEqual([1, 2, 1])
    expect(await results({ key: (a, b) => a + b }, [1, 2], [2, 1], [2, 2])).toEqual([1, 1, 2])
  })

  it('has no bound by default', async () => {
    const lists = Array.from({ length: 12_000 }, (_, i) => [i])
    expect((await results({}, ...lists, ...lists)).at(-1)).toBe(12_000)
  })

  it('keeps results in a custom cache', async () => {
    for (const cache of [new LRUMap(1), new InMemoryCache({ maxSize: 1 })]) {
      expect(await results({ cache }, ['a'], ['a'], ['b'], ['a'])).toEqual([1, 1, 2, 3])
      expect(await cache.get('a')).toBe(3)
    }
  })

  it('keys on what keySerializer makes of them, if it is given', async () => {
    const options = { key: () => 0, keySerializer: (word) => word.toLowerCase() }
    expect(await results(options, ['a'], ['A'], ['b'])).toEqual([1, 1, 2])
  })

  it.each(['delete', 'clear', 'set'])('lets a %s on its cache overtake a call', async (write) => {
    const cache = new InMemoryCache()
    let finish
    const slow = new Promise((resolve) => (finish = resolve))
    const call = wrap(vi.fn().mockReturnValueOnce(slow).mockResolvedValue('new'), { cache })
    const before = call('k')
    expect(call('k')).toBe(before)
    cache[write]('k', ...(write === 'set' ? [Promise.resolve('new')] : []))
    const after = call('k')
    finish('old')
    expect([await before, await after, await call('k')]).toEqual(['old', 'new', 'new'])
  })

  it('drops a rejection from its cache, also from one with no delete', async () => {
    const map = new Map()
    const bare = { get: (key) => map.get(key), set: (key, value) => map.set(key, value) }
    for (const cache of [new LRUMap(2), bare]) {
      const call = wrap(vi.fn().mockRejectedValueOnce('storm').mockResolvedValue('calm'), { cache })
      await expect(call('k')).rejects.toBe('storm')
      expect(await call('k')).toBe('calm')
    }
  })

  it('refuses a key function given in place of the options', () => {
    expect(() => wrap(String, String)).toThrow('options must be an object, got a function')
  })

  it('needs only get and set of it, and keeps two functions apart there', async () => {
    const map = new Map()
    const cache = { get: (key) => map.get(key), set: (key, value) => map.set(key, value) }
    const [left, right] = ['left', 'right'].map((side) => wrap(() => side, { cache }))
    expect([await left(1), await right(1), map.size]).toEqual(['left', 'right', 2])
    expect(() => wrap(String, { cache: {} })).toThrow('cache must be an object with get and set')
  })
})

it('memoize stays synchronous', () => {
  expect(memoize((n) => n + 1)(1)).toBe(2)
})

it.each([
  [undefined, 2],
  [true, 1],
])('with cacheRejected %s, two failing rounds make %s calls', async (cacheRejected, calls) => {
  const parse = vi.fn(JSON.parse)
  const call = memoizeAsync(parse, { cacheRejected })
  for (let round = 0; round < 2; round++) {
    const promise = call('{')
    expect(call('{')).toBe(promise)
    await expect(promise).rejects.toThrow(SyntaxError)
  }
  expect(parse).toHaveBeenCalledTimes(calls)
})

it('memoizeAsync returns one promise until ttlMs has passed', async () => {
  vi.useFakeTimers()
  const call = memoizeAsync(async () => 1, { ttlMs: 40 })
  const first = call()
  await vi.advanceTimersByTimeAsync(39)
  expect(call()).toBe(first)
  await vi.advanceTimersByTimeAsync(1)
  expect(call()).not.toBe(first)
  expect(() => memoizeAsync(String, { ttlMs: 0 })).toThrow('ttlMs must be positive')
})
