import { MemoryStore } from '@stowage/stores'
import { describe, expect, it, vi } from 'vitest'
import { advance, fail, layouts, useCaches } from '../test/fixtures'

describe.each(Object.keys(layouts))('entries in %s', (layout) => {
  const create = useCaches(layouts[layout])

  it('hits on falsy values', async () => {
    const cache = create()
    for (const value of [0, '', false, null, NaN]) {
      await cache.set('k', value)
      expect(await cache.getOrLoad('k', fail)).toBe(value)
    }
  })

  it('keeps keys apart as a Map does', async () => {
    const cache = create()
    const keys = [
      '__proto__',
      'constructor',
      '',
      undefined,
      'undefined',
      NaN,
      'NaN',
      1,
      '1',
      1n,
      '@#1',
      '@',
      null,
    ]
    for (const [i, key] of keys.entries()) await cache.set(key, i)
    for (const [i, key] of keys.entries()) expect(await cache.get(key)).toBe(i)
  })

  it('keeps a 30-day entry for 30 days, and an overwritten one by its new deadline', async () => {
    const cache = create()
    await cache.set('k', 'old', { ttl: '1s' })
    await cache.set('k', 'new', { ttl: '30d' })
    await advance(2000)
    vi.setSystemTime(29 * 864e5)
    expect(await cache.get('k')).toBe('new')
    vi.setSystemTime(30 * 864e5)
    expect(await cache.get('k')).toBeUndefined()
  })

  it.each([
    [1, { ttl: 0 }],
    [1, { ttl: -1, grace: '1m' }],
    [undefined, {}],
    [1, { cacheable: () => false }],
  ])('removes the old value on a set of %s with %j', async (value, options) => {
    const cache = create()
    await cache.set('k', 'old')
    await cache.set('k', value, options)
    expect(await cache.getEntry('k')).toBeUndefined()
  })

  it('takes the ttl from the value, and only ever shortens it by jitter', async () => {
    const cache = create({ ttl: (value) => `${value}s`, jitter: 0.25 })
    const spans = []
    for (let i = 0; i < 200; i++) {
      await cache.set(i, 4)
      spans.push((await cache.getEntry(i)).freshFor)
    }
    expect(spans.every((span) => span >= 3000 && span <= 4000)).toBe(true)
    expect(Math.max(...spans) - Math.min(...spans)).toBeGreaterThan(500)
  })

  it('remembers "not found" only for notFoundTtl', async () => {
    const cache = create({ ttl: (user) => user.ttl })
    const loader = vi.fn(() => undefined)
    await cache.getOrLoad('k', loader)
    await cache.getOrLoad('k', loader, { notFoundTtl: 100 })
    await advance(99)
    await cache.getOrLoad('k', loader)
    expect(loader).toHaveBeenCalledTimes(2)
    await advance(1)
    await cache.getOrLoad('k', loader)
    expect(loader).toHaveBeenCalledTimes(3)
  })

  it('drops a stale entry that the origin no longer has', async () => {
    const cache = create({ ttl: 0, grace: '1m' })
    await cache.set('k', 'stale')
    await cache.getOrLoad('k', () => undefined)
    expect(await cache.getEntry('k')).toBeUndefined()
  })

  it.each(['1h', Infinity])(
    'keeps an expired entry of ttl %s for its grace from then',
    async (ttl) => {
      const cache = create({ ttl, grace: 100 })
      await cache.set('k', 'v')
      await advance(500)
      await cache.expire('k')
      await advance(99)
      await cache.expire('k')
      expect(await cache.getEntry('k')).toMatchObject({ value: 'v', stale: true })
      await advance(1)
      expect(await cache.getEntry('k')).toBeUndefined()
    },
  )

  it('deletes by any tag, but not what is stored afterwards', async () => {
    const cache = create({ tags: ['all'] })
    await cache.set('a', 1, { tags: ['x', 'y'] })
    await cache.set('b', 2, { tags: ['x'] })
    await cache.deleteByTag('y')
    await cache.set('c', 3, { tags: ['y'] })
    const read = () => Promise.all(['a', 'b', 'c'].map((key) => cache.get(key)))
    expect(await read()).toEqual([undefined, 2, 3])
    await cache.deleteByTag('all')
    expect(await read()).toEqual([undefined, undefined, undefined])
  })

  it('reaches from a namespace down, but not up or across', async () => {
    const root = create()
    const scopes = [
      root,
      root.namespace('a'),
      root.namespace('a').namespace('b'),
      root.namespace('b'),
    ]
    const survivors = async (write) => {
      for (const [i, scope] of scopes.entries()) await scope.set('k', i, { tags: ['t'] })
      await write()
      return (await Promise.all(scopes.map((scope) => scope.get('k')))).filter(
        (i) => i !== undefined,
      )
    }
    expect(root.namespace('a').namespace('b')).toBe(scopes[2])
    expect(await survivors(() => scopes[1].delete('k'))).toEqual([0, 2, 3])
    expect(await survivors(() => root.namespace('a').clear())).toEqual([0, 3])
    expect(await survivors(() => scopes[1].deleteByTag('t'))).toEqual([0, 3])
    expect(await survivors(() => scopes[2].clear())).toEqual([0, 1, 3])
    expect(await survivors(() => root.deleteByTag('t'))).toEqual([])
    expect(await survivors(() => root.clear())).toEqual([])
  })

  it('freezes what it stores and what it loads', async () => {
    const cache = create({ protection: 'freeze' })
    await cache.set('a', { list: [] })
    for (const value of [await cache.get('a'), await cache.getOrLoad('b', () => ({ list: [] }))]) {
      expect(() => value.list.push(1)).toThrow(TypeError)
    }
  })
})

