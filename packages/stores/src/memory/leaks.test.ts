import { setTimeout as sleep } from 'node:timers/promises'
import * as policies from '@stowage/policies'
import { expect, it, vi } from 'vitest'
import { MemoryStore } from './memory-store'

function bytesInUse() {
  gc()
  gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** How many of the targets are still alive. A WeakRef holds its target until the task that made it ends. */
async function alive(refs) {
  await sleep()
  gc()
  return refs.filter((ref) => ref.deref()).length
}

it('spends nothing on a bound of ten million until it is used', () => {
  const before = bytesInUse()
  const store = new MemoryStore({ maxEntries: 10_000_000, ttl: '1h' }).set('k', 1)
  expect(bytesInUse() - before).toBeLessThan(500_000)
  expect(store.size).toBe(1)
})

it.each(['adaptive', 'lfu', 's3fifo', 'tinylfu'])('stays flat under churn with %s', (name) => {
  const policy = policies.withWarmup(policies[name](), 1)
  const store = new MemoryStore({ maxEntries: 1000, policy, idleTimeout: '1h' })
  let next = 0
  const churn = (count) => {
    for (; count > 0; count--, next++)
      store.set(`key:${next}`, next).get(`key:${next - (next % 50)}`)
    return bytesInUse()
  }
  const settled = churn(20_000)
  expect(churn(200_000) - settled).toBeLessThan(600_000)
})

it('lets go of keys and values that were evicted, deleted or only asked for', async () => {
  const store = new MemoryStore({ maxEntries: 10, onRemove() {} })
  const refs = []
  const tracked = () => refs[refs.push(new WeakRef({})) - 1].deref()
  for (let i = 0; i < 100; i++) store.set(tracked(), tracked())
  store.delete(store.keys().next().value)
  store.get(tracked())
  expect(await alive(refs)).toBe(2 * 9)
  expect(store.size).toBe(9)
})

it('gives back the memory of entries that expire unread', async () => {
  let now = 0
  const before = bytesInUse()
  const store = new MemoryStore({ maxEntries: Infinity, ttl: 1, clock: { now: () => now } })
  for (let i = 0; i < 100_000; i++) store.set(i, [i])
  expect(bytesInUse() - before).toBeGreaterThan(8_000_000)
  now = 1
  await vi.waitFor(() => expect(bytesInUse() - before).toBeLessThan(1_000_000), {
    timeout: 20_000,
    interval: 200,
  })
  expect(store.stats().expirations).toBe(100_000)
})

it('is not kept alive by its timer', async () => {
  expect(await alive([new WeakRef(new MemoryStore({ ttl: '1h' }).set('k', 1))])).toBe(0)
})
