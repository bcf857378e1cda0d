// What every runtime must do with the built packages. It uses only what they all have.

import { InMemoryCache } from '@stowage/compat/cache-utils'
import { memoize } from '@stowage/memoize'
import { lru } from '@stowage/policies'
import { ProjectedLazyMap } from '@stowage/projected'
import { query, ReactiveMap } from '@stowage/rxjs'
import { MemoryStore } from '@stowage/stores'
import { KeyValueStore } from '@stowage/stores/key-value'
import { sharedStoreConformance, storeConformance } from '@stowage/stores/testing'
import { createCache } from '@stowage/strategies'
import { streamInvalidations } from '@stowage/strategies/sse-server'
import { filter, firstValueFrom } from 'rxjs'

// Made while the module loads, when workerd allows neither timers nor crypto.
const cache = createCache({ ttl: '1h', timeout: '5s' })

export function expect(what, actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value))
  if (got !== wanted) throw new Error(`${what}: expected ${wanted}, got ${got}.`)
}

/** Checks that a slow load through `reader` does not undo a delete through `writer`. */
export async function race(reader, writer) {
  let read
  const finish = await new Promise((started) => {
    read = reader.getOrLoad('raced', () => new Promise(started))
  })
  await writer.delete('raced')
  finish('old')
  expect('the raced load', [await read, (await reader.getEntry('raced')) ?? null], ['old', null])
}

export async function smoke() {
  await race(cache, cache)

  const store = new MemoryStore({ maxEntries: 2, policy: lru() })
  store.set('a', 1).set('b', 2).set('c', 3, { ttl: 1 })
  await new Promise((resolve) => setTimeout(resolve, 20))
  expect('eviction and expiry', [...store.keys()], ['b'])
  for (const rule of storeConformance(() => new MemoryStore())) await rule.run()
  for (const rule of sharedStoreConformance(() => new KeyValueStore({ store: new Map() })))
    await rule.run()

  let calls = 0
  const count = memoize(() => ++calls)
  expect('memoize', [count({ a: 1, b: 2 }), count({ b: 2, a: 1 }), count({})], [1, 1, 2])

  const batches = []
  const values = (ids) => (batches.push(ids), ids.map((id) => ({ id })))
  const lazy = new ProjectedLazyMap({ key: ({ id }) => id, values, delay: 0 })
  await Promise.all([lazy.getByKey(1), lazy.getByKey(2)])
  expect('batching', batches, [[1, 2]])

  expect('ReactiveMap', await firstValueFrom(new ReactiveMap('twice', (n) => 2 * n).get(4)), 8)
  const loaded = query(cache, 'live', async () => 'data').pipe(
    filter(({ status }) => status === 'success'),
  )
  expect('query', (await firstValueFrom(loaded)).data, 'data')

  const events = streamInvalidations(cache, new Request('http://127.0.0.1/'), { keys: ['told'] })
  const reader = events.body.getReader()
  await cache.delete('told')
  for (let text = ''; !text.includes('told');)
    text += new TextDecoder().decode((await reader.read()).value)
  await reader.cancel()

  const compatible = new InMemoryCache()
  compatible.set('k', 0)
  expect('compat', compatible.get('k'), 0)
}
