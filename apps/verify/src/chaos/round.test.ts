import { expect, it } from 'vitest'
import { runRound } from './round'
import { Summary } from './summary'

const options = { library: 'stowage', topology: 'standalone', rate: 300 }

it('finds no breach among real processes under faults', { timeout: 120_000 }, async () => {
  const summary = new Summary().add(await runRound({ ...options, seconds: 8, faults: true }))
  expect([...summary.examples.values()]).toEqual([])
  expect(summary.calls).toBeGreaterThan(500)
  expect(Object.keys(summary.faults)).not.toEqual([])
})

it("finds a breach without the lease check in Redis's commit", { timeout: 120_000 }, async () => {
  const summary = new Summary()
  // One round finds dozens, unless the machine is so busy that few calls are made.
  for (let round = 0; round < 5 && !summary.breaches['later-write-wins']; round++) {
    summary.add(await runRound({ ...options, seconds: 2, faults: false, without: 'lease-check' }))
  }
  expect(summary.breaches['later-write-wins']).toBeGreaterThan(0)
})
