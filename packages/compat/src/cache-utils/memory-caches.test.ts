import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { InMemoryCache, LRUMap, TTLCache } from './index'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers())

const held = (cache) => [...'abc'].filter((key) => cache.has(key)).join('')

it.each([
  ['LRUMap', () => new LRUMap(2), 'ac'],
  ['InMemoryCache', () => new InMemoryCache({ maxSize: 2 }), 'ac'],
  ['TTLCache', () => new TTLCache(99, 2), 'bc'],
])('%s stores, evicts, deletes and clears', (_, create, kept) => {
  const cache = create()
  cache.set('b', 1)
  cache.set('a', 0)
  cache.set('b', undefined)
  expect([cache.get('a'), cache.get('z'), held(cache), cache.size]).toEqual([0, undefined, 'ab', 2])
  cache.set('c', 3)
  expect(held(cache)).toBe(kept)
  expect([cache.delete('c'), cache.delete('c'), cache.size]).toEqual([true, false, 1])
  cache.clear()
  expect(cache.size).toBe(0)
})

it('has no bound unless given one', () => {
  for (const cache of [new InMemoryCache(), new TTLCache(99)]) {
    for (let i = 0; i < 10_001; i++) cache.set(i, i)
    expect(cache.size).toBe(10_001)
  }
})

it("expires by the default, or by an entry's own ttl", () => {
  const [cache, timed] = [new InMemoryCache({ defaultTtlMs: 100 }), new TTLCache(100)]
  cache.set('a', 1)
  cache.set('b', 1, 50)
  cache.set('c', 1, 200)
  timed.set('a', 1)
  vi.advanceTimersByTime(99)
  expect([held(cache), timed.get('a')]).toEqual(['ac', 1])
  vi.advanceTimersByTime(1)
  expect([cache.size, held(cache), timed.size, timed.get('a')]).toEqual([1, 'c', 0, undefined])
})

it.each([0, -1, NaN, '5'])('refuses %o as a size or a ttl', (bad) => {
  expect(() => new LRUMap(bad)).toThrow('LRUMap: maxSize must be positive')
  expect(() => new InMemoryCache({ maxSize: bad })).toThrow('maxSize must be positive')
  expect(() => new InMemoryCache({ defaultTtlMs: bad })).toThrow('defaultTtlMs must be positive')
  expect(() => new InMemoryCache().set('a', 1, bad)).toThrow('ttlMs must be positive')
  expect(() => new TTLCache(bad)).toThrow('ttlMs must be positive')
  expect(() => new TTLCache(1, bad)).toThrow('maxSize must be positive')
})

it('InMemoryCache refuses a size given in place of the options', () => {
  expect(() => new InMemoryCache(100)).toThrow('options must be an object, got 100')
})
