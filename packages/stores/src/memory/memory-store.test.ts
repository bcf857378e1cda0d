import { lru } from '@stowage/policies'
import { describe, expect, it, vi } from 'vitest'
import { MemoryStore } from './memory-store'

const byValue = { maxWeight: 10, weigh: (value) => value }

describe('bounds', () => {
  it.each([
    [{}, 10_000],
    [{ maxEntries: Infinity }, 12_000],
    [{ maxWeight: 11_000, weigh: () => 1 }, 11_000],
    [{ maxEntries: 7, maxWeight: 100, weigh: () => 0 }, 7],
  ])('with %o keeps %i of 12,000 entries', (options, size) => {
    const store = new MemoryStore(options)
    for (let i = 0; i < 12_000; i++) store.set(i, i)
    expect(store.size).toBe(size)
  })

  it('does not store an entry heavier than the bound, and evicts nothing else for it', () => {
    const store = new MemoryStore(byValue).set('a', 4).set('b', 4).set('huge', 11)
    expect(Object.fromEntries(store)).toEqual({ a: 4, b: 4 })
    expect(Object.fromEntries(store.set('a', 11))).toEqual({ b: 4 })
  })

  it('takes an entry of the full weight after fractions have come and gone', () => {
    const store = new MemoryStore({ ...byValue, maxWeight: 1 })
    for (let i = 0; i < 1000; i++) store.set(i % 17, (i % 3) / 10 + 0.1)
    expect([...store.set('all', 1)]).toEqual([['all', 1]])
    expect(store.stats().weight).toBe(1)
  })
})

describe('keys and values', () => {
  it('stores undefined as a Map does', () => {
    const store = new MemoryStore().set('k', undefined)
    expect([store.has('k'), store.size, [...store]]).toEqual([true, 1, [['k', undefined]]])
  })

  it('lists the key -0 as 0', () => {
    expect([...new MemoryStore().set(-0, 1).keys()]).toEqual([0])
  })

  it('can be changed while it is listed', () => {
    const store = new MemoryStore()
    for (let i = 0; i < 2000; i++) store.set(i, i)
    let seen = 0
    for (const key of store.keys()) {
      store.get(key)
      store.delete(key)
      seen++
    }
    expect([seen, store.size]).toEqual([2000, 0])
  })
})

it('counts gets, evictions and expirations, but not peeks', () => {
  let now = 0
  const store = new MemoryStore({ maxEntries: 2, policy: lru(), clock: { now: () => now } })
  expect(store.stats().hitRatio).toBe(0)
  store.set('a', 1).set('b', 2).set('c', 3, { ttl: 5 })
  for (const key of 'abbc') store.get(key)
  store.peek('b')
  store.has('a')
  now = 5
  expect(store.stats()).toEqual({
    hits: 3,
    misses: 1,
    hitRatio: 0.75,
    evictions: 1,
    expirations: 1,
    errors: 0,
    size: 1,
    weight: 1,
  })
})

describe('onRemove', () => {
  it('is not told of a value that is written again, since it has not left', () => {
    const onRemove = vi.fn()
    new MemoryStore({ onRemove }).set('k', 'same').set('k', 'same').set('k', 'new')
    expect(onRemove.mock.calls).toEqual([['k', 'same', 'replaced']])
  })

  it('sees the store as the finished call left it', () => {
    const seen = []
    const store = new MemoryStore({ ...byValue, onRemove: () => seen.push([...store.keys()]) })
    store.set('a', 5).set('b', 5).set('c', 10)
    expect(seen).toEqual([['c'], ['c']])
  })

  it('may write to the store, however long the chain of removals', () => {
    const store = new MemoryStore({
      maxEntries: 1,
      onRemove: (key) => key < 50_000 && store.set(key + 2, 0),
    })
    expect([...store.set(0, 0).set(1, 0).keys()]).toEqual([50_001])
  })

  it('may clear the store, or refill one that is being cleared', () => {
    const store = new MemoryStore({
      onRemove: (key, value, cause) =>
        cause === 'deleted' ? store.clear() : store.set(`${key}!`, value),
    })
    store.set('a', 1).set('b', 2).delete('a')
    expect([...store]).toEqual([['b!', 2]])
  })

  it.each([
    [
      'throws',
      (error) => {
        throw error
      },
    ],
    ['rejects', (error) => Promise.reject(error)],
  ])('costs nothing but a report when it %s, even if onError does too', async (_, fail) => {
    const onError = vi.fn(fail)
    const store = new MemoryStore({ ...byValue, onRemove: fail, onError })
    store.set('a', 5).set('b', 5).set('c', 10)
    await Promise.resolve()
    expect(onError.mock.calls.sort()).toEqual([['a'], ['b']])
    expect(store.stats()).toMatchObject({ errors: 2, size: 1, weight: 10 })
  })
})
