import { MemoryStore } from '@stowage/stores'
import { expectTypeOf } from 'vitest'
import { createCache } from './index'

interface User {
  id: number
  name: string
}
declare const ada: User
declare function findUsers(ids: number[]): Promise<Map<number, User>>

const cache = createCache()
const users = createCache<User>({
  ttl: (user) => user.id,
  memory: { weigh: (user) => user.name.length },
})

// The value's type comes from the loader, or else from the cache.
expectTypeOf(cache.getOrLoad('k', async () => ada)).toEqualTypeOf<Promise<User>>()
expectTypeOf(cache.getOrLoad(1, (id) => id + 1)).toEqualTypeOf<Promise<number>>()
expectTypeOf(cache.getOrLoad('k', (key, { signal }) => signal.aborted)).toEqualTypeOf<
  Promise<boolean>
>()
expectTypeOf(cache.getOrLoad('k', () => ada, { ttl: (user) => user.id })).toEqualTypeOf<
  Promise<User>
>()
expectTypeOf(cache.getOrLoadMany([ada.id], findUsers)).toEqualTypeOf<Promise<Map<number, User>>>()
expectTypeOf(cache.getOrLoadMany([1, 2], findUsers)).toExtend<Promise<Map<number, User>>>()
expectTypeOf(cache.get('k')).toEqualTypeOf<Promise<unknown>>()
expectTypeOf(cache.get<User>('k')).toEqualTypeOf<Promise<User | undefined>>()
expectTypeOf(users.peek('k')).toEqualTypeOf<User | undefined>()
expectTypeOf(cache.namespace<User>('users').peek(1)).toEqualTypeOf<User | undefined>()

// Only 'cache-only' adds undefined, and a loader may find nothing.
expectTypeOf(cache.getOrLoad('k', () => ada, { strategy: 'cache-only' })).toEqualTypeOf<
  Promise<User | undefined>
>()
expectTypeOf(users.getOrLoad('k', async () => [ada].at(1))).toEqualTypeOf<
  Promise<User | undefined>
>()
void cache.getOrLoad('k', async () => [ada].at(1), { ttl: (user) => user.id })

// A typed cache takes any store.
createCache<User>({ memory: new Map() })
createCache<User>({ memory: new MemoryStore() })

cache.on('hit', ({ tier }) => expectTypeOf(tier).toEqualTypeOf<'memory' | 'shared'>())

// @ts-expect-error: not a User
void users.set('k', 'ada')
// @ts-expect-error: not a User
void users.getOrLoad('k', () => 1)
// @ts-expect-error: not a duration
createCache({ ttl: '5 minutes' })
// @ts-expect-error: misspelt
createCache({ tll: '5m' })
// @ts-expect-error: not a strategy
createCache({ strategy: 'swr' })
// @ts-expect-error: a batch loader returns a Map
void cache.getOrLoadMany([1], () => [ada])
// @ts-expect-error: its keys are numbers
void cache.getOrLoadMany([ada.id], () => new Map<string, User>())
// @ts-expect-error: not keys
void cache.getOrLoadMany([ada], findUsers)
// @ts-expect-error: not an event
cache.on('hits', () => {})
