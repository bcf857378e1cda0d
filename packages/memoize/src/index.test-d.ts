import type { Cache } from '@stowage/core'
import { createCache } from '@stowage/strategies'
import { LRUCache } from 'lru-cache'
import { expectTypeOf, it } from 'vitest'
import { memoize, memoized, memoOf } from './index'

declare function find(id: number, locale?: string): Promise<string>
const cache = createCache()

it('keeps parameters, generics, overloads and this', () => {
  const call = memoize(find, { key: (id) => expectTypeOf(id).toEqualTypeOf<number>() })
  expectTypeOf(call(1, 'en')).toEqualTypeOf<Promise<string>>()
  expectTypeOf(call.delete).toEqualTypeOf<(id: number, locale?: string) => void>()
  expectTypeOf(call.cache.stats().hits).toBeNumber()
  expectTypeOf(memoize(<T>(item: T) => [item])(true)).toEqualTypeOf<boolean[]>()
  expectTypeOf(memoize((n = 1) => `${n}`)()).toBeString()

  const twice = memoize(null as unknown as { (n: number): number; (s: string): string })
  expectTypeOf([twice(1), twice('a')] as const).toEqualTypeOf<readonly [number, string]>()

  const area = memoize(function (this: { side: number }) {
    return this.side ** 2
  })
  const square = { side: 2, area }
  expectTypeOf(square.area()).toBeNumber()
  // @ts-expect-error It needs its this.
  area()
})

it('types the controls by the cache', () => {
  const shared = memoize(find, { cache, name: 'find' })
  expectTypeOf(shared.clear()).toEqualTypeOf<Promise<void>>()
  expectTypeOf(shared.cache).toEqualTypeOf<Cache>()
  expectTypeOf(memoize(find, { cache: new LRUCache({ max: 9 }) }).cache.max).toBeNumber()
  expectTypeOf(memoize(find, { cache: new Map() }).cache.size).toBeNumber()
})

it('refuses misuse', () => {
  // @ts-expect-error The id is a number.
  memoize(find).delete('1')
  // @ts-expect-error The key function takes the same arguments.
  memoize(find, { key: (id: string) => id })
  // @ts-expect-error A Cache needs a name.
  memoize(find, { cache })
  // @ts-expect-error A Cache needs an async function.
  memoize(() => 1, { cache, name: 'one' })
})

it('decorates methods', () => {
  class Atlas {
    @memoized
    scale(n: number) {
      return n
    }
    @memoized({ ttl: '1m', key: (id: number) => id })
    name(id: number, locale: string) {
      return find(id, locale)
    }
    @memoized({ cache, name: 'atlas' })
    async shared(id: number) {
      return id
    }
    // @ts-expect-error A field is not a method.
    @memoized
    field = 1
  }
  const atlas = new Atlas()
  expectTypeOf(atlas.name(1, 'en')).toEqualTypeOf<Promise<string>>()
  expectTypeOf(memoOf(atlas, atlas.scale).delete).parameters.toEqualTypeOf<[n: number]>()
})
