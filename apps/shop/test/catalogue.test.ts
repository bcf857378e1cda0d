import { MemorySharedStore } from '@stowage/stores/testing'
import { createCache } from '@stowage/strategies'
import { expect, it, vi } from 'vitest'
import { productKey } from '../src/contract'
import { Catalogue } from '../src/server/catalogue'

/** A shared tier that stores a load at once, but confirms it only when `confirmed` resolves. */
function slowToConfirm(confirmed) {
  const tier = new MemorySharedStore()
  const slow = (lease) => ({
    held: () => lease.held(),
    release: () => lease.release(),
    commit: (entry) => lease.commit(entry).finally(() => confirmed),
  })
  return {
    connect(listener) {
      const connection = tier.connect(listener)
      const claim = async (requests) =>
        (await connection.claim(requests)).map((each) =>
          each.lease ? { ...each, lease: slow(each.lease) } : each,
        )
      return { ...connection, claim }
    },
  }
}

async function withExpiredProduct(run, shared) {
  const cache = createCache({ shared, grace: '1h', onError() {} })
  await cache.set(productKey(1), { version: 1 })
  await cache.expire(productKey(1))
  return { cache, catalogue: new Catalogue(cache, { run }) }
}

it('calls a fresh value from the shared tier a hit, while memory still has the stale one', async () => {
  let confirm
  const shared = slowToConfirm(new Promise((resolve) => (confirm = resolve)))
  const { cache, catalogue } = await withExpiredProduct(async () => ({ version: 2 }), shared)
  const loading = catalogue.product(1)
  await vi.waitUntil(() => cache.get(productKey(1)))

  expect(cache.peekEntry(productKey(1))).toMatchObject({ stale: true })
  expect(await catalogue.product(1)).toEqual({ value: { version: 2 }, outcome: 'hit' })
  confirm()
  expect(await loading).toEqual({ value: { version: 2 }, outcome: 'miss' })
})

it('calls the stale value stale for every reader who shared the failed query', async () => {
  const run = vi.fn(() => Promise.reject(new Error('down')))
  const { catalogue } = await withExpiredProduct(run, new MemorySharedStore())
  const stale = { value: { version: 1 }, outcome: 'stale' }
  expect(await Promise.all([catalogue.product(1), catalogue.product(1)])).toEqual([stale, stale])
  expect(run).toHaveBeenCalledOnce()
})
