import { MemorySharedStore } from '@stowage/stores/testing'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import {
  advance,
  afterWrite,
  fail,
  manualLoader,
  track,
  useCaches,
  wire,
  writes,
} from '../test/fixtures'

const create = useCaches()
let store
beforeEach(() => void (store = new MemorySharedStore()))

function node(options) {
  const link = wire(store)
  return Object.assign(create({ shared: link, tags: ['t'], ...options }), { link })
}

describe('one load in the fleet', () => {
  it.each([{}, { ttl: 0, grace: '1m' }, { strategy: 'fetch-first' }, { memory: false }])(
    'serves four caches from one load, with %j',
    async (options) => {
      const loader = manualLoader()
      const caches = [1, 2, 3, 4].map(() => node(options))
      const reads = caches.flatMap((cache) => [1, 2, 3].map(() => cache.getOrLoad('k', loader)))
      await advance()
      loader.calls[0].resolve('v')
      expect(await Promise.all(reads)).toEqual(Array(12).fill('v'))
      expect(loader.calls).toHaveLength(1)
    },
  )

  it('refreshes a stale entry once', async () => {
    const caches = [1, 2, 3].map(() =>
      node({ ttl: 10, grace: '1m', strategy: 'stale-while-revalidate' }),
    )
    await caches[0].set('k', 'stale')
    await advance(10)
    const loader = manualLoader()
    for (const cache of caches) expect(await cache.getOrLoad('k', loader)).toBe('stale')
    await advance()
    loader.calls[0].resolve('new')
    await advance()
    expect([loader.calls.length, ...caches.map((cache) => cache.peek('k'))]).toEqual([
      1,
      'new',
      'new',
      'new',
    ])
  })

  it.each([
    ['spares the origin a refresh', false],
    ['still loads for a caller who joined a refresh', true],
  ])('%s that was waiting when its cache closed', async (_, joined) => {
    const [a, b] = [1, 2].map(() =>
      node({ ttl: 0, grace: '1m', strategy: 'stale-while-revalidate' }),
    )
    await a.set('k', 'stale')
    const loader = manualLoader()
    for (const cache of [a, b]) await cache.getOrLoad('k', loader).then(() => advance())
    const read = joined && b.getOrLoad('k', loader, { strategy: 'cache-first' })
    await advance()
    await b.close()
    loader.calls[0].resolve('new')
    await advance()
    expect(loader.calls).toHaveLength(joined ? 2 : 1)
    loader.calls[1]?.resolve('own')
    expect([await read, b.takeErrors().length]).toEqual([joined && 'own', 1])
  })

  it('lets a waiter take over a failed load', async () => {
    const loader = manualLoader()
    track(node().getOrLoad('k', loader))
    await advance()
    const waiter = node().getOrLoad('k', () => 'mine')
    await advance()
    loader.calls[0].reject(new Error('origin down'))
    expect(await waiter).toBe('mine')
  })

  it('does not let batches that overlap wait for each other', async () => {
    const [a, b] = [node(), node()]
    const loader = manualLoader()
    const own = (keys) => new Map(keys.map((key) => [key, 'b']))
    track(a.getOrLoadMany([1, 2], loader))
    await advance()
    const second = vi.fn(own)
    const read = b.getOrLoadMany([3, 2, 1], second)
    await advance()
    expect(second.mock.calls.map(([keys]) => keys)).toEqual([[3]])
    loader.calls[0].reject(new Error('origin down'))
    expect(await read).toEqual(own([3, 2, 1]))
    expect(second.mock.calls.map(([keys]) => keys.sort())).toEqual([[3], [1, 2]])
  })

  it('sends the reads of one tick, and then their claims, as one call each', async () => {
    const cache = node()
    await Promise.all(['a', 'b', 'a'].map((key) => cache.getOrLoad(key, () => key)))
    expect(cache.link.calls.map(([name]) => name)).toEqual(['read', 'claim', 'commit', 'commit'])
    expect(cache.link.calls[0][1]).toEqual(['a', 'b'])
  })

  it('keeps a load that began after the write of which a late notice tells', async () => {
    const [a, b] = [node(), node()]
    const deliver = a.link.hold('notice')
    await b.delete('k')
    const loader = manualLoader()
    const read = a.getOrLoad('k', loader)
    await advance()
    await deliver()
    loader.calls[0].resolve('v')
    await read
    expect(await b.get('k')).toBe('v')
  })
})

