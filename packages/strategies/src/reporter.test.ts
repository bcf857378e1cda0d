import { MemorySharedStore } from '@stowage/stores/testing'
import { describe, expect, it, vi } from 'vitest'
import { advance, fail, manualLoader, useCaches, wire, writes } from '../test/fixtures'

const create = useCaches()

function record(cache, name) {
  const events = []
  cache.on(name, (event) => events.push(event))
  return events
}

function watching(cache, key, options) {
  const heard = []
  const stop = cache.watch(
    key,
    ({ type, remote }) => heard.push(remote ? `remote ${type}` : type),
    options,
  )
  return { heard, stop }
}

describe('events and stats', () => {
  it('counts hits by tier, misses, stale serves and loads', async () => {
    const shared = new MemorySharedStore()
    const [a, b] = [create({ shared, ttl: 10, grace: '1m' }), create({ shared })]
    const [hits, loads, stale] = ['hit', 'load', 'stale'].map((name) => record(a, name))
    await b.set('k', 1, { ttl: 10, grace: '1m' })
    await a.get('k')
    await a.getOrLoad('k', fail)
    await a.get('none')
    await advance(10)
    await a.getOrLoad('k', fail)
    expect(hits.map(({ tier }) => tier)).toEqual(['shared', 'memory'])
    expect(stale).toEqual([{ key: 'k', namespace: [] }])
    expect(loads).toMatchObject([{ keys: ['k'], ok: false, background: false, duration: 0 }])
    expect(a.stats()).toMatchObject({
      hits: 2,
      memoryHits: 1,
      sharedHits: 1,
      misses: 2,
      hitRatio: 0.5,
      staleServes: 1,
      loads: 1,
      loadFailures: 1,
      errors: 1,
    })
    expect(a.takeErrors()).toEqual(['origin down'])
  })

  it("passes on the shared tier's state", () => {
    const link = wire(new MemorySharedStore())
    const cache = create({ shared: link })
    const [breakers, links] = [record(cache, 'breaker'), record(cache, 'link')]
    link.listener.breaker('open')
    link.listener.link(false)
    link.listener.error(new Error('corrupt'))
    expect([breakers, links, cache.takeErrors()]).toEqual([
      [{ state: 'open' }],
      [{ up: false }],
      ['corrupt'],
    ])
    expect(cache.stats()).toMatchObject({ breaker: 'open', linkUp: false })
  })

  it('goes on working when listeners and onError throw or reject', async () => {
    const thrower = () => {
      throw new Error('listener')
    }
    const cache = create({
      onError: thrower,
      ttl: 0,
      grace: '1m',
      strategy: 'stale-while-revalidate',
    })
    for (const name of ['hit', 'miss', 'load', 'change', 'error']) {
      cache.on(name, thrower)
      cache.on(name, fail)
    }
    cache.watch('k', fail)
    expect(await cache.getOrLoad('k', () => 1)).toBe(1)
    expect(await cache.getOrLoad('k', fail)).toBe(1)
    await advance()
    expect(cache.stats().errors).toBe(12)
  })

  it("gives a background failure to the call's own onError", async () => {
    const cache = create({ ttl: 0, grace: '1m' })
    const onError = vi.fn()
    await cache.set('k', 1)
    await cache.getOrLoad('k', fail, { strategy: 'stale-while-revalidate', onError })
    await advance()
    expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('origin down'))
  })

  it('tells a namespace only of what concerns it', async () => {
    const root = create()
    const users = root.namespace('us/ers')
    const [all, own] = [record(root, 'change'), record(users, 'change')]
    await users.set(7, 'v')
    await root.delete('k')
    await root.namespace('other').clear()
    await root.deleteByTag('t')
    expect(all.map(({ type, namespace }) => [type, ...namespace])).toEqual([
      ['set', 'us/ers'],
      ['delete'],
      ['clear', 'other'],
      ['tag'],
    ])
    expect(own).toEqual([
      { type: 'set', key: 7, namespace: [], remote: false },
      { type: 'tag', tag: 't', namespace: [], remote: false },
    ])
  })

  it('runs loaders inside interceptors until they are removed', async () => {
    const cache = create()
    const steps = []
    const remove = cache.intercept(async ({ keys }, load) => {
      steps.push(keys)
      return load().finally(() => steps.push('end'))
    })
    await cache.getOrLoadMany(['a', 'b'], () => (steps.push('load'), new Map()))
    remove()
    await cache.getOrLoad('c', () => 1)
    expect(steps).toEqual([['a', 'b'], 'load', 'end'])
  })
})

describe('watch', () => {
  it.each(Object.keys(writes))(
    'hears %s, here and elsewhere, of an entry it never read',
    async (name) => {
      const shared = new MemorySharedStore()
      const [a, b] = [create({ shared, memory: false }), create({ shared })]
      await b.set('k', 'v', { tags: ['t'] })
      const [far, near] = [watching(a, 'k'), watching(b, 'k')]
      await advance()
      await writes[name](b)
      const type = name === 'deleteByTag' ? 'tag' : name
      expect([near.heard, far.heard]).toEqual([[type], [`remote ${type}`]])
    },
  )

  it('follows the tags of the entry and of its load, and no others', async () => {
    const cache = create()
    const { heard } = watching(cache, 'k')
    const loader = manualLoader()
    const read = cache.getOrLoad('k', loader, { tags: ['loading'] })
    await cache.deleteByTag('loading')
    loader.calls[0].resolve(1)
    await read
    await cache.set('k', 2, { tags: ['now'] })
    await Promise.all(['loading', 'now'].map((tag) => cache.deleteByTag(tag)))
    expect(heard).toEqual(['tag', 'set', 'tag'])
  })

  it('can read the new value, and hears nothing once stopped', async () => {
    const cache = create().namespace('n')
    const seen = []
    const stop = cache.watch('k', () => seen.push(cache.peek('k')))
    await cache.getOrLoad('k', () => 1)
    await cache.clear()
    expect(cache.watchedKeys()).toEqual(['k'])
    stop()
    await cache.set('k', 2)
    expect([seen, cache.watchedKeys()]).toEqual([[1, undefined], []])
  })

  it('hears a reset once notices arrive again', () => {
    const link = wire(new MemorySharedStore())
    const { heard } = watching(create({ shared: link }), 'k')
    link.listener.link(false)
    link.listener.link(true)
    expect(heard).toEqual(['remote reset'])
  })
})
