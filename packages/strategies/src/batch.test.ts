import { describe, expect, it, vi } from 'vitest'
import { advance, fail, layouts, manualLoader, track, useCaches } from '../test/fixtures'

const tens = (keys) => new Map(keys.map((key) => [key, key * 10]))

describe.each(Object.keys(layouts))('getOrLoadMany over %s', (layout) => {
  const create = useCaches(layouts[layout])

  it('loads each key of two overlapping batches once', async () => {
    const cache = create()
    const loader = vi.fn(async (keys) => tens(keys))
    const results = await Promise.all(
      [
        [1, 2, 3],
        [1, 2, 5],
      ].map((keys) => cache.getOrLoadMany(keys, loader)),
    )
    expect(results).toEqual([tens([1, 2, 3]), tens([1, 2, 5])])
    expect(loader.mock.calls.map(([keys]) => keys)).toEqual([[1, 2, 3], [5]])
  })

  it('settles a mix of fresh, stale, expired, pending and unknown keys, in the order asked', async () => {
    const cache = create({ grace: 100 })
    await cache.set(1, 'fresh')
    await cache.set(2, 'stale', { ttl: 150 })
    await cache.set(3, 'expired', { ttl: 50 })
    await advance(200)
    const pending = manualLoader()
    cache.getOrLoad(4, pending)
    await advance()
    const loader = vi.fn(() => tens([2, 3, 99]))
    const read = cache.getOrLoadMany([5, 4, 3, 2, 1], loader)
    await advance()
    pending.calls[0].resolve('pending')
    expect([...(await read)]).toEqual([
      [4, 'pending'],
      [3, 30],
      [2, 20],
      [1, 'fresh'],
    ])
    expect(loader.mock.calls.map(([keys]) => keys)).toEqual([[5, 3, 2]])
    expect(await cache.get(99)).toBeUndefined()
  })

  it('rejects only the callers of the batch that failed, and keeps no failure', async () => {
    const cache = create()
    const [bad, good] = await Promise.allSettled([
      cache.getOrLoadMany([1], fail),
      cache.getOrLoadMany([2], tens),
    ])
    expect([bad.status, good.value]).toEqual(['rejected', tens([2])])
    expect(await cache.getOrLoadMany([1], tens)).toEqual(tens([1]))
  })

  it.each(['cache-first', 'fetch-only'])(
    'asks once for a repeated key with %s',
    async (strategy) => {
      const loader = vi.fn(tens)
      await create({ strategy }).getOrLoadMany([1, 1, 2, 1], loader)
      expect(loader.mock.calls.map(([keys]) => keys)).toEqual([[1, 2]])
    },
  )

  it('hits on falsy values, and calls no loader for no keys', async () => {
    const cache = create()
    const values = new Map([0, '', false, null, NaN].map((value, i) => [i, value]))
    await cache.getOrLoadMany(values.keys(), () => values)
    expect(await cache.getOrLoadMany(values.keys(), fail)).toEqual(values)
    expect(await cache.getOrLoadMany([], fail)).toEqual(new Map())
  })

  it('stores the keys that no write overtook', async () => {
    const cache = create()
    const loader = manualLoader()
    const read = cache.getOrLoadMany([1, 2], loader)
    await advance()
    await cache.delete(1)
    loader.calls[0].resolve(tens([1, 2]))
    expect(await read).toEqual(tens([1, 2]))
    expect([await cache.get(1), await cache.get(2)]).toEqual([undefined, 20])
  })

  it('refreshes stale keys in one call', async () => {
    const cache = create({ ttl: 0, grace: '1m', strategy: 'stale-while-revalidate' })
    await Promise.all([cache.set(1, 'a'), cache.set(2, 'b')])
    const loader = vi.fn(tens)
    expect([...(await cache.getOrLoadMany([1, 2], loader)).values()]).toEqual(['a', 'b'])
    await advance()
    expect(loader.mock.calls.map(([keys]) => keys)).toEqual([[1, 2]])
  })

  it('is not misled by a loader that changes its list of keys', async () => {
    expect(await create().getOrLoadMany([1, 2], (keys) => tens(keys.splice(0).reverse()))).toEqual(
      tens([1, 2]),
    )
  })

  it.each([[[10]], [{ 1: 10 }], [undefined]])('rejects the result %j by name', async (result) => {
    await expect(create().getOrLoadMany([1], () => result)).rejects.toMatchObject({
      code: 'INVALID_RESULT',
      message: expect.stringContaining("the loader's result must be a Map"),
    })
  })

  it('aborts the loader only when no key is wanted any more', async () => {
    const cache = create()
    const loader = manualLoader()
    const [first, second] = [new AbortController(), new AbortController()]
    const batch = track(cache.getOrLoadMany([1, 2], loader, { signal: first.signal }))
    await advance()
    track(cache.getOrLoad(2, fail, { signal: second.signal }))
    await advance()
    first.abort('left')
    await advance()
    expect([batch.error, loader.calls[0].signal.aborted]).toEqual(['left', false])
    second.abort()
    expect(loader.calls[0].signal.aborted).toBe(true)
  })
})
