import { expectTypeOf, it } from 'vitest'
import { Container, MemoryStorage } from './cache-js'
import { LRUMap, memoize, memoizeAsync } from './cache-utils'
import createStore, { type Config } from './runtime-memcache'
import cache from './simple-cache'
import StrategicCache from './strategic-cache'

it('strategic-cache answers as its store does', () => {
  expectTypeOf(new StrategicCache<number>().get('k')).toEqualTypeOf<Promise<number | undefined>>()
  expectTypeOf(new StrategicCache({ store: 'memory' }).keys()).toEqualTypeOf<string[]>()
  const store = { get: async () => 1, set: async () => true }
  expectTypeOf(new StrategicCache({ store }).set('k', 1)).toEqualTypeOf<Promise<boolean>>()
  // @ts-expect-error There is no such strategy.
  void new StrategicCache().get('k', { strategy: 'Fastest' })
})

it('cache-js and runtime-memcache miss with null', () => {
  const container = Container<string>({ storage: MemoryStorage })
  expectTypeOf(container.get('k')).toEqualTypeOf<string | null>()
  expectTypeOf(new Container().options('pruningInterval', 5)).toEqualTypeOf<Container>()
  const config: Config = { policy: 'lfu', warmup: '1m' }
  expectTypeOf(createStore<Date>(config).get('k')).toEqualTypeOf<Date | null>()
  expectTypeOf(new createStore().keys()).toEqualTypeOf<string[]>()
})

it('memoizers keep the signature', () => {
  const half = (n: number) => n / 2
  expectTypeOf(memoize(half, { cache: new LRUMap<number, number>(9) })).toEqualTypeOf(half)
  expectTypeOf(memoizeAsync(half, { key: (n) => n.toFixed() })(1)).toEqualTypeOf<Promise<number>>()
  const cached = cache(half, { convertArgFn: (n) => n.toFixed() })
  cached.cache = new Map()
  expectTypeOf(cached.cache.get('1')?.cachedResult).toEqualTypeOf<number | undefined>()
  // @ts-expect-error It takes a number.
  cached('1')
})
