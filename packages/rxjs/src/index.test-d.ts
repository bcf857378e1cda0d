import { MemoryStore } from '@stowage/stores'
import { createCache } from '@stowage/strategies'
import { type Observable, of } from 'rxjs'
import { expectTypeOf } from 'vitest'
import {
  ConstantReactiveMap,
  ConstantWeakReactiveMap,
  EzArrayCache,
  EzCache,
  EzStateAction,
  mutate,
  query,
  type QueryState,
  ReactiveMap,
  WeakReactiveMap,
} from './index'

interface User {
  id: number
  name: string
}
declare const user: User
declare const ids: Observable<number | null>
declare const state: QueryState<User>
const cache = createCache()

// A map infers its value from any kind of source, and its key from the factory.
for (const map of [
  new ReactiveMap('m', (id: number) => ({ ...user, id }) as User),
  new ReactiveMap('m', async (id: number) => ({ ...user, id }) as User),
  new ReactiveMap('m', (id: number) => of({ ...user, id } as User)),
  new ReactiveMap<number, User>('m', () => user, { store: new MemoryStore({ maxEntries: 1 }) }),
]) {
  expectTypeOf(map.get(1)).toEqualTypeOf<Observable<User>>()
  expectTypeOf(map.update(1)).toEqualTypeOf<Observable<User>>()
  // @ts-expect-error: the key is a number.
  map.get('1')
  // @ts-expect-error: the value is a User.
  map.next(1, 'Ada')
}

// @ts-expect-error: an object key needs a weak map.
new ReactiveMap<User, string>('m', () => '')
// @ts-expect-error: a weak map needs an object key.
new WeakReactiveMap<string, string>('m', () => '')
// @ts-expect-error: a store would hold the keys.
new WeakReactiveMap<User, string>('m', () => '', { store: new Map() })

type ReadOnlyApi = 'name' | 'get' | 'has' | 'delete' | 'clear'
expectTypeOf<keyof ConstantReactiveMap<string, User>>().toEqualTypeOf<ReadOnlyApi>()
expectTypeOf<keyof ConstantWeakReactiveMap<User, User>>().toEqualTypeOf<ReadOnlyApi>()

// An Ez response must be the value, unless it is ignored.
const one = new EzCache(user, (error: { status: number }, action) => `${action}: ${error.status}`)
expectTypeOf(one.value$).toEqualTypeOf<Observable<User>>()
expectTypeOf(one.loading$).toEqualTypeOf<Observable<boolean>>()
one.save(of('ok'), true)
one.poll(of(of(user)))
one.unsubscribe(EzStateAction.load)
// @ts-expect-error: the response is not a User.
one.save(of('ok'))

const many = new EzArrayCache<User>('id', user)
expectTypeOf(many.items$).toEqualTypeOf<Observable<User[]>>()
expectTypeOf(many.item$).toEqualTypeOf<Observable<User | undefined>>()
expectTypeOf(many).not.toHaveProperty('value$')
many.delete(of({ id: 1 }))

// A query infers its data from the loader, on a typed cache too.
type UserQuery = Observable<QueryState<User>>
expectTypeOf(query(cache, 'k', () => user)).toEqualTypeOf<UserQuery>()
expectTypeOf(query(cache, 'k', () => of(user))).toEqualTypeOf<UserQuery>()
expectTypeOf(query(createCache<User>(), 'k', async () => user)).toEqualTypeOf<UserQuery>()
query(cache, ids, (id) => expectTypeOf(id).toEqualTypeOf<number>())
query(cache, 'k', () => user, { ttl: ({ id }) => id })
// @ts-expect-error: a key is not an array.
query(cache, ['user', 1], () => user)
// @ts-expect-error: a query chooses its own strategy.
query(cache, 'k', () => user, { strategy: 'cache-only' })

if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<User>()
if (state.status === 'pending') expectTypeOf(state.data).toEqualTypeOf<undefined>()
if (state.status === 'error') expectTypeOf(state.data).toEqualTypeOf<User | undefined>()

// A mutation resolves to the write's result, which need not be the key's value.
const added = mutate(cache, 'users', () => of(user), {
  optimistic: (users: User[]) => [...users, user],
  commit: (saved, users) => users && [...users, saved],
})
expectTypeOf(added).toEqualTypeOf<Promise<User>>()
// @ts-expect-error: the optimistic value has the key's type.
void mutate<User>(cache, 'k', () => user, { optimistic: () => 'Ada' })
