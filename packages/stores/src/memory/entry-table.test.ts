import { afterEach, describe, expect, it, vi } from 'vitest'
import { EntryTable } from './entry-table'
import { KeyHasher } from './key-hasher'

const pad = 'x'.repeat(100)
const families = {
  'negative integers': (i) => -i,
  'multiples of 65,536': (i) => i << 16,
  'multiples of 2^32': (i) => i * 2 ** 32,
  fractions: (i) => 1 / (i + 2),
  'bigints with the same low bits': (i) => BigInt(i) << 64n,
  'short strings': (i) => String(i),
  'a long shared prefix': (i) => pad + i,
  'a long shared suffix': (i) => i + pad,
  'a suffix that only the first keys share': (i) =>
    i < 20 ? `user:${i}:profile` : `a:long:prefix:${i}`,
  'an id in the middle': (i) => pad + i + pad,
  'slices of a longer string': (i) => `${pad}${i}${pad}`.slice(80, -80),
  'a difference that keeps moving': (i) => `${pad.slice(i % 90)}${i}`.padEnd(110, 'x'),
  'strings that collide under times 31': (i) =>
    i
      .toString(2)
      .padStart(13, '0')
      .replace(/./g, (bit) => (+bit ? 'Aa' : 'BB')),
  'characters beyond Latin-1': (i) =>
    `key:${String.fromCharCode(0x4e00 + (i >> 6), 0x4e00 + (i & 63))}`,
}

/** Adds `count` keys, removing one at random for every three, and checks the table against a Map. */
function exercise(keyOf, count) {
  const table = new EntryTable()
  const slots = new Map()
  for (let i = 0; i < count; i++) {
    if (table.size + 1 >= table.slots) table.grow(2 * table.slots || 4)
    if (table.findAgain(keyOf(i))) expect.fail(`found key ${i} before it was added`)
    slots.set(i, table.add(keyOf(i), i))
    const victim = (Math.imul(i, 0x9e3779b1) >>> 8) % (i + 1)
    if (i % 3 === 0 && slots.has(victim)) {
      table.remove(slots.get(victim))
      slots.delete(victim)
    }
  }
  const ids = Array.from({ length: count }, (_, i) => i)
  expect(ids.map((i) => table.find(keyOf(i)))).toEqual(ids.map((i) => slots.get(i) ?? 0))
  expect([...slots.values()].map((slot) => table.value(slot))).toEqual([...slots.keys()])
  expect(table.size).toBe(slots.size)
  expect(slots.size).toBeLessThan(0.9 * count)
  return new Set([...slots.values()].map((slot) => table.fingerprint(slot))).size / slots.size
}

afterEach(() => void vi.restoreAllMocks())

describe('EntryTable', () => {
  it.each(Object.entries(families))('finds and tells apart %s', (_, keyOf) => {
    expect(exercise(keyOf, 5000)).toBeGreaterThan(0.98)
  })

  it('gives objects fingerprints of their own', () => {
    const objects = Array.from({ length: 1000 }, () => ({}))
    expect(exercise((i) => objects[i], 1000)).toBeGreaterThan(0.98)
  })

  it('bounds its probes when every key has the same hash, by handing the rest to a Map', () => {
    vi.spyOn(KeyHasher.prototype, 'hash').mockReturnValue(7)
    // Only the few keys that stay in the table share that hash as their fingerprint.
    expect(exercise((i) => i, 5000)).toBeGreaterThan(0.95)
  })
})

describe('KeyHasher', () => {
  it('has a seed of its own', () => {
    const hashes = (hasher) => [1, 0.5, 1n, 'a', 'user:1234'].map((key) => hasher.hash(key))
    const [first, second] = [hashes(new KeyHasher()), hashes(new KeyHasher())]
    first.forEach((hash, i) => expect(hash).not.toBe(second[i]))
  })

  it('hashes in full the strings that a Map would hash by length alone', () => {
    const hasher = new KeyHasher()
    const hashes = [1, 2].map((id) => hasher.hash(`${pad}${id}`.padEnd(20_000, 'x')))
    expect(hashes[0]).not.toBe(hashes[1])
  })

  it('learns nothing from keys that collided by chance', () => {
    expect(new KeyHasher().learn('user:1234', 'item:5678', 1e6)).toBe(false)
  })
})
