import { MemoryStore } from '@stowage/stores'
import { createCache } from '@stowage/strategies'
import { LRUCache } from 'lru-cache'
import { expectTypeOf, it } from 'vitest'
import {
  type MaybePromise,
  maybeThen,
  ProjectedLazyMap,
  ProjectedMap,
  ProjectedValue,
} from './index'

interface Ship {
  id: number
  name: string
}

declare function fetchShips(ids?: number[]): Promise<Ship[]>
const key = (ship: Ship) => ship.id

it('infers keys and values', () => {
  const value = new ProjectedValue({ value: async ({ signal }) => signal.aborted })
  expectTypeOf(value.get()).toEqualTypeOf<MaybePromise<boolean>>()
  expectTypeOf(maybeThen(value.get(), String)).toEqualTypeOf<MaybePromise<string>>()

  const map = new ProjectedMap({ key, values: () => fetchShips() })
  expectTypeOf(map).toEqualTypeOf<ProjectedMap<number, Ship>>()
  expectTypeOf(map.refresh()).toEqualTypeOf<Promise<Map<number, Ship>>>()

  const wider = new ProjectedMap({
    key: (item: { id: string }) => item.id,
    values: async () => [{ id: 'a', knots: 9 }],
  })
  expectTypeOf(wider.peek('a')).toEqualTypeOf<{ id: string; knots: number } | undefined>()

  const lazy = new ProjectedLazyMap({ key, values: (ids) => fetchShips(ids) })
  expectTypeOf(lazy.get(1)).toEqualTypeOf<MaybePromise<Ship | undefined>>()
  expectTypeOf(lazy.get([1])).toEqualTypeOf<MaybePromise<Ship[]>>()
  expectTypeOf(lazy.refresh([1])).toEqualTypeOf<Promise<(Ship | undefined)[]>>()
})

it('takes every kind of cache', () => {
  const values = fetchShips
  new ProjectedLazyMap<number, Ship>({ key, values, cache: new LRUCache({ max: 9 }) })
  new ProjectedLazyMap({ key, values, cache: new LRUCache<number, Ship>({ max: 9 }) })
  new ProjectedLazyMap({ key, values, cache: new MemoryStore() })
  new ProjectedLazyMap({ key, values, cache: new LRUCache({ max: 9 }) })
  new ProjectedLazyMap({ key, values, cache: createCache() })
  new ProjectedLazyMap({ key, values, cache: createCache().namespace<Ship>('ships') })
  new ProjectedValue({ value: () => 1, cache: new Map() })
  new ProjectedValue({ value: () => 1, cache: new LRUCache<string, number>({ max: 1 }) })
})

it('refuses misuse', () => {
  const lazy = new ProjectedLazyMap({ key, values: fetchShips })
  // @ts-expect-error The keys are numbers.
  lazy.getByKey('1')
  // @ts-expect-error A read may be a promise, or miss.
  void lazy.getByKey(1).name
  // @ts-expect-error The loader must return an array.
  new ProjectedMap({ key, values: () => new Map<number, Ship>() })
  // @ts-expect-error The store holds something else.
  new ProjectedLazyMap({ key, values: fetchShips, cache: new Map<number, string>() })
})
