import { MemoryStore } from '@stowage/stores'
import { LRUCache } from 'lru-cache'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { memoize } from './index'

function counter() {
  let calls = 0
  return () => ++calls
}

/** An async function whose calls the test settles by hand. */
function manual() {
  const calls = []
  return { calls, fn: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) }
}

afterEach(() => void vi.useRealTimers())

describe.each([
  ['the default store', () => undefined],
  ['a Map', () => new Map()],
  ['lru-cache', () => new LRUCache({ max: 9 })],
  ['a MemoryStore', () => new MemoryStore()],
])('with %s', (_, makeStore) => {
  const create = (fn, options?) => memoize(fn, { cache: makeStore(), ...options })

  it.each([undefined, null, 0, '', false, NaN])('keeps the result %s', (result) => {
    const fn = vi.fn(() => result)
    const call = create(fn)
    expect([call(1), call(1), fn.mock.calls.length]).toEqual([result, result, 1])
  })

  it('takes awkward arguments as distinct', () => {
    const call = create(counter())
    const args = ['__proto__', 'constructor', '', undefined, NaN]
    expect([...args, ...args].map((arg) => call(arg))).toEqual([1, 2, 3, 4, 5, 1, 2, 3, 4, 5])
  })

  it('forgets one call, or all', () => {
    const call = create(counter())
    expect([call({ a: 1 }, 2), call('b')]).toEqual([1, 2])
    call.delete({ a: 1 }, 2)
    expect([call({ a: 1 }, 2), call('b'), call.cache.size]).toEqual([3, 2, 2])
    call.clear()
    expect([call.cache.size, call('b')]).toEqual([0, 4])
  })

  it('keeps neither a throw nor a rejection', async () => {
    const fn = vi.fn().mockRejectedValueOnce(new Error('fog')).mockResolvedValue('clear')
    const call = create(fn)
    const failing = [call(), call()]
    for (const result of failing) await expect(result).rejects.toThrow('fog')
    expect([await call(), await call(), fn.mock.calls.length]).toEqual(['clear', 'clear', 2])
    const parse = vi.fn(JSON.parse)
    const parseOnce = create(parse)
    for (let i = 0; i < 2; i++) expect(() => parseOnce('{')).toThrow(SyntaxError)
    expect(parse).toHaveBeenCalledTimes(2)
  })

  it('shares one promise however slow, and counts the ttl from its result', async () => {
    vi.useFakeTimers({ now: 0 })
    const { calls, fn } = manual()
    const call = create(fn, { ttl: '30s' })
    const first = call()
    vi.advanceTimersByTime(60_000)
    expect(call()).toBe(first)
    calls[0].resolve('done')
    await first
    vi.advanceTimersByTime(29_999)
    expect(call()).toBe(first)
    vi.advanceTimersByTime(1)
    expect(call()).not.toBe(first)
  })

  it.each(['delete', 'clear'])('neither keeps nor joins a call that %s overtook', async (write) => {
    const { calls, fn } = manual()
    const call = create(fn)
    const before = call(1)
    call[write](1)
    const after = call(1)
    calls[1].resolve('new')
    await after
    calls[0].resolve('old')
    expect([await before, await call(1)]).toEqual(['old', 'new'])
  })
})

it.each([
  ['delete', undefined],
  ['clear', undefined],
  ['set', 'written'],
])('lets %s on the default store overtake a call', async (write, held) => {
  const call = memoize(async () => 'old')
  const before = call(1)
  call.cache[write](1, held)
  await before
  expect(call.cache.get(1)).toBe(held)
})

it('does not keep a result that the function itself deleted', () => {
  const call = memoize((id) => (call.delete(1), id))
  expect([call(1), call(2), [...call.cache.keys()]]).toEqual([1, 2, [2]])
})

it('holds 10,000 results unless told otherwise', () => {
  const sizes = [undefined, 5, Infinity].map((maxEntries) => {
    const call = memoize((n) => n, { maxEntries })
    for (let n = 0; n < 10_050; n++) call(n)
    return call.cache.size
  })
  expect(sizes).toEqual([10_000, 5, 10_050])
})

it('shares more calls under way than it can hold', async () => {
  const fn = vi.fn(async (n) => n)
  const call = memoize(fn, { maxEntries: 2 })
  expect(await Promise.all([1, 2, 3, 1].map((n) => call(n)))).toEqual([1, 2, 3, 1])
  expect(fn).toHaveBeenCalledTimes(3)
})

it('runs a lazy thenable once, and answers with a promise', async () => {
  const then = vi.fn((resolve) => resolve('rows'))
  const call = memoize(() => ({ then }))
  expect([await call(), await call(), then.mock.calls.length]).toEqual(['rows', 'rows', 1])
})

it('rejects, and tries again, when storing a result throws', async () => {
  const fn = vi.fn(async () => 1)
  const call = memoize(fn, { cache: new MemoryStore({ maxWeight: 1, weigh: () => NaN }) })
  for (let i = 0; i < 2; i++) await expect(call()).rejects.toThrow('weigh')
  expect(fn).toHaveBeenCalledTimes(2)
})

it('serves recursion', () => {
  const fib = memoize((n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)))
  expect(fib(78)).toBe(8944394323791464)
})

it('keeps this, and gives key the same call', () => {
  function scale(n, _label) {
    return this.factor * n + (_label ?? '')
  }
  const call = memoize(scale, {
    key(n) {
      return [this.factor, n]
    },
  })
  const [double, triple] = [2, 3].map((factor) => ({ factor, call }))
  expect([double.call(5), triple.call(5), double.call(5, 'ignored')]).toEqual(['10', '15', '10'])
  call.delete.call(double, 5)
  expect(double.call(5, 'kg')).toBe('10kg')
})

it('keeps two functions with one source text apart, also in one store', () => {
  const times = (factor) => (n) => factor * n
  for (const cache of [undefined, new Map()]) {
    expect([2, 3, 4].map((factor) => memoize(times(factor), { cache })(5))).toEqual([10, 15, 20])
  }
})

it('shares results in a store between functions of one name', () => {
  const cache = new Map()
  const next = counter()
  expect(['a', 'b', 'a'].map((name) => memoize(next, { cache, name })(1))).toEqual([1, 2, 1])
})

it.each([
  [undefined, {}, 'fn must be a function, got undefined.'],
  [String, null, 'options must be an object'],
  [String, { max: 1 }, 'unknown option max'],
  [String, { ttl: 0 }, 'ttl must be more than 0 (use Infinity for no expiry), got 0.'],
  [String, { ttl: 'soon' }, 'ttl must be milliseconds or a duration'],
  [String, { maxEntries: '9' }, 'maxEntries must be a positive integer or Infinity, got "9"'],
  [String, { maxEntries: 9, cache: new Map() }, 'maxEntries must be left out when cache is given'],
  [String, { key: 'id' }, 'key must be a function'],
  [String, { cache: {} }, 'cache must be a store or a Cache'],
  [String, { name: 1 }, 'name must be a string'],
])('refuses bad input by name (%#)', (fn, options, message) => {
  expect(() => memoize(fn, options)).toThrow(message)
})

it('lets a delete overtake the call of another function with that name on that store', async () => {
  const cache = new Map()
  let finish
  const slow = vi.fn(() => new Promise((resolve) => (finish = resolve)))
  const [here, there] = [0, 1].map(() => memoize(slow, { cache, name: 'tide' }))
  const calls = [here('k'), there('k')]
  there.delete('k')
  finish('old')
  expect([await Promise.all(calls), slow.mock.calls.length, cache.size]).toEqual([
    ['old', 'old'],
    1,
    0,
  ])
})
