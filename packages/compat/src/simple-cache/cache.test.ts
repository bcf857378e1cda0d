import { LRUCache } from 'lru-cache'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import cache from './index'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers())

function counted(options?) {
  let calls = 0
  return cache(() => ++calls, options)
}

it('keys on the content of all arguments', () => {
  const call = counted()
  const ring = (rest) => {
    const node = { ...rest }
    return Object.assign(node, { node })
  }
  expect([call(1, 23), call(12, 3), call('1', 23), call(1, 23)]).toEqual([1, 2, 3, 1])
  expect([call(ring({ a: 1, b: 2 })), call(ring({ b: 2, a: 1 }))]).toEqual([4, 4])
})

it.each([
  [undefined, 3_600_000],
  [{ ttl: 20 }, 20],
])('with %o, serves a result for %s ms', (options, ttl) => {
  const call = counted(options)
  call()
  vi.advanceTimersByTime(ttl - 1)
  expect(call()).toBe(1)
  vi.advanceTimersByTime(1)
  expect([call(), call()]).toEqual([2, 2])
})

it('keeps nothing with a ttl of 0', () => {
  const call = counted({ ttl: 0 })
  expect([call(), call(), call.cache.size]).toEqual([1, 2, 0])
})

it('drops expired results that are never asked for again', () => {
  const call = counted({ ttl: 20 })
  call('a')
  vi.advanceTimersByTime(20)
  call('b')
  expect([...call.cache.keys()]).toEqual(['"b"'])
})

it('shows its entries, and reads those put there', () => {
  const call = counted()
  vi.advanceTimersByTime(7)
  call(1)
  expect(call.cache).toEqual(new Map([['1', { timestamp: 7, cachedResult: 1 }]]))
  call.cache.set('2', { timestamp: 7, cachedResult: undefined })
  expect(call(2)).toBeUndefined()
})

it('takes any Map-like in place of its cache', () => {
  const call = counted()
  call('a')
  call.cache = new LRUCache({ max: 1 })
  expect([call('a'), call('a'), call('b'), call('a')]).toEqual([2, 2, 3, 4])
})

it('keys on what convertArgFn returns, and calls with this and every argument', () => {
  const add = vi.fn(function (a, b) {
    return this.base + a + b
  })
  const first = { base: 100, add: cache(add, { convertArgFn: (a) => a }) }
  expect([first.add(1, 2), first.add(1, 9)]).toEqual([103, 103])
  const call = counted({ convertArgFn: (a, _, c) => [a, c] })
  expect([call(1, 2, 3), call(1, 9, 3), call(1, 2, 4)]).toEqual([1, 1, 2])
})

it('shares a promise, drops a rejection, and lets no late result undo a clear', async () => {
  const call = cache(vi.fn().mockRejectedValueOnce(new Error('fog')).mockResolvedValue('sun'))
  expect(call()).toBe(call())
  await expect(call()).rejects.toThrow('fog')
  const late = call()
  call.cache.clear()
  expect([await late, call.cache.size]).toEqual(['sun', 0])
})

it('refuses bad input', () => {
  expect(() => cache('f')).toThrow('fn must be a function')
  expect(() => counted({ ttl: -1 })).toThrow('ttl must be a number, 0 or more')
  expect(() => counted({ convertArgFn: 1 })).toThrow('convertArgFn must be a function')
})

it('refuses a ttl given in place of the options', () => {
  expect(() => cache(String, 500)).toThrow('options must be an object, got 500')
})
