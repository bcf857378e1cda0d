import { describe, expect, it } from 'vitest'
import { Harness, seededRandom } from '../test/harness'
import { adaptive, lru, s3fifo, tinylfu } from './index'

const SIZE = 200

function requests(keyAt, length = 60_000) {
  const random = seededRandom(1)
  return Array.from({ length }, (_, i) => keyAt(i, random))
}

const hitRatio = (create, keys) => new Harness(create(), SIZE).replay(keys)
/** Zipf's law with an exponent of 1. */
const popular = (random) => Math.floor(20_000 ** random())

const steady = requests((_, random) => popular(random))
const scans = requests((i, random) => (i % 4000 < 1000 ? 1e6 + i : popular(random)))
const loop = (length) => requests((i) => i % length)
/** Each key is used twice, `gap` new keys apart. */
const twice = (gap) => requests((i) => 1e6 + (i >> 1) - (i % 2) * gap)

describe.each(Object.entries({ adaptive, s3fifo, tinylfu }))('%s', (_, create) => {
  it.each(Object.entries({ steady, scans }))('beats LRU on popular keys: %s', (_, keys) => {
    expect(hitRatio(create, keys)).toBeGreaterThan(hitRatio(lru, keys) + 0.04)
  })
})

describe('adaptive', () => {
  it.each([1.05, 2, 5])('nears the optimum on a loop of %d times its size', (factor) => {
    expect(hitRatio(adaptive, loop(SIZE * factor))).toBeGreaterThan(0.9 / factor)
  })

  it.each([
    ['a quick second use', twice(5)],
    ['a second use too late for a fixed probation', twice(70)],
    [
      'a hot set that moves',
      requests((i, random) => Math.floor(i / 3000) * 1000 + Math.floor(160 * random())),
    ],
    ['popularity that follows novelty', requests((i, random) => 1e6 + (i >> 2) - popular(random))],
  ])('stays within 3 points of LRU on %s', (_, keys) => {
    expect(hitRatio(adaptive, keys)).toBeGreaterThan(hitRatio(lru, keys) - 0.03)
  })

  it('stays within 5 points of LRU on a sliding set that only just fits', () => {
    const keys = requests((i, random) => Math.floor(i / 10 + SIZE * random()))
    expect(hitRatio(adaptive, keys)).toBeGreaterThan(hitRatio(lru, keys) - 0.05)
  })

  it('follows a change from recency to a loop and back', () => {
    const harness = new Harness(adaptive(), SIZE)
    const again = twice(70).map((key) => key + 1e6)
    for (const keys of [twice(70), loop(2 * SIZE), again]) {
      expect(harness.replay(keys)).toBeGreaterThan(0.4)
    }
  })

  it('keeps a much-used key through a scan, though nothing missed between its uses', () => {
    const harness = new Harness(adaptive(), SIZE)
    harness.replay(requests((i) => 1000 + i, 2 * SIZE))
    harness.replay(requests(() => 0, 100))
    harness.replay(requests((i) => 1e6 + i, 10 * SIZE))
    expect(harness.request(0)).toBe(true)
  })

  it('recovers after every entry has been deleted', () => {
    const harness = new Harness(adaptive(), SIZE)
    harness.replay(steady)
    for (const key of [...harness.slots.keys()]) harness.delete(key)
    expect(harness.replay(loop(2 * SIZE).map((key) => key + 1e6))).toBeGreaterThan(0.45)
  })
})
