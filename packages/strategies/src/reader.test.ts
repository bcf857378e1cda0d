import { describe, expect, it, vi } from 'vitest'
import { advance, fail, layouts, manualLoader, track, useCaches } from '../test/fixtures'

describe.each(Object.keys(layouts))('strategies over %s', (layout) => {
  const create = useCaches(layouts[layout])

  async function holding(state, options) {
    const cache = create({ ttl: '1s', grace: '1m', ...options })
    if (state !== 'none') await cache.set('k', 'held')
    await advance({ none: 0, fresh: 999, stale: 1000, gone: 61_000 }[state])
    return cache
  }

  it.each([
    // strategy, entry, answer, loads, then held, answer when the load fails
    ['cache-first', 'fresh', 'held', 0, 'held', 'held'],
    ['cache-first', 'stale', 'new', 1, 'new', 'held'],
    ['cache-first', 'gone', 'new', 1, 'new', Error],
    ['cache-first', 'none', 'new', 1, 'new', Error],
    ['stale-while-revalidate', 'fresh', 'held', 0, 'held', 'held'],
    ['stale-while-revalidate', 'stale', 'held', 1, 'new', 'held'],
    ['stale-while-revalidate', 'none', 'new', 1, 'new', Error],
    ['fetch-first', 'fresh', 'new', 1, 'new', 'held'],
    ['fetch-first', 'stale', 'new', 1, 'new', 'held'],
    ['fetch-first', 'none', 'new', 1, 'new', Error],
    ['fetch-only', 'fresh', 'new', 1, 'held', Error],
    ['fetch-only', 'none', 'new', 1, undefined, Error],
    ['cache-only', 'fresh', 'held', 0, 'held', 'held'],
    ['cache-only', 'stale', 'held', 0, 'held', 'held'],
    ['cache-only', 'gone', undefined, 0, undefined, undefined],
    ['reload', 'fresh', 'new', 1, 'new', Error],
    ['reload', 'none', 'new', 1, 'new', Error],
  ])(
    '%s with an entry that is %s gives %s',
    async (strategy, state, answer, loads, held, onFailure) => {
      const single = (cache, loader) => cache.getOrLoad('k', loader, { strategy })
      const batch = async (cache, loader) =>
        (
          await cache.getOrLoadMany(['k'], async () => new Map([['k', await loader()]]), {
            strategy,
          })
        ).get('k')

      for (const read of [single, batch]) {
        const cache = await holding(state)
        const loader = vi.fn(() => 'new')
        expect(await read(cache, loader)).toBe(answer)
        await advance()
        expect(loader).toHaveBeenCalledTimes(loads)
        expect((await cache.getEntry('k'))?.value).toBe(held)

        const failing = await holding(state)
        if (onFailure === Error) await expect(read(failing, fail)).rejects.toThrow('origin down')
        else expect(await read(failing, fail)).toBe(onFailure)
        await advance()
        const reported = loads && (onFailure !== Error || strategy === 'stale-while-revalidate')
        expect(failing.takeErrors()).toEqual(reported ? ['origin down'] : [])
      }
    },
  )

  it('never gives a stale value to get or peek', async () => {
    const cache = await holding('stale')
    expect(await cache.get('k')).toBeUndefined()
    expect(cache.peek('k')).toBeUndefined()
    expect(await cache.getEntry('k')).toEqual({ value: 'held', stale: true, freshFor: 0 })
  })

  it('answers ten reads of a stale entry at once, with one load', async () => {
    const cache = await holding('stale', { strategy: 'stale-while-revalidate' })
    const loader = manualLoader()
    for (let i = 0; i < 10; i++) expect(await cache.getOrLoad('k', loader)).toBe('held')
    await advance()
    expect(loader.calls).toHaveLength(1)
    loader.calls[0].resolve('new')
    await advance()
    expect(await cache.get('k')).toBe('new')
  })

  it('revalidates on every read with a ttl of 0 and a grace', async () => {
    const cache = create({ ttl: 0, grace: '1m', strategy: 'stale-while-revalidate' })
    let n = 0
    const answers = []
    for (let i = 0; i < 4; i++) {
      answers.push(await cache.getOrLoad('k', () => ++n))
      await advance()
    }
    expect(answers).toEqual([1, 1, 2, 3])
  })

  it.each(['delete', 'clear', 'deleteByTag'])(
    'does not fall back on what %s removed',
    async (write) => {
      const cache = await holding('stale', { tags: ['k'] })
      const loader = manualLoader()
      const read = track(cache.getOrLoad('k', loader))
      await advance()
      await cache[write]('k')
      loader.calls[0].reject(new Error('origin down'))
      await advance()
      expect(read.error.message).toBe('origin down')
      await expect(cache.getOrLoad('k', fail)).rejects.toThrow('origin down')
    },
  )

  it('serves stale after softTimeout, and stores the load even if the caller then leaves', async () => {
    const cache = await holding('stale', { softTimeout: 50 })
    const loader = manualLoader()
    const caller = new AbortController()
    const read = track(cache.getOrLoad('k', loader, { signal: caller.signal }))
    await advance(49)
    expect(read.settled).toBe(false)
    await advance(1)
    expect(read.value).toBe('held')
    caller.abort()
    loader.calls[0].resolve('new')
    await advance()
    expect(await cache.get('k')).toBe('new')
  })

  it('waits past softTimeout when there is nothing to serve', async () => {
    const cache = create({ softTimeout: 50 })
    const loader = manualLoader()
    const read = cache.getOrLoad('k', loader)
    await advance(100)
    loader.calls[0].resolve('new')
    expect(await read).toBe('new')
  })

  it('loads behind a hit that is within refreshAhead', async () => {
    const cache = create({ ttl: '10s', refreshAhead: '2s' })
    await cache.set('k', 'held')
    await advance(7999)
    expect(await cache.getOrLoad('k', fail)).toBe('held')
    await advance(1)
    expect(await cache.getOrLoad('k', () => 'new')).toBe('held')
    await advance()
    expect(await cache.getEntry('k')).toEqual({ value: 'new', stale: false, freshFor: 10_000 })
  })

  it.each(['cache-first', 'stale-while-revalidate', 'fetch-first'])(
    '%s leaves a failing loader alone for retryDelay',
    async (strategy) => {
      const cache = await holding('stale', { strategy, retryDelay: '5s' })
      const loader = vi.fn(fail)
      const loadsAfter = async (ms) => {
        await advance(ms)
        expect(await cache.getOrLoad('k', loader)).toBe('held')
        await advance()
        return loader.mock.calls.length
      }
      expect([await loadsAfter(0), await loadsAfter(4999), await loadsAfter(1)]).toEqual([1, 1, 2])
      await cache.delete('k')
      expect(await cache.getOrLoad('k', () => 'new')).toBe('new')
      expect(cache.takeErrors()).toHaveLength(2)
    },
  )

  it('retries at once, whatever retryDelay, when there is nothing to serve', async () => {
    const cache = create({ retryDelay: '5s' })
    await expect(cache.getOrLoad('k', fail)).rejects.toThrow()
    expect(await cache.getOrLoad('k', () => 'new')).toBe('new')
  })
})
