import fc from 'fast-check'
import { expect, it } from 'vitest'
import { optimalHitRatio } from './optimum'

/** Tries every victim at every miss. */
function mostHits([key, ...rest], held, size) {
  if (key === undefined) return 0
  if (held.includes(key)) return 1 + mostHits(rest, held, size)
  if (held.length < size) return mostHits(rest, [...held, key], size)
  return Math.max(...held.map((_, i) => mostHits(rest, held.with(i, key), size)))
}

it('finds the best hit ratio that any choice of victims gives', () => {
  const requests = fc.array(fc.nat(5), { minLength: 1, maxLength: 14, size: 'max' })
  const property = fc.property(requests, fc.integer({ min: 1, max: 3 }), (keys, size) => {
    const trace = { requests: Int32Array.from(keys), keys: 6 }
    expect(optimalHitRatio(trace, size)).toBe(mostHits(keys, [], size) / keys.length)
  })
  fc.assert(property, { seed: 3, numRuns: 200 })
})
