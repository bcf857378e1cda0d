import { getEventListeners } from 'node:events'
import { MemorySharedStore } from '@stowage/stores/testing'
import { afterEach, expect, it, vi } from 'vitest'
import { createCache } from '../create-cache'
import { streamInvalidations } from './stream-invalidations'

const URL = 'http://127.0.0.1/events'
const OPEN = { type: 'open', heartbeat: 15_000 }
const all = () => true

afterEach(() => vi.useRealTimers())

/** Opens a stream, and returns a function that ends it and gives the notices after the first. */
function listen(cache, options) {
  const end = new AbortController()
  const response = streamInvalidations(cache, new Request(URL), { ...options, signal: end.signal })
  return async () => {
    end.abort()
    const lines = (await response.text()).split('\n').filter(Boolean)
    const [first, ...notices] = lines.map((line) => JSON.parse(line.replace(/^data: /, '')))
    expect(first).toEqual(OPEN)
    return notices
  }
}

async function writeEveryWay(cache) {
  await cache.set('k', 'a secret value', { tags: ['a secret tag'] })
  await cache.expire(1)
  await cache.delete('never held')
  await cache.deleteByTag('t')
  await cache.clear()
}

it.each(['this', 'another'])('tells of each write by %s process, with no values', async (who) => {
  const shared = new MemorySharedStore()
  const cache = createCache({ shared })
  const heard = listen(cache, { keys: all, tags: ['t'] })
  await writeEveryWay(who === 'this' ? cache : createCache({ shared }))
  expect(await heard()).toEqual([
    { type: 'expire', key: 'k' },
    { type: 'expire', key: 1 },
    { type: 'delete', key: 'never held' },
    { type: 'tag', tag: 't' },
    { type: 'clear' },
  ])
})

it('tells nothing by default', async () => {
  const cache = createCache()
  const heard = listen(cache)
  await writeEveryWay(cache)
  expect(await heard()).toEqual([])
})

it('tells only of the keys and tags allowed', async () => {
  const cache = createCache()
  const heard = listen(cache, { keys: ['mine', 1], tags: (tag) => tag === 'ours' })
  for (const name of ['mine', 'ours', 'theirs', '1']) {
    await cache.delete(name)
    await cache.deleteByTag(name)
  }
  expect(await heard()).toEqual([
    { type: 'delete', key: 'mine' },
    { type: 'tag', tag: 'ours' },
  ])
})

it('tells nothing of a namespace below or beside, and passes down a clear from above', async () => {
  const cache = createCache()
  const tenant = cache.namespace('tenant')
  const heard = listen(tenant, { keys: all, tags: all })
  await writeEveryWay(tenant.namespace('below'))
  await writeEveryWay(cache.namespace('beside'))
  await cache.delete('k')
  await cache.clear()
  expect(await heard()).toEqual([{ type: 'clear' }])
})

it.each([
  ['is async', async () => false],
  ['throws', () => JSON.parse('')],
])('takes a test that %s for a no, and reports it', async (_, keys) => {
  const onError = vi.fn()
  const cache = createCache({ onError })
  const heard = listen(cache, { keys })
  await cache.delete('k')
  expect(await heard()).toEqual([])
  expect(onError).toHaveBeenCalledOnce()
})

it('says nothing of loads, here or elsewhere', async () => {
  const shared = new MemorySharedStore()
  const cache = createCache({ shared })
  const heard = listen(cache, { keys: all })
  await cache.getOrLoad('a', () => 1)
  await createCache({ shared }).getOrLoad('b', () => 2)
  expect(await heard()).toEqual([])
})

it("passes on a gap in the server's own notices", async () => {
  let listener
  const connect = (given) => new MemorySharedStore().connect((listener = given))
  const heard = listen(createCache({ shared: { connect } }).namespace('n'), { keys: ['k'] })
  listener.link(false)
  listener.link(true)
  expect(await heard()).toEqual([{ type: 'reset' }])
})

it('keeps a key as text, whatever it holds', async () => {
  const cache = createCache()
  const heard = listen(cache, { keys: all })
  const key = '\n\ndata: {"type":"clear"}\r\r\ud83d'
  await cache.delete(key)
  expect(await heard()).toEqual([{ type: 'delete', key }])
})

it('beats on an idle stream', async () => {
  vi.useFakeTimers()
  const end = new AbortController()
  const options = { heartbeat: '1s', signal: end.signal }
  const response = streamInvalidations(createCache(), new Request(URL), options)
  vi.advanceTimersByTime(2500)
  end.abort()
  expect(await response.text()).toBe('data: {"type":"open","heartbeat":1000}\n\n:\n\n:\n\n')
  expect(response.headers.get('content-type')).toMatch(/^text\/event-stream/)
})

it('drops a reader that falls behind, and not one that keeps up', async () => {
  const cache = createCache()
  const options = { keys: all, maxBufferedBytes: 1000 }
  const open = () => streamInvalidations(cache, new Request(URL), options).body.getReader()
  const [slow, quick] = [open(), open()]
  for (let i = 0; i < 200; i++) {
    await cache.delete(i)
    expect((await quick.read()).done).toBe(false)
  }
  await expect(slow.read()).rejects.toMatchObject({ code: 'TOO_LARGE' })
  await quick.cancel()
})

it.each(['cancel', 'abort', 'early abort', 'overflow', 'HEAD'])(
  'leaves nothing after %s',
  async (how) => {
    vi.useFakeTimers()
    const cache = createCache()
    const [client, server] = [new AbortController(), new AbortController()]
    const keys = vi.fn(all)
    if (how === 'early abort') client.abort()
    const request = new Request(URL, {
      signal: client.signal,
      method: how === 'HEAD' ? how : 'GET',
    })
    const options = { keys, signal: server.signal, maxBufferedBytes: 100 }
    const { body } = streamInvalidations(cache, request, options)
    if (how === 'cancel') await body.cancel()
    if (how === 'abort') client.abort()
    if (how === 'overflow') await cache.delete('k'.repeat(100))
    keys.mockClear()
    await cache.delete('k')
    expect(keys).not.toHaveBeenCalled()
    expect([vi.getTimerCount(), getEventListeners(server.signal, 'abort')]).toEqual([0, []])
  },
)

it.each([
  [{ keys: 'product:*' }, 'keys must be an array or a function, got "product:*"'],
  [{ tags: true }, 'tags must be an array or a function'],
  [{ heartbeat: 0 }, 'heartbeat must be above 0 and finite'],
  [{ maxBufferedBytes: Infinity }, 'maxBufferedBytes must be a positive integer'],
  [{ signal: {} }, 'signal must be an AbortSignal'],
  [{ key: [] }, 'unknown option key'],
])('refuses the options %o', (options, message) => {
  expect(() => streamInvalidations(createCache(), new Request(URL), options)).toThrow(message)
})
