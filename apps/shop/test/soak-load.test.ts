import { expect, it, onTestFinished } from 'vitest'
import { startShop } from '../src/fleet/shop-process'
import { sendLoad } from '../src/soak/load'
import { Tally } from '../src/soak/tally'
import { switchDatabase } from './shop-client'

it('counts a read that the shop refuses as failed', async () => {
  const shop = await startShop()
  onTestFinished(() => shop.stop())
  await switchDatabase(shop, 'off')

  const tally = new Tally()
  const enough = new AbortController()
  await sendLoad([shop.url], 200, enough.signal, (outcome) => {
    tally.add(outcome)
    if (tally.reads >= 10) enough.abort()
  })
  expect(tally.failedReads).toBe(tally.reads)
  expect(tally.firstFailure).toMatch(/answered 503/)
})