describe.each(Object.keys(writes))('%s', (name) => {
  it('beats a load elsewhere, and its joiners, with no notice', async () => {
    const [a, b] = [node(), node()]
    a.link.deaf = true
    const loader = manualLoader()
    const early = a.getOrLoad('k', loader)
    await advance()
    await writes[name](b)
    expect(await a.getOrLoad('k', () => 'new')).toBe('new')
    loader.calls[0].resolve('old')
    expect(await early).toBe('old')
    expect([a.peek('k'), await b.get('k')]).toEqual(['new', 'new'])
  })

  it.each(['claim', 'commit'])(
    'keeps a later call from a load whose %s is slow to answer',
    async (step) => {
      const [a, b] = [node(), node()]
      a.link.deaf = true
      const answer = a.link.hold(`${step}:answer`)
      let origin = 'old'
      track(a.getOrLoad('k', () => origin))
      await advance()
      origin = 'new'
      await writes[name](b)
      a.link.deaf = false
      a.link.listener.change({ type: 'clear' })
      const late = a.getOrLoad('k', () => origin)
      await advance()
      await answer()
      expect(await late).toBe('new')
      expect(a.peek('k')).not.toBe('old')
    },
  )

  it.each(['here', 'elsewhere'])('%s beats a refill on its way', async (where) => {
    const [a, b] = [node(), node()]
    await b.set('k', 'old')
    const answer = a.link.hold('read:answer')
    const read = a.get('k')
    await advance()
    await writes[name](where === 'here' ? a : b)
    await answer()
    expect(await read).toBe('old')
    expect(await a.get('k')).toBe(afterWrite(name))
  })

  it('beats a read that is still looking, though many hits have come and gone', async () => {
    const cache = node({ memory: false })
    const keys = Array.from({ length: 40 }, (_, i) => i)
    for (const key of keys) await cache.set(key, key)
    const answer = cache.link.hold('read:answer')
    const read = cache.getOrLoad('k', () => 'old')
    await advance()
    await cache.link.hold('read:answer')()
    expect(await Promise.all(keys.map((key) => cache.getOrLoad(key, fail)))).toEqual(keys)
    await writes[name](cache)
    await answer()
    expect(await read).toBe(afterWrite(name) ?? 'old')
    expect(await cache.get('k')).toBe(afterWrite(name))
  })

  it('leaves no old copy from a read made while it was slow', async () => {
    const cache = node()
    await cache.set('k', 'old')
    const send = cache.link.hold(name)
    const write = writes[name](cache)
    expect(await cache.get('k')).toBe('old')
    await send()
    await write
    expect(cache.peek('k')).toBe(afterWrite(name))
  })

  it('drops the copies in other caches', async () => {
    const [a, b] = [node(), node()]
    await a.set('k', 'old')
    await writes[name](b)
    expect([a.peek('k'), await a.get('k')]).toEqual([undefined, afterWrite(name)])
  })

  it('rejects when it is not confirmed, and leaves no copy', async () => {
    const cache = node()
    await cache.set('k', 'old')
    cache.link.down = true
    await expect(writes[name](cache)).rejects.toThrow('tier down')
    expect([cache.peek('k'), cache.takeErrors()]).toEqual([undefined, ['tier down']])
  })
})

