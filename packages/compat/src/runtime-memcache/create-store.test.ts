import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import createStore from './index'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers())

function filled(config, keys) {
  const store = createStore(config)
  for (const key of keys) store.set(key, `${key}!`)
  return store
}

const policies = ['timeout', 'lru', 'tlru', 'mru', 'lfu', 'random']
const many = (count) => Array.from({ length: count }, (_, i) => `k${i}`)

it.each([undefined, ...policies])('gets, sets, lists and removes under %s', (policy) => {
  const { get, set, has, remove, size, keys } = new createStore({ policy })
  expect([get('a'), has('a'), size(), keys()]).toEqual([null, false, 0, []])
  set('a', 1)
  set('__proto__', 0)
  set('a', '')
  expect([get('a'), get('__proto__'), has('a'), size()]).toEqual(['', 0, true, 2])
  expect([keys(), has('constructor')]).toEqual([['a', '__proto__'], false])
  remove('a')
  remove('never set')
  set('b', false)
  expect([get('a'), get('b'), keys()]).toEqual([null, false, ['__proto__', 'b']])
})

it('holds 500 items by default, and any number under timeout', () => {
  const sizes = policies.map((policy) => filled({ policy }, many(10_001)).size())
  expect(sizes).toEqual([10_001, 500, 500, 500, 500, 500])
})

it.each([
  [{ lruSize: 3 }, 'abd'],
  [{ policy: 'tlru', lruSize: 3 }, 'abd'],
  [{ policy: 'mru', mruSize: 3 }, 'acd'],
  [{ policy: 'lfu', lfuSize: 3 }, 'acd'],
])('evicts as %o says, and has is no use', (config, kept) => {
  const store = filled(config, 'abc')
  for (const key of 'ccaab') store.get(key)
  store.has('c')
  store.set('d', 1)
  expect(store.keys().join('')).toBe(kept)
})

it('evicts at random', () => {
  const outcomes = many(200).map(() => filled({ policy: 'random', randomSize: 3 }, 'abcd').keys())
  expect(new Set(outcomes.map(String))).toEqual(new Set(['a,b,d', 'a,c,d', 'b,c,d']))
})

it('under timeout, counts two hours from the last set, whatever is read', () => {
  const store = filled({ policy: 'timeout' }, 'ab')
  vi.advanceTimersByTime(7_199_999)
  expect(store.get('a')).toBe('a!')
  store.set('b', 2)
  vi.advanceTimersByTime(1)
  expect([store.get('a'), store.keys()]).toEqual([null, ['b']])
})

it('under tlru, counts from the last read or set', () => {
  const store = filled({ policy: 'tlru', timeToClear: 100 }, 'abc')
  vi.advanceTimersByTime(60)
  store.get('a')
  store.set('b', 2)
  store.has('c')
  vi.advanceTimersByTime(60)
  expect(store.keys()).toEqual(['a', 'b'])
  vi.advanceTimersByTime(40)
  expect(store.size()).toBe(0)
})

it.each([
  [0, 'ac'],
  [50, 'bc'],
])('with a warmup of %s, keeps %s', (warmup, kept) => {
  const store = filled({ policy: 'mru', mruSize: 2, warmup }, 'a')
  vi.advanceTimersByTime(50)
  for (const key of 'bc') store.set(key, 1)
  expect(store.keys().join('')).toBe(kept)
})

it.each([
  [null, 'config must be an object'],
  [{ policy: 'toString' }, 'policy must be one of timeout, lru, tlru, mru, lfu, random'],
  [{ lruSize: 0 }, 'lruSize must be positive'],
  [{ policy: 'tlru', timeToClear: '5' }, 'timeToClear must be positive'],
  [{ warmup: 'soon' }, 'warmup must be milliseconds'],
])('refuses %o', (config, message) => {
  expect(() => createStore(config)).toThrow(message)
})
