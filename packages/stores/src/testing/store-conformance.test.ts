import { setTimeout as sleep } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import { describe, expect, it } from 'vitest'
import { LruCacheStore } from '../lru-cache'
import { MemoryStore } from '../memory/memory-store'
import { storeConformance } from './store-conformance'

let now = 0
const clock = { now: () => now }
const passTime = (milliseconds) => (now += milliseconds)
const weighed = { maxWeight: 100, weigh: () => 2, clock }

describe.each([
  ['Map', () => new Map(), undefined],
  ['LRUCache', () => new LRUCache({ max: 20 }), sleep],
  ['MemoryStore', () => new MemoryStore({ maxEntries: 20, clock }), passTime],
  ['MemoryStore, by weight', () => new MemoryStore(weighed), passTime],
  ['LruCacheStore', () => new LruCacheStore({ maxEntries: 20, clock }), passTime],
  ['LruCacheStore, by weight', () => new LruCacheStore(weighed), passTime],
  ['LruCacheStore, unbounded', () => new LruCacheStore({ maxEntries: Infinity, clock }), passTime],
])('%s', (_, create, passTime) => {
  for (const rule of storeConformance(create, { passTime })) it(rule.name, rule.run)
})

describe('storeConformance', () => {
  async function broken(create, options) {
    const rules = storeConformance(create, options)
    const results = await Promise.allSettled(rules.map((rule) => rule.run()))
    return rules.filter((_, i) => results[i].status === 'rejected').map((rule) => rule.name)
  }

  it('fails a store that takes falsy values for misses', async () => {
    class Careless extends Map {
      get = (key) => super.get(key) || undefined
    }
    expect(await broken(() => new Careless())).toContain('holds falsy values')
  })

  it('fails a store that claims to expire entries and does not', async () => {
    expect(await broken(() => new Map(), { passTime })).toEqual([
      'drops an entry once its ttl has passed, and no other',
      'lets a write bring a deadline forward',
    ])
  })
})
