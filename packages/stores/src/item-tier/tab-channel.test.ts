import { createCache } from '@stowage/strategies'
import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { notices } from '../../test/fixtures/format-1'
import { WebStorageStore } from '../web-storage'
import { openTabChannel, parseNotice } from './tab-channel'

it('reads any message as a well-formed notice or as none', () => {
  const field = (...likely) => fc.oneof(fc.constantFrom(...likely), fc.anything())
  const near = fc.record({
    v: fc.constantFrom(1, 1, 1, 2, '1'),
    type: field('set', 'load', 'delete', 'expire', 'tag', 'clear', '__proto__'),
    key: field('k', '__proto__'),
    tag: field('t'),
    tags: field([], ['t'], new Array(2 ** 32 - 1)),
  })
  let read = 0
  const property = fc.property(fc.oneof(fc.anything(), near), (message) => {
    const notice = parseNotice(message)
    if (!notice) return
    read++
    const { type, tags = [], ...names } = notice
    expect(['set', 'load', 'delete', 'expire', 'tag', 'clear']).toContain(type)
    for (const text of [...tags, ...Object.values(names)]) expect(text).toBeTypeOf('string')
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
  expect(read).toBeGreaterThan(50)
})

it('reports a message that it cannot read, and counts it as a gap', async () => {
  const listener = { change: vi.fn(), link: vi.fn(), error: vi.fn() }
  const channel = openTabChannel('Store', 'unreadable', listener)
  const other = new BroadcastChannel('unreadable')
  onTestFinished(() => (channel.close(), other.close()))
  other.postMessage({ v: 2, type: 'delete', key: 'k' })
  other.postMessage({ v: 1, type: 'delete', key: 'k' })
  await vi.waitUntil(() => listener.change.mock.calls.length, 10_000)
  expect(listener.change.mock.calls).toEqual([[{ type: 'delete', key: 'k' }]])
  expect(listener.link.mock.calls).toEqual([[false], [true]])
  expect(listener.error.mock.calls).toMatchObject([[{ code: 'CORRUPT_ENTRY' }]])
})

it.each(notices)('reads the format 1 notice of a $type', (message) => {
  expect({ ...parseNotice(message), v: 1, mark: message.mark }).toEqual(message)
})

it('leaves the cache working when the browser refuses a channel', async () => {
  vi.stubGlobal('BroadcastChannel', function () {
    throw new DOMException('Blocked.', 'SecurityError')
  })
  const onError = vi.fn()
  const cache = createCache({ shared: new WebStorageStore(), onError })
  onTestFinished(() => (vi.unstubAllGlobals(), cache.close()))
  expect(await cache.getOrLoad('k', () => 1)).toBe(1)
  expect(onError.mock.calls[0]).toMatchObject([
    { code: 'UNAVAILABLE', cause: { name: 'SecurityError' } },
  ])
})
