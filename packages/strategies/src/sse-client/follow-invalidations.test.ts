import { once } from 'node:events'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { MemorySharedStore } from '@stowage/stores/testing'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { createCache } from '../create-cache'
import { streamInvalidations } from '../sse-server'
import { followInvalidations } from './follow-invalidations'

const OPEN = { type: 'open', heartbeat: 1000 }

describe('over a stream fed by hand', () => {
  let cache, streams, links, errors, stop, refusal

  const pass = (time = 0) => vi.advanceTimersByTimeAsync(time)
  const write = (text) => (streams.at(-1).enqueue(new TextEncoder().encode(text)), pass())
  const send = (notice) => write(`data: ${JSON.stringify(notice)}\n\n`)
  const state = (key) => ({ true: 'stale', false: 'fresh' })[cache.peekEntry(key)?.stale] ?? 'gone'

  async function fetch() {
    if (refusal) return (streams.push(undefined), refusal())
    const body = new ReadableStream({ start: (controller) => void streams.push(controller) })
    return new Response(body, { headers: { 'content-type': 'text/event-stream' } })
  }

  beforeEach(() => {
    vi.useFakeTimers()
    vi.spyOn(Math, 'random').mockReturnValue(0)
    cache = createCache({ grace: '1h' })
    ;[streams, links, errors, refusal] = [[], [], [], undefined]
    const onLink = (up) => links.push(up)
    stop = followInvalidations(cache, '/events', { fetch, onLink, onError: (e) => errors.push(e) })
  })

  afterEach(() => {
    stop()
    vi.restoreAllMocks()
    vi.useRealTimers()
  })

  it('applies each kind of notice', async () => {
    await send(OPEN)
    const keys = [1, '1', 'deleted', 'tagged']
    for (const key of keys) await cache.set(key, 0, { tags: [String(key)] })
    await send({ type: 'expire', key: 1 })
    await send({ type: 'delete', key: 'deleted' })
    await send({ type: 'tag', tag: 'tagged' })
    expect(keys.map(state)).toEqual(['stale', 'fresh', 'gone', 'gone'])
    await send({ type: 'clear' })
    expect([state('1'), errors]).toEqual(['gone', []])
  })

  it('does not trust what was fetched before the stream first opened', async () => {
    const watcher = vi.fn()
    await cache.set('watched', 0)
    cache.watch('watched', watcher)
    await cache.getOrLoad('loaded', () => 0)
    let finish
    const slow = cache.getOrLoad('slow', () => new Promise((resolve) => (finish = resolve)))
    await send(OPEN)
    finish(0)
    await slow
    expect(['watched', 'loaded', 'slow'].map(state)).toEqual(['stale', 'stale', 'gone'])
    expect(watcher.mock.calls).toEqual([[{ type: 'expire', key: 'watched', remote: false }]])
  })

  describe('with a tier that is slow to confirm', () => {
    let confirm, watcher
    beforeEach(async () => {
      stop()
      const tier = new MemorySharedStore()
      const confirmed = new Promise((resolve) => (confirm = resolve))
      const connect = (listener) => {
        const connection = tier.connect(listener)
        const expire = (...terms) => confirmed.then(() => connection.expire(...terms))
        return { ...connection, expire }
      }
      cache = createCache({ shared: { connect } })
      cache.watch('k', (watcher = vi.fn()))
      const onLink = (up) => links.push([up, watcher.mock.calls.length])
      stop = followInvalidations(cache, '/events', { fetch, onLink })
      await send(OPEN)
    })

    it('says that the link is up only once the watchers know what was in doubt', async () => {
      expect(links).toEqual([])
      confirm()
      await pass()
      expect(links).toEqual([[true, 1]])
    })

    it('does not say so of a stream that was lost meanwhile', async () => {
      streams.at(-1).close()
      await pass(500)
      confirm()
      await pass()
      expect(links).toEqual([])
      await send(OPEN)
      expect(links).toEqual([[true, 2]])
    })
  })

  const gaps = {
    'a reset on the server': () => send({ type: 'reset' }),
    'an event that it cannot read': () => write('data: {"type":"newer"}\n\n'),
    'the end of the stream': () => (streams[0].close(), pass(500).then(() => send(OPEN))),
    'a broken connection': () => (streams[0].error(new Error()), pass(500).then(() => send(OPEN))),
    silence: () => pass(3500).then(() => send(OPEN)),
  }

  it.each(Object.keys(gaps))('revalidates after %s', async (gap) => {
    await send(OPEN)
    for (const key of ['watched', 'local']) await cache.set(key, 0)
    cache.watch('watched', () => {})
    await gaps[gap]()
    expect(['watched', 'local'].map(state)).toEqual(['stale', 'fresh'])
  })

  it('stays while heartbeats come, and leaves after two heartbeats and a second without', async () => {
    await send(OPEN)
    for (let i = 0; i < 20; i++) await pass(2999).then(() => write(':\n\n'))
    expect([links, streams.length]).toEqual([[true], 1])
    await pass(3000)
    expect(links).toEqual([true, false])
    expect(errors.map(String)).toEqual([
      'StowageError: followInvalidations: nothing came for 3000 ms.',
    ])
  })

  it('gives up on a server that never answers', async () => {
    refusal = () => new Promise(() => {})
    streams[0].close()
    await pass(500 + 10_000 + 1000)
    expect([streams.length, links]).toEqual([3, []])
  })

  it('backs off to 30 s while refused, and starts over once a stream has lasted', async () => {
    refusal = () => new Response('Sign in', { status: 401 })
    streams[0].close()
    for (const delay of [500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]) {
      const before = streams.length
      await pass(delay - 1)
      expect(streams.length).toBe(before)
      await pass(1)
      expect(streams.length).toBe(before + 1)
    }
    expect(errors[0].message).toContain('expected an event stream, got status 401 with text/plain')
    refusal = undefined
    await pass(30_000).then(() => send(OPEN))
    await pass(1000)
    streams.at(-1).close()
    await pass(500).then(() => send(OPEN))
    expect(links).toEqual([true, false, true])
  })

  it('backs off from a server that ends each stream as it opens', async () => {
    const watcher = vi.fn()
    cache.watch('k', watcher)
    const headers = { 'content-type': 'text/event-stream' }
    refusal = () => new Response(`data: ${JSON.stringify(OPEN)}\n\n`, { headers })
    streams[0].close()
    await pass(60_000)
    expect(watcher).toHaveBeenCalledTimes(6)
  })

  it.each(['stop', 'close'])('leaves no timer or connection after %s', async (how) => {
    await send(OPEN)
    if (how === 'stop') stop()
    else await cache.close().then(() => send({ type: 'clear' }))
    await pass(60_000)
    expect([vi.getTimerCount(), streams.length, errors]).toEqual([0, 1, []])
    expect(() => streams[0].close()).toThrow('already closed')
  })

  it('goes on when its callbacks throw', async () => {
    stop()
    const fail = vi.fn(() => JSON.parse(''))
    stop = followInvalidations(cache, '/events', { fetch, onLink: fail, onError: fail })
    await send(OPEN)
    await cache.set('k', 0)
    await send({ type: 'delete', key: 'k' })
    expect([state('k'), fail.mock.calls.length]).toEqual(['gone', 2])
  })
})

