import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Spans } from './spans'

const span = fc
  .tuple(fc.nat(40), fc.nat(8))
  .map(([start, length]) => ({ start, end: start + length }))

it('answers as a search of every span would', () => {
  const agrees = fc.property(fc.array(span), span, (all, { start, end }) => {
    const spans = new Spans(all.sort((a, b) => a.start - b.start))
    expect(spans.touch(start, end)).toBe(all.some((each) => each.start <= end && each.end >= start))
    const moments = Array.from({ length: end }, (_, moment) => moment)
    const covered = moments.filter((at) => all.some((each) => each.start <= at && at < each.end))
    expect(spans.lengthUntil(end)).toBe(covered.length)
  })
  fc.assert(agrees, { seed: 1, numRuns: 500 })
})
