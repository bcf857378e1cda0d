import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Harness } from '../test/harness'
import * as policies from './index'

const { withWarmup, ...plain } = policies
const { fifo, lfu, lru, mru, random, sieve } = plain

function victims(policy, capacity, keys) {
  const harness = new Harness(policy, capacity)
  harness.replay(keys)
  return harness.victims
}

const steps = fc.array(fc.tuple(fc.nat(40), fc.nat(9)), { maxLength: 400, size: 'max' })
const capacity = fc.integer({ min: 1, max: 25 })

describe.each(Object.entries(plain))('%s', (_, create) => {
  it.each([
    ['alone', create()],
    ['with a warm-up', withWarmup(create(), 30)],
  ])('%s, gives up each entry that it holds exactly once', (_, policy) => {
    const property = fc.property(capacity, steps, (capacity, steps) => {
      // The same policy value serves both, so any state that they shared would show.
      const pair = [new Harness(policy, capacity), new Harness(policy, capacity + 3)]
      for (const [key, action] of steps) {
        for (const harness of pair) {
          harness.now += action
          if (action) harness.request(key)
          else harness.delete(key)
        }
      }
      for (const { slots, evictor } of pair) {
        expect(new Set([...slots].map(() => evictor.evict()))).toEqual(new Set(slots.values()))
      }
    })
    fc.assert(property, { seed: 1, numRuns: 30 })
  })
})

it.each([
  ['fifo', fifo, 1],
  ['lfu', lfu, 3],
  ['lru', lru, 2],
  ['mru', mru, 4],
])('%s picks the victim that its name says', (_, create, victim) => {
  expect(victims(create(), 4, [1, 2, 2, 3, 4, 1, 4, 5])).toEqual([victim])
})

it('sieve agrees with the algorithm written over an array', () => {
  const property = fc.property(capacity, steps, (capacity, steps) => {
    const keys = steps.map(([key]) => key)
    const queue = []
    const expected = []
    let hand = 0
    for (const key of keys) {
      const held = queue.find((entry) => entry.key === key)
      if (held) {
        held.visited = true
        continue
      }
      if (queue.length === capacity) {
        for (; queue[hand].visited; hand = (hand + 1) % capacity) queue[hand].visited = false
        expected.push(queue.splice(hand, 1)[0].key)
        if (hand === queue.length) hand = 0
      }
      queue.push({ key, visited: false })
    }
    expect(victims(sieve(), capacity, keys)).toEqual(expected)
  })
  fc.assert(property, { seed: 2 })
})

it('random gives every entry the same chance', () => {
  const counts = [0, 0, 0, 0]
  for (let i = 0; i < 4000; i++) counts[victims(random(), 4, [0, 1, 2, 3, 4])[0]]++
  // The standard deviation is 27.
  for (const count of counts) expect(Math.abs(count - 1000)).toBeLessThan(200)
})

describe('withWarmup', () => {
  /** Holds 0 and 1, which are old and much used, and 2, which is new. */
  function warming(policy) {
    const harness = new Harness(withWarmup(policy, '1s'), 3)
    harness.replay([0, 0, 0, 0, 1, 1, 1])
    harness.now = 1000
    harness.request(2)
    return harness
  }

  it('spares a new entry while an older one can go', () => {
    const harness = warming(lfu())
    harness.replay([3, 4])
    expect(harness.victims).toEqual([1, 0])
  })

  it('evicts the spared entry once its time is up', () => {
    const harness = warming(lfu())
    harness.request(3)
    harness.now = 2000
    harness.request(4)
    expect(harness.victims).toEqual([1, 2])
  })

  it('hands a spared entry back to the policy when it is used', () => {
    const harness = warming(lfu())
    harness.replay([3, 2])
    harness.now = 2000
    harness.request(4)
    expect(harness.victims).toEqual([1, 3])
  })

  it('leaves the choice to the policy when every entry is new', () => {
    expect(victims(withWarmup(mru(), '1h'), 2, [1, 2, 3])).toEqual([2])
  })

  it('refuses what is not a policy or a duration', () => {
    expect(() => withWarmup(lru, 5)).toThrow('policy must be an eviction policy such as lru()')
    expect(() => withWarmup(lru(), -1)).toThrow('duration must be 0 or more, got -1.')
    expect(() => withWarmup(lru())).toThrow('duration must be milliseconds')
  })
})