describe('copies in memory', () => {
  it('keeps no copy of a set that another followed before its answer came', async () => {
    const [a, b] = [node(), node()]
    const answer = a.link.hold('set:answer')
    const first = a.set('k', 'first')
    await advance()
    await b.set('k', 'second')
    await answer()
    await first
    expect(await a.get('k')).toBe('second')
  })

  it.each([
    [{}, 1000],
    [{ ttl: 300 }, 300],
    [{ ttl: '1h' }, 1000],
  ])('with memory %j keeps an entry with 1 s left for %i ms', async (memory, lifetime) => {
    const [a, b] = [node({ memory, ttl: '1h' }), node()]
    await b.set('k', 'v', { ttl: '10s' })
    await advance(9000)
    await a.get('k')
    await advance(lifetime - 1)
    expect(a.peek('k')).toBe('v')
    await advance(1)
    expect(a.peek('k')).toBeUndefined()
  })

  it('keeps copies for a second while the link is down, and none across its return', async () => {
    const [a, b] = [node(), node()]
    await a.set('k', 1)
    a.link.deaf = true
    a.link.listener.link(false)
    expect([a.peek('k'), await a.get('k'), a.stats().linkUp]).toEqual([undefined, 1, false])
    await b.set('k', 2)
    await advance(1000)
    expect(await a.get('k')).toBe(2)
    await b.delete('k')
    a.link.listener.link(true)
    expect(await a.get('k')).toBeUndefined()
  })

  it('asks the store to check its link before every read of memory', async () => {
    let listener
    const overdue = { value: false }
    const cache = create({
      shared: {
        connect: (given) => ({
          ...store.connect((listener = given)),
          checkLink: () => listener.link(!overdue.value),
        }),
      },
    })
    await cache.set('k', 1)
    overdue.value = true
    expect(cache.peek('k')).toBeUndefined()
  })

  it('validates what the shared tier returns, and loads over what fails', async () => {
    const validate = {
      '~standard': {
        validate: async (value) =>
          value > 0 ? { value: Number(value) } : { issues: [{ message: 'not positive' }] },
      },
    }
    const [a, b] = [node({ validate }), node()]
    await Promise.all([b.set('good', '7'), b.set('bad', -1)])
    expect([await a.get('good'), a.peek('good')]).toEqual([7, 7])
    expect(await a.getOrLoad('bad', () => 5)).toBe(5)
    expect(await b.get('bad')).toBe(5)
    expect(a.takeErrors()).toEqual([
      'Cache: the shared entry "bad" failed validation: not positive',
    ])
  })
})

