import { expect, it } from 'vitest'
import { loadWithout } from './load-without'
import { simulate } from './simulate'

it('finds no breach, hang or leak in 1,000 histories', { timeout: 120_000 }, async () => {
  const { histories, calls, failure } = await simulate(1, 1000)
  expect(failure).toBeUndefined()
  expect(histories).toBe(1000)
  expect(calls).toBeGreaterThan(20_000)
})

it('gives the same outcome for the same seed', async () => {
  expect(await simulate(7, 50)).toEqual(await simulate(7, 50))
})

it.each([
  ['in-flight-check', /later-write-wins|bounded-staleness/],
  ['lease-check', /later-write-wins|bounded-staleness/],
  ['joiner-check', /later-write-wins|bounded-staleness/],
  ['resubscription-flush', /bounded-staleness/],
])('finds a breach without the %s, and shrinks it', { timeout: 120_000 }, async (name, rule) => {
  const { failure } = await (await loadWithout(name))(1, 5000)
  expect(failure.breaches[0].rule).toMatch(rule)
  expect(failure.lines.length).toBeLessThan(30)
})
