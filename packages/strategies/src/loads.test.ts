import { getEventListeners } from 'node:events'
import { describe, expect, it, vi } from 'vitest'
import {
  advance,
  afterWrite,
  fail,
  layouts,
  manualLoader,
  track,
  useCaches,
  writes,
} from '../test/fixtures'

describe.each(Object.keys(layouts))('loads over %s', (layout) => {
  const create = useCaches(layouts[layout])

  describe.each(Object.keys(writes))('overtaken by %s', (name) => {
    const paths = {
      'a load': (cache, loader) => cache.getOrLoad('k', loader),
      'a reload': (cache, loader) => cache.getOrLoad('k', loader, { strategy: 'reload' }),
      'a batch': async (cache, loader) =>
        (
          await cache.getOrLoadMany(
            ['k'],
            async (keys, context) => new Map([['k', await loader(keys, context)]]),
          )
        ).get('k'),
    }

    it.each(Object.keys(paths))('%s answers its caller but is not stored', async (path) => {
      const cache = create({ tags: ['t'] })
      const loader = manualLoader()
      const read = paths[path](cache, loader)
      await advance()
      await writes[name](cache)
      expect(loader.calls[0].signal.aborted).toBe(false)
      loader.calls[0].resolve('old')
      expect(await read).toBe('old')
      expect(await cache.get('k')).toBe(afterWrite(name))
    })

    it('a read that has not reached its loader stores nothing', async () => {
      const cache = create({ tags: ['t'] })
      await Promise.all([cache.getOrLoad('k', async () => 'old'), writes[name](cache)])
      expect(await cache.get('k')).toBe(afterWrite(name))
    })

    it('a background refresh is not stored', async () => {
      const cache = create({ tags: ['t'], grace: '1m' })
      await cache.set('k', 'stale', { ttl: 0 })
      const loader = manualLoader()
      await cache.getOrLoad('k', loader, { strategy: 'stale-while-revalidate' })
      await advance()
      await writes[name](cache)
      loader.calls[0].resolve('old')
      await advance()
      expect(await cache.get('k')).toBe(afterWrite(name))
    })

    it('a later call does not join it, and is not undone by it', async () => {
      const cache = create({ tags: ['t'] })
      const loader = manualLoader()
      const read = cache.getOrLoad('k', loader)
      await advance()
      await writes[name](cache)
      expect(await cache.getOrLoad('k', () => 'new')).toBe('new')
      loader.calls[0].resolve('old')
      await read
      expect(await cache.get('k')).toBe('new')
    })
  })

  it('keeps a load through writes to other keys, tags and namespaces', async () => {
    const cache = create()
    const loader = manualLoader()
    const read = cache.getOrLoad('k', loader, { tags: ['t'] })
    await advance()
    await Promise.all([cache.delete('j'), cache.deleteByTag('u'), cache.namespace('n').clear()])
    loader.calls[0].resolve('v')
    await read
    expect(await cache.get('k')).toBe('v')
  })

  it('shares one load between callers that come together or later', async () => {
    const cache = create()
    const loader = manualLoader()
    const reads = []
    for (let i = 0; i < 50; i++) {
      reads.push(cache.getOrLoad('k', loader))
      await (i % 10 === 9 ? advance() : null)
    }
    loader.calls[0].resolve('v')
    expect(new Set(await Promise.all(reads))).toEqual(new Set(['v']))
    expect(loader.calls).toHaveLength(1)
  })

  it('lets a reload overtake an earlier load', async () => {
    const cache = create()
    const loader = manualLoader()
    const read = cache.getOrLoad('k', loader)
    await advance()
    expect(await cache.getOrLoad('k', () => 'new', { strategy: 'reload' })).toBe('new')
    loader.calls[0].resolve('old')
    expect(await read).toBe('old')
    expect(await cache.get('k')).toBe('new')
  })

  it('shares a failure, and does not keep it', async () => {
    const cache = create()
    const loader = vi.fn(fail)
    const reads = await Promise.allSettled([1, 2, 3].map(() => cache.getOrLoad('k', loader)))
    expect(reads.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected'])
    expect(loader).toHaveBeenCalledOnce()
    expect(await cache.getOrLoad('k', () => 'v')).toBe('v')
  })

  it('frees the key when the loader throws, the result is not cacheable, or storing throws', async () => {
    const cache = create()
    const thrower = () => {
      throw new Error('thrown')
    }
    await expect(cache.getOrLoad('k', thrower)).rejects.toThrow('thrown')
    expect(await cache.getOrLoad('k', () => 1, { cacheable: () => false })).toBe(1)
    expect(await cache.getOrLoad('k', () => 2, { cacheable: thrower })).toBe(2)
    expect(await cache.getOrLoad('k', () => 3, { ttl: thrower })).toBe(3)
    expect(await cache.getOrLoad('k', () => 4)).toBe(4)
    expect(cache.takeErrors()).toEqual(['thrown', 'thrown'])
  })

  it('aborts a load only once all of its callers have left', async () => {
    const cache = create()
    const loader = manualLoader()
    const callers = [new AbortController(), new AbortController()]
    const reads = callers.map(({ signal }) => track(cache.getOrLoad('k', loader, { signal })))
    await advance()
    callers[0].abort('first')
    await advance()
    expect([reads[0].error, reads[1].settled, loader.calls[0].signal.aborted]).toEqual([
      'first',
      false,
      false,
    ])
    callers[1].abort('second')
    await advance()
    expect([reads[1].error, loader.calls[0].signal.aborted]).toEqual(['second', true])
    loader.calls[0].resolve('abandoned')
    expect(await cache.getOrLoad('k', () => 'v')).toBe('v')
  })

  it('answers the others when the caller who started a load leaves', async () => {
    const cache = create()
    const loader = manualLoader()
    const first = new AbortController()
    track(cache.getOrLoad('k', loader, { signal: first.signal }))
    const second = cache.getOrLoad('k', loader)
    await advance()
    first.abort()
    loader.calls[0].resolve('v')
    expect(await second).toBe('v')
    expect(await cache.get('k')).toBe('v')
  })

  it('loads nothing for a caller who has already left', async () => {
    const loader = vi.fn()
    await expect(
      create().getOrLoad('k', loader, { signal: AbortSignal.abort('gone') }),
    ).rejects.toBe('gone')
    expect(loader).not.toHaveBeenCalled()
  })

  it('aborts a load at its timeout, and ignores its late result', async () => {
    const cache = create({ timeout: '1s' })
    const loader = manualLoader()
    const read = track(cache.getOrLoad('k', loader))
    await advance(1000)
    expect(read.error).toMatchObject({
      code: 'TIMEOUT',
      message: 'Cache: loading "k" took over 1000 ms.',
    })
    expect(loader.calls[0].signal.reason).toBe(read.error)
    expect(cache.stats()).toMatchObject({ loads: 1, loadFailures: 1, loadTime: 1000 })
    loader.calls[0].resolve('late')
    await advance()
    expect(await cache.getOrLoad('k', () => 'v')).toBe('v')
  })

  it("times a joiner out without ending another caller's load", async () => {
    const cache = create()
    const loader = manualLoader()
    const patient = cache.getOrLoad('k', loader)
    const hasty = track(cache.getOrLoad('k', loader, { timeout: 10 }))
    await advance(10)
    expect(hasty.error.code).toBe('TIMEOUT')
    loader.calls[0].resolve('v')
    expect(await patient).toBe('v')
  })
})

describe('loads in memory', () => {
  const create = useCaches()

  it('resolves three loads at once in a cache of two entries', async () => {
    const cache = create({ memory: { maxEntries: 2 } })
    expect(await Promise.all([1, 2, 3].map((n) => cache.getOrLoad(n, async () => n)))).toEqual([
      1, 2, 3,
    ])
    expect(cache.stats()).toMatchObject({ size: 2, evictions: 1 })
  })

  it('gives a loader a signal that a spread keeps', async () => {
    const { signal } = await create().getOrLoad('k', (_, context) => ({ ...context }))
    expect(signal).toBeInstanceOf(AbortSignal)
  })

  it('keeps the loads of two caches apart', async () => {
    const reads = ['a', 'b'].map((value) => create().getOrLoad('k', async () => value))
    expect(await Promise.all(reads)).toEqual(['a', 'b'])
  })

  it('does not store a load whose loader wrote the key', async () => {
    const cache = create()
    await cache.getOrLoad('k', () => (cache.set('k', 'new'), 'old'))
    expect(cache.peek('k')).toBe('new')
  })

  it('leaves no flight, timer or listener after 100,000 loads with one signal', async () => {
    const cache = create({ timeout: '1s' })
    const { signal } = new AbortController()
    for (let round = 0; round < 100; round++) {
      const keys = Array.from({ length: 1000 }, (_, i) => round * 1000 + i)
      const reads = keys.map((key) => cache.getOrLoad(key, async () => key, { signal }))
      expect(getEventListeners(signal, 'abort')).toHaveLength(1)
      await Promise.all(reads)
    }
    expect(getEventListeners(signal, 'abort')).toEqual([])
  }, 120_000)
})
