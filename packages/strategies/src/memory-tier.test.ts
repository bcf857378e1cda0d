import { MemoryStore } from '@stowage/stores'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { advance, fail, useCaches } from '../test/fixtures'

const create = useCaches()

describe('an entry with no tags and no grace, which is stored bare', () => {
  it('behaves as the record in a given store does', async () => {
    const key = fc.constantFrom('a', 'b', 7)
    const value = fc.constantFrom(0, null, 'text', { id: 1 }, undefined)
    const options = fc.record(
      {
        ttl: fc.constantFrom(10, 12.5, Infinity),
        grace: fc.constantFrom(0, 10),
        tags: fc.constant(['t']),
        notFoundTtl: fc.constant(10),
        refreshAhead: fc.constant(5),
      },
      { requiredKeys: [] },
    )
    const calls = {
      set: (cache, key, value, options) => cache.set(key, value, options),
      getOrLoad: (cache, key, value, options) => cache.getOrLoad(key, () => value, options),
      get: (cache, key) => cache.get(key),
      peekEntry: (cache, key) => cache.peekEntry(key),
      expire: (cache, key) => cache.expire(key),
      deleteByTag: (cache) => cache.deleteByTag('t'),
    }
    const step = fc.tuple(fc.constantFrom(...Object.keys(calls)), fc.nat(5), key, value, options)
    const steps = fc.array(step, { size: 'medium' })
    const property = fc.asyncProperty(fc.constantFrom(0, 10), steps, async (grace, steps) => {
      const caches = [create({ grace }), create({ grace, memory: new Map() })]
      for (const [name, wait, ...terms] of steps) {
        const [bare, record] = await Promise.all(caches.map((each) => calls[name](each, ...terms)))
        expect(bare).toEqual(record)
        await advance(wait)
        const [ours, theirs] = caches.map((each) => ({ ...each.stats(), size: 0 }))
        expect(ours).toEqual(theirs)
      }
    })
    await fc.assert(property, { seed: 1, numRuns: 200 })
  })

  it('goes at its deadline, however the clock moved while it was being stored', async () => {
    let time = 0
    let ticking = true
    const cache = create({ clock: { now: () => (ticking ? time++ : time) } })
    const storedAt = time
    await cache.set('k', 'value', { ttl: 100 })
    ticking = false
    time = storedAt + 99
    expect(await cache.get('k')).toBe('value')
    time = storedAt + 100
    expect(await cache.get('k')).toBeUndefined()
  })

  it("keeps its own ttl apart from the store's idleTimeout", async () => {
    const cache = create({ memory: { idleTimeout: 10 }, ttl: 100 })
    await cache.set('k', 'value')
    expect(cache.peekEntry('k').freshFor).toBe(100)
  })
})

it.each([{}, { tags: ['t'] }])('removes nothing when a value is set again: %j', async (options) => {
  const onRemove = vi.fn()
  const cache = create({ memory: { onRemove } })
  const value = {}
  await cache.set('k', value)
  await cache.set('k', value, options)
  await cache.set('k', value, options)
  expect(onRemove).not.toHaveBeenCalled()
  await cache.set('k', 'other', options)
  expect(onRemove.mock.calls).toEqual([['k', value, 'replaced']])
})

it.each(['get', 'peek'])("strands no key of a batch when the store's %s throws", async (method) => {
  const memory = new MemoryStore()
  const cache = create({ memory })
  const broken = vi.spyOn(memory, method).mockImplementation((key) => {
    if (key === 'b') throw new Error('store broken')
  })
  const loader = (keys) => new Map(keys.map((key) => [key, key]))
  await expect(cache.getOrLoadMany(['a', 'b'], loader)).rejects.toThrow('store broken')
  broken.mockRestore()
  expect(await cache.getOrLoad('a', () => 'a')).toBe('a')
})

describe('a given store that returns what the cache did not put there', () => {
  class CopyingMap extends Map {
    set(key, value) {
      return super.set(key, structuredClone(value))
    }
  }

  it.each([
    ['a copy', () => new CopyingMap(), (cache) => cache.set('k', 'value')],
    ['a value of its own', () => new Map([['k', 'value']]), () => {}],
  ])('is refused by name: %s', async (_, makeStore, fill) => {
    const cache = create({ memory: makeStore() })
    await fill(cache)
    const message = expect.stringContaining('what memory returns must be the very object')
    const error = expect.objectContaining({ code: 'INVALID_RESULT', message })
    await expect(cache.getOrLoad('k', () => 'loaded')).rejects.toEqual(error)
    await expect(cache.get('k')).rejects.toEqual(error)
    expect(() => cache.peek('k')).toThrow(error)
  })
})

it("gives what onRemove rejects with to memory's own onError, and counts it", async () => {
  const onError = vi.fn()
  const cache = create({ memory: { onRemove: fail, onError } })
  await cache.set('k', 'value')
  await cache.delete('k')
  await advance()
  expect([onError.mock.calls, cache.stats().errors]).toEqual([[[new Error('origin down')]], 1])
})

it("shows a policy the user's keys and values, however they are stored", async () => {
  const seen = []
  const policy = {
    create: (store) => ({
      add: (slot) => seen.push([store.key(slot), store.value(slot)]),
      touch() {},
      remove() {},
      evict() {},
    }),
  }
  const cache = create({ memory: { policy } })
  await cache.set('a', 1)
  await cache.set('b', 2, { tags: ['t'] })
  await cache.namespace('n').set('c', 3)
  expect(seen).toEqual([
    ['a', 1],
    ['b', 2],
    ['c', 3],
  ])
})