describe('a failing shared tier', () => {
  it('sends reads to the loader after one attempt, shares the load, and stores nothing', async () => {
    const cache = node()
    cache.link.down = true
    const loader = vi.fn(async () => 'v')
    expect(await Promise.all([1, 2].map(() => cache.getOrLoad('k', loader)))).toEqual(['v', 'v'])
    expect([loader.mock.calls.length, cache.link.calls.length, cache.peek('k')]).toEqual([
      1,
      1,
      undefined,
    ])
    expect(await cache.get('k')).toBeUndefined()
    expect(cache.takeErrors()).toEqual(['tier down', 'tier down'])
  })

  it('keeps loads for outageTtl if asked to, unless a notice overtakes them', async () => {
    const [a, b] = [node({ outageTtl: 500 }), node()]
    a.link.down = true
    await a.getOrLoad('j', () => 'v')
    const loader = manualLoader()
    const read = a.getOrLoad('k', loader)
    await advance(499)
    await b.delete('k')
    loader.calls[0].resolve('old')
    await read
    expect([a.peek('j'), a.peek('k')]).toEqual(['v', undefined])
    await advance(1)
    expect([a.peek('j'), a.takeErrors().length]).toEqual([undefined, 2])
  })

  it.each(['cache-first', 'fetch-first'])(
    'does not join a load from the outage once the tier answers again: %s',
    async (strategy) => {
      const [a, b] = [node({ strategy }), node()]
      a.link.down = a.link.deaf = true
      const loader = manualLoader()
      const early = a.getOrLoad('k', loader)
      await advance()
      a.link.down = false
      await b.delete('k')
      const later = track(a.getOrLoad('k', () => 'new'))
      await advance()
      loader.calls[0].resolve('old')
      expect([await early, later.value, await a.get('k')]).toEqual(['old', 'new', 'new'])
      expect(a.takeErrors()).toEqual(['tier down'])
    },
  )

  it('nor one whose claim failed after its lookup was answered', async () => {
    const [a, b] = [node(), node()]
    a.link.deaf = true
    const send = a.link.hold('claim')
    const loader = manualLoader()
    const early = a.getOrLoad('k', loader)
    await advance()
    a.link.down = true
    await send()
    a.link.down = false
    await b.delete('k')
    const later = track(a.getOrLoad('k', () => 'new'))
    await advance()
    loader.calls[0].resolve('old')
    expect([await early, later.value, await b.get('k')]).toEqual(['old', 'new', 'new'])
    expect(a.takeErrors()).toEqual(['tier down'])
  })

  it.each(['cache-first', 'fetch-first'])(
    'shares one load while the tier answers reads but refuses leases: %s',
    async (strategy) => {
      await node().set('k', 'stale', { ttl: 0, grace: '1m' })
      const connect = (listener) => {
        const connection = store.connect(listener)
        const refuse = (answer) =>
          answer.lease ? answer.lease.release().then(() => new Error('full')) : answer
        const claim = async (requests) =>
          Promise.all((await connection.claim(requests)).map(refuse))
        return { ...connection, claim }
      }
      const cache = create({ shared: { connect }, strategy })
      const loader = manualLoader()
      const reads = []
      for (let i = 0; i < 3; i++) await (reads.push(cache.getOrLoad('k', loader)), advance())
      for (const call of loader.calls) call.resolve('v')
      expect([await Promise.all(reads), loader.calls.length]).toEqual([['v', 'v', 'v'], 1])
      expect(new Set(cache.takeErrors())).toEqual(new Set(['full']))
    },
  )

  it('strands no key of a batch when memory throws on taking in an answer', async () => {
    const memory = new Map()
    const cache = node({ memory })
    vi.spyOn(memory, 'delete').mockImplementationOnce(() => {
      throw new Error('store broken')
    })
    const batch = track(cache.getOrLoadMany(['a', 'b'], (keys) => new Map(keys.map((k) => [k, k]))))
    await advance()
    const later = track(cache.getOrLoad('b', fail))
    await advance()
    expect([batch.value?.size, later.value]).toEqual([2, 'b'])
    expect(cache.takeErrors()).toEqual(['store broken'])
  })

  it('counts an entry that cannot be frozen as a miss', async () => {
    const value = new Proxy({}, { preventExtensions: () => false })
    const entry = { value, storedAt: 0, freshUntil: 9, expiresAt: 9, tags: [], version: '1' }
    const connect = (listener) => ({ ...store.connect(listener), read: async () => [entry] })
    const cache = create({ shared: { connect }, protection: 'freeze' })
    expect(await cache.getOrLoad('k', () => 'v')).toBe('v')
    expect(cache.takeErrors()).toEqual([expect.stringContaining('preventExtensions')])
  })

  it('gives the caller a value that could not be stored', async () => {
    const cache = node()
    const value = { method() {} }
    expect(await cache.getOrLoad('k', () => value)).toBe(value)
    expect([cache.peek('k'), cache.takeErrors().length]).toEqual([undefined, 1])
    expect(await node().getOrLoad('k', () => 'next')).toBe('next')
  })

  it('serves a stale copy when the origin fails too', async () => {
    const cache = node({ ttl: 10, grace: '1m' })
    await cache.set('k', 'stale')
    await advance(10)
    cache.link.down = true
    expect(await cache.getOrLoad('k', fail)).toBe('stale')
    expect(cache.takeErrors()).toEqual(['tier down', 'origin down'])
  })

  it('lets a caller leave while the tier is silent', async () => {
    const cache = node()
    const answer = cache.link.hold('read')
    const caller = new AbortController()
    const loader = vi.fn()
    const reads = [
      cache.getOrLoad('k', loader, { signal: caller.signal }),
      cache.get('k', { signal: caller.signal }),
    ].map(track)
    caller.abort('left')
    await advance()
    expect(reads.map(({ error }) => error)).toEqual(['left', 'left'])
    await answer()
    expect(loader).not.toHaveBeenCalled()
  })
})