describe('the memory option', () => {
  const create = useCaches()

  it("gives weigh and onRemove the user's keys and values", async () => {
    const onRemove = vi.fn()
    const weigh = vi.fn((value) => value.length)
    const cache = create({ memory: { maxWeight: 5, weigh, onRemove } })
    await cache.namespace('n').set(7, 'abc')
    await cache.namespace('n').delete(7)
    await cache.set('heavy', 'abcdef')
    expect(weigh.mock.calls[0]).toEqual(['abc', 7])
    expect(onRemove.mock.calls[0]).toEqual([7, 'abc', 'deleted'])
    expect(cache.peek('heavy')).toBeUndefined()
  })

  it('rejects a set with a bad weight and changes nothing, but still answers a read', async () => {
    const cache = create({ memory: { maxWeight: 5, weigh: (value) => value } })
    await cache.set('k', 1)
    await expect(cache.set('k', NaN)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' })
    expect(cache.peek('k')).toBe(1)
    expect(await cache.getOrLoad('j', () => -1)).toBe(-1)
    expect(cache.takeErrors()).toHaveLength(1)
  })

  it("honours a given store's own ttl, and leaves the store alone on close", async () => {
    const memory = new MemoryStore({ ttl: 100 })
    const cache = create({ memory, ttl: '1h' })
    await cache.set('a', 1)
    await advance(100)
    await cache.set('b', 2)
    expect(cache.peek('a')).toBeUndefined()
    await cache.close()
    expect([...memory.keys()]).toEqual(['b'])
    memory.clear()
  })

  it('gives back the memory of entries that are never read', async () => {
    const cache = create({ ttl: '1s', grace: '1s' })
    for (let i = 0; i < 100; i++) await cache.set(i, i)
    await advance(10_000)
    expect(cache.stats().size).toBe(0)
  })

  it('stays exact when its log of deleted tags is swept', async () => {
    const cache = create()
    await cache.set('dead', 1, { tags: ['first'] })
    await cache.set('alive', 2, { tags: ['kept'] })
    await cache.deleteByTag('first')
    for (let i = 0; i < 5000; i++) await cache.deleteByTag(`other ${i}`)
    expect(cache.stats().size).toBe(1)
    expect([cache.peek('dead'), cache.peek('alive')]).toEqual([undefined, 2])
  })

  it('reads the clock once for a hit that can expire', async () => {
    const now = vi.fn(() => 0)
    const cache = create({ clock: { now }, ttl: 10 })
    await cache.set('k', 1)
    now.mockClear()
    expect([await cache.getOrLoad('k', fail), await cache.get('k')]).toEqual([1, 1])
    expect(now).toHaveBeenCalledTimes(2)
  })

  it('reads no clock for a hit that cannot expire', async () => {
    const now = vi.fn(() => 0)
    const cache = create({ clock: { now } })
    await cache.set('k', 1)
    now.mockClear()
    expect([await cache.getOrLoad('k', fail), await cache.get('k'), cache.peek('k')]).toEqual([
      1, 1, 1,
    ])
    expect(now).not.toHaveBeenCalled()
  })
})
