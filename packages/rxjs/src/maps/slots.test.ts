import { MemoryStore } from '@stowage/stores'
import { Observable } from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { record } from '../../test/record'
import { ConstantReactiveMap, ReactiveMap } from '../index'

describe.each([ReactiveMap, ConstantReactiveMap])('%o with a store', (Class) => {
  it('keeps bare values there, and serves what it already holds', () => {
    const store = new Map([['a', 'held']])
    const map = new Class('m', () => 'loaded', { store })
    expect([map.has('a'), record(map.get('a')).values]).toEqual([true, ['held']])
    record(map.get('b'))
    expect(store.get('b')).toBe('loaded')
    map.delete('a')
    expect([...store.keys()]).toEqual(['b'])
    map.clear()
    expect(store.size).toBe(0)
  })

  it('reloads an expired key for everyone', () => {
    let [now, loads] = [0, 0]
    const store = new MemoryStore({ ttl: 100, clock: { now: () => now } })
    const map = new Class('m', () => ++loads, { store })
    const first = record(map.get('a'))
    now = 101
    expect(record(map.get('a')).values).toEqual([2])
    expect(first.values).toEqual([1, 2])
  })

  it('closes the sources of evicted keys, except those with a subscriber', () => {
    const open = new Set()
    const factory = (key) =>
      new Observable((subscriber) => {
        open.add(key)
        subscriber.next(key)
        return () => open.delete(key)
      })
    const map = new Class('m', factory, { store: new MemoryStore({ maxEntries: 10 }) })
    const watched = record(map.get('watched'))
    for (let key = 0; key < 5000; key++) record(map.get(key)).stop()
    expect(open.size).toBeLessThan(50)
    expect([open.has('watched'), watched.completed]).toEqual([true, false])
    expect(Array.from({ length: 5000 }).filter((_, key) => map.has(key)).length).toBeLessThan(11)
  })

  it('treats undefined as a miss', () => {
    const factory = vi.fn()
    const map = new Class('m', factory, { store: new MemoryStore() })
    expect(record(map.get('a')).values).toEqual([undefined])
    record(map.get('a'))
    expect(factory).toHaveBeenCalledTimes(2)
  })

  it('fails the load when the store throws', () => {
    const store = new Map()
    store.set = () => {
      throw new Error('full')
    }
    expect(record(new Class('m', () => 1, { store }).get('a')).errors).toEqual([new Error('full')])
  })

  it.each([[{}], [null], [5]])('refuses the store %j', (store) => {
    expect(() => new Class('m', () => 1, { store })).toThrow('store must be a Store')
  })
})
