import * as policies from '@stowage/policies'
import fc from 'fast-check'
import { LRUCache } from 'lru-cache'
import { describe, expect, it } from 'vitest'
import { MemoryStore } from './memory-store'

const { withWarmup, ...plain } = policies
const matrix = {
  ...plain,
  'withWarmup(mru)': () => withWarmup(policies.mru(), 5),
  'withWarmup(adaptive)': () => withWarmup(policies.adaptive(), 5),
}

/** The victim that each simple policy must pick, from entries in order of arrival. */
const least = (entries, score) => entries.reduce((a, b) => (score(b) < score(a) ? b : a))
const exactVictim = {
  fifo: (entries) => entries[0],
  lru: (entries) => least(entries, (entry) => entry.usedAt),
  mru: (entries) => least(entries, (entry) => -entry.usedAt),
  lfu: (entries) => least(entries, (entry) => entry.uses * 1e6 + entry.usedAt),
}

const oddKeys = [undefined, null, NaN, '', '1', '__proto__', -1, 0.5, 2 ** 40, 1n, {}, Symbol()]
const key = fc.oneof(
  fc.nat(20),
  fc.nat(10).map((n) => `key:${n}`),
  fc.nat(5).map((n) => `${'a'.repeat(40)}${n}${'z'.repeat(40)}`),
  fc.constantFrom(...oddKeys),
)
const step = fc.record({
  op: fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom('set', 'set', 'get') },
    { weight: 15, arbitrary: fc.constantFrom('peek', 'has', 'delete', 'wait', 'wait', 'list') },
    { weight: 1, arbitrary: fc.constantFrom('clear', 'prune', 'prune') },
  ),
  key,
  amount: fc.nat(12),
  ttl: fc.option(fc.constantFrom(-1, 0, 1, 7, 20, 90, Infinity), { nil: undefined, freq: 2 }),
})
const configuration = fc.record({
  maxEntries: fc.constantFrom(1, 2, 5, 20, Infinity),
  maxWeight: fc.constantFrom(undefined, 10, 60),
  ttl: fc.constantFrom(Infinity, 40),
  idleTimeout: fc.constantFrom(Infinity, 25),
})

function check(name, config, steps) {
  let now = 0
  const removals = []
  const store = new MemoryStore({
    ...config,
    weigh: config.maxWeight && ((value) => value.weight),
    policy: matrix[name](),
    clock: { now: () => now },
    onRemove: (key, value, cause) => removals.push({ key, value, cause }),
  })
  const model = new Map()
  const unreported = new Map()
  const maxWeight = config.maxWeight ?? Infinity
  const weight = () => [...model.values()].reduce((sum, entry) => sum + entry.value.weight, 0)
  const over = () => model.size > config.maxEntries || weight() > maxWeight
  const drop = (key, cause) => {
    if (model.has(key)) unreported.set(model.get(key).value, cause)
    return model.delete(key)
  }

  for (const [time, { op, key, amount, ttl }] of steps.entries()) {
    const entry = model.get(key)
    const use = () => ({ usedAt: time, uses: (entry?.uses ?? 0) + 1, activeAt: now })
    if (op === 'get' || op === 'peek') expect(store[op](key)).toBe(entry?.value)
    if (op === 'get' && entry) Object.assign(entry, use())
    if (op === 'has') expect(store.has(key)).toBe(model.has(key))
    if (op === 'delete') expect(store.delete(key)).toBe(drop(key, 'deleted'))
    if (op === 'prune') store.prune()
    if (op === 'clear') {
      store.clear()
      for (const key of model.keys()) drop(key, 'cleared')
    }
    if (op === 'list') {
      expect(new Map(store)).toEqual(new Map([...model].map(([key, { value }]) => [key, value])))
      expect(store.stats()).toMatchObject({ size: model.size, weight: weight() })
    }
    if (op === 'wait') {
      now += amount
      for (const [key, { limit, activeAt }] of model) {
        if (now >= Math.min(limit, activeAt + config.idleTimeout)) drop(key, 'expired')
      }
    }
    if (op === 'set') {
      const value = { time, weight: config.maxWeight ? amount : 1 }
      store.set(key, value, ttl === undefined ? undefined : { ttl })
      if (ttl <= 0) drop(key, 'expired')
      else if (value.weight > maxWeight) drop(key, 'evicted')
      else {
        if (entry) unreported.set(entry.value, 'replaced')
        model.set(key, { key, value, limit: now + (ttl ?? config.ttl), ...use() })
        for (const victim of removals.filter(({ cause }) => cause === 'evicted')) {
          expect(over(), 'evicted with room to spare').toBe(true)
          expect(victim.value).not.toBe(value)
          const others = [...model.values()].filter((other) => other.value !== value)
          // An entry that gains weight may be picked itself. It then starts again as a new one, which
          // changes its place for fifo and lfu.
          if (name in exactVictim && (!config.maxWeight || name.endsWith('ru'))) {
            expect(victim.value).toBe(exactVictim[name](others).value)
          }
          drop(victim.key, 'evicted')
        }
      }
    }
    expect(over(), 'over its bound').toBe(false)
    for (const { value, cause } of removals.splice(0)) {
      expect(cause).toBe(unreported.get(value))
      unreported.delete(value)
    }
  }
  store.prune()
  expect(new Set(removals.map(({ value }) => value))).toEqual(new Set(unreported.keys()))
  store.clear()
}

describe.each(Object.keys(matrix))('MemoryStore with %s', (name) => {
  it('agrees with a plain model on values, bounds, expiry and removals', () => {
    const steps = fc.array(step, { maxLength: 300, size: 'max' })
    fc.assert(
      fc.property(configuration, steps, (config, steps) => check(name, config, steps)),
      { seed: 20, numRuns: 60 },
    )
  })
})

describe('MemoryStore with lru', () => {
  it('holds the same keys as lru-cache after every step, by count and by weight', () => {
    const op = fc.constantFrom('set', 'set', 'get', 'peek', 'has', 'delete')
    const steps = fc.array(fc.tuple(op, fc.nat(25), fc.integer({ min: 1, max: 12 })), {
      maxLength: 300,
      size: 'max',
    })
    const bounds = fc.tuple(fc.integer({ min: 1, max: 20 }), fc.constantFrom(10, 40, 1000))
    const property = fc.property(bounds, steps, ([max, maxSize], steps) => {
      const weigh = (value) => value
      const ours = new MemoryStore({
        maxEntries: max,
        maxWeight: maxSize,
        weigh,
        policy: policies.lru(),
      })
      const theirs = new LRUCache({ max, maxSize, sizeCalculation: weigh })
      for (const [op, key, value] of steps) {
        if (op === 'set') for (const cache of [ours, theirs]) cache.set(key, value)
        else expect(ours[op](key)).toBe(theirs[op](key))
        expect([...ours.keys()].sort().join()).toBe([...theirs.keys()].sort().join())
      }
    })
    fc.assert(property, { seed: 21, numRuns: 60 })
  })
})
