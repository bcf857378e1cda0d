import { MemoryStore } from '@stowage/stores'
import { MemorySharedStore } from '@stowage/stores/testing'
import { describe, expect, it } from 'vitest'
import { createCache } from '.'
import { manualLoader, useCaches } from '../test/fixtures'

const create = useCaches()

const badCallOptions = [
  [{ tll: '5m' }, 'unknown option tll, given "5m"'],
  [
    { ttl: '5 minutes' },
    `ttl must be milliseconds or a duration such as '30s' (ms, s, m, h, d), got "5 minutes"`,
  ],
  [{ ttl: NaN }, 'got NaN'],
  [{ ttl: null }, 'got null'],
  [{ grace: -1 }, 'grace must be 0 or more, got -1.'],
  [{ timeout: 0 }, 'timeout must be more than 0'],
  [{ refreshAhead: 0.8 }, 'refreshAhead must be a duration'],
  [{ jitter: 2 }, 'jitter must be from 0 to 1, got 2.'],
  [{ tags: 'users' }, 'tags must be an array of strings, got "users" (a string).'],
  [{ tags: [1] }, 'each of tags must be a string, got 1.'],
  [{ strategy: 'swr' }, 'strategy must be one of cache-first, '],
  [{ protection: true }, "protection must be 'freeze' or 'none', got true."],
  [{ cacheable: true }, 'cacheable must be a function'],
  [{ validate: () => true }, 'validate must be a Standard Schema, got a function.'],
]

describe('misuse', () => {
  it.each([
    ...badCallOptions,
    [{ ttl: 0 }, 'Infinity is no expiry'],
    [{ memory: true }, 'memory must be MemoryStore options, a Store or false, got true.'],
    [{ memory: { max: 5 } }, 'unknown option max'],
    [{ memory: { maxEntries: '100' } }, 'maxEntries must be'],
    [{ memory: { get() {} } }, 'memory.set must be a function'],
    [{ shared: { connect() {}, sendCommand() {} } }, 'not a bare client'],
    [{ clock: Date.now }, 'clock.now must be a function'],
    [{ outageTtl: -1 }, 'outageTtl must be 0 or more'],
    [{ signal: AbortSignal.abort() }, 'unknown option signal'],
  ])('createCache refuses %j', (options, message) => {
    expect(() => create(options)).toThrow(message)
  })

  it.each([
    ...badCallOptions,
    [{ signal: {} }, 'signal must be an AbortSignal'],
    [500, 'options must be an object'],
  ])('a call refuses %j and changes nothing', async (options, message) => {
    const cache = create()
    await cache.set('k', 'old')
    const error = { code: 'INVALID_ARGUMENT', message: expect.stringContaining(message) }
    await expect(cache.set('k', 'new', options)).rejects.toMatchObject(error)
    await expect(cache.getOrLoad('k', () => 'new', options)).rejects.toMatchObject(error)
    expect(cache.peek('k')).toBe('old')
  })

  it('refuses a store in the place of options, where it would pass for none', () => {
    const rule = 'options must be { memory } or { shared }, not the store itself'
    expect(() => createCache(new MemoryStore())).toThrow(rule)
    expect(() => createCache(new MemorySharedStore())).toThrow(rule)
    expect(() => createCache({ memory: new MemorySharedStore() })).toThrow('memory must be')
  })

  it('stores nothing on the word of an async cacheable', async () => {
    const cache = create({ cacheable: async () => false })
    const message =
      'Cache: what cacheable() returns must be a boolean, not a promise, got an object.'
    await expect(cache.set('k', 'v')).rejects.toThrow(message)
    expect(await cache.getOrLoad('k', () => 'v')).toBe('v')
    expect([cache.peek('k'), cache.takeErrors()]).toEqual([undefined, [message]])
  })

  it('refuses bad keys, loaders, tags, names and events', async () => {
    const cache = create()
    await expect(cache.get({ id: 1 })).rejects.toThrow(
      'key must be a string or a number, got an object.',
    )
    await expect(cache.getOrLoad('k')).rejects.toThrow('loader must be a function, got undefined.')
    await expect(cache.getOrLoadMany('abc', () => new Map())).rejects.toThrow(
      'keys must be an array',
    )
    await expect(cache.getOrLoadMany(['a', {}], () => new Map())).rejects.toThrow('key must be')
    await expect(cache.deleteByTag(['a'])).rejects.toThrow('tag must be a string, got an array.')
    await expect(cache.set('k', 1, { ttl: () => 'soon' })).rejects.toThrow(
      'what ttl() returns must be',
    )
    expect(() => cache.namespace('')).toThrow('a namespace must be a string that is not empty')
    expect(() => cache.on('hits', () => {})).toThrow('event must be one of hit, miss')
  })
})

it('answers calls under way when it closes, and refuses later ones', async () => {
  const cache = create()
  const loader = manualLoader()
  const read = cache.getOrLoad('k', loader)
  await Promise.all([cache.close(), cache.close()])
  loader.calls[0].resolve('v')
  expect([await read, cache.stats().size]).toEqual(['v', 0])
  await expect(cache.get('k')).rejects.toMatchObject({ code: 'CLOSED' })
  await expect(cache.namespace('n').delete('k')).rejects.toMatchObject({ code: 'CLOSED' })
})
