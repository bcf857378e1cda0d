import { describe, expect, it } from 'vitest'
import { LruCacheStore } from './lru-cache-store'

describe('LruCacheStore', () => {
  it('expires an entry exactly at its deadline, on a clock that starts at 0', () => {
    let now = 0
    const store = new LruCacheStore({ ttl: '1s', clock: { now: () => now } })
    store.set('default', 1).set('own', 2, { ttl: 1500.5 }).set('endless', 3, { ttl: Infinity })
    const keysAt = (time) => ((now = time), [...store.keys()].sort())
    expect(keysAt(999)).toEqual(['default', 'endless', 'own'])
    expect(keysAt(1000)).toEqual(['endless', 'own'])
    expect(keysAt(1500.5)).toEqual(['endless'])
    expect(store.ttl).toBe(1000)
  })

  it('takes a ttl of 0 as expired, where lru-cache takes it as for ever', () => {
    expect(new LruCacheStore().set('k', 1).set('k', 2, { ttl: 0 }).has('k')).toBe(false)
  })

  it('passes weights on, rounded up', () => {
    const store = new LruCacheStore({ maxWeight: 10, weigh: (value) => value })
    store.set('a', 4).set('b', 0).set('c', 4.5).set('huge', 11)
    expect([...store.keys()]).toEqual(['c', 'b', 'a'])
    expect([...store.set('d', 1).keys()]).toEqual(['d', 'c', 'b'])
  })

  it('holds 10,000 entries by default', () => {
    const store = new LruCacheStore()
    for (let i = 0; i < 10_001; i++) store.set(i, i)
    expect([store.size, store.has(0)]).toEqual([10_000, false])
  })

  it('refuses, under its own name, what it cannot honour', () => {
    expect(() => new LruCacheStore({ idleTimeout: 5 })).toThrow('LruCacheStore: unknown option')
    const store = new LruCacheStore({ maxWeight: 10, weigh: (value) => value }).set('k', 1)
    expect(() => store.set('k', NaN)).toThrow('LruCacheStore: the result of weigh')
    expect(store.get('k')).toBe(1)
  })
})