it('carries an edit on one server to a client of another, over HTTP and across a cut', async () => {
  const shared = new MemorySharedStore()
  const [editor, serving, page] = [createCache({ shared }), createCache({ shared }), createCache()]
  const server = createServer((_, response) => {
    const { headers, body } = streamInvalidations(serving, new Request(url), { keys: ['k'] })
    response.writeHead(200, Object.fromEntries(headers))
    pipeline(Readable.fromWeb(body), response).catch(() => {})
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}/events`

  let origin = 'first'
  const load = () => page.getOrLoad('k', () => serving.getOrLoad('k', () => origin))
  const shows = (value) => vi.waitUntil(() => page.peek('k') === value, 10_000)
  const edit = (value) => ((origin = value), editor.delete('k'))
  page.watch('k', ({ type }) => type === 'load' || load())
  await load()
  await edit('before the stream opened')
  const stop = followInvalidations(page, url, { retryDelay: 10 })
  onTestFinished(() => (stop(), server.closeAllConnections(), void server.close()))
  await shows('before the stream opened')
  await edit('live')
  await shows('live')
  server.closeAllConnections()
  await edit('during the cut')
  await shows('during the cut')
  expect(page.stats().loads).toBe(4)
})

it.each([
  [undefined, {}, 'url must be a string or a URL'],
  ['/events', { retryDelay: 0 }, 'retryDelay must be above 0'],
  ['/events', { onLink: 1 }, 'onLink must be a function'],
  ['/events', { headers: {} }, 'unknown option headers'],
])('refuses %s with %o', (url, options, message) => {
  expect(() => followInvalidations(createCache(), url, options)).toThrow(message)
})

it('refuses what is not a cache, on both sides', () => {
  const request = new Request('http://localhost/events')
  expect(() => followInvalidations(new Map(), '/events')).toThrow('cache must be a Cache')
  expect(() => streamInvalidations(request, createCache())).toThrow('cache must be a Cache')
})
