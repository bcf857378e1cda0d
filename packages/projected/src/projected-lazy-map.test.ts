import { MemoryStore } from '@stowage/stores'
import { LRUCache } from 'lru-cache'
import { describe, expect, it, vi } from 'vitest'
import { caches } from '../test/caches'
import { fleetOf, idOf, keysAsked, manual, settle, ship } from '../test/origin'
import { createProjectedLazyMap, ProjectedLazyMap } from './index'

const [a, b] = [ship('a'), ship('b')]

describe.each(caches)('with %s', (_, makeCache) => {
  const create = (values, options?) =>
    createProjectedLazyMap({ key: idOf, values, delay: 0, cache: makeCache(), ...options })

  it('answers every kind of read from one batch, and synchronously afterwards', async () => {
    const values = fleetOf()
    const map = create(values)
    const read = () => [
      map.getByKey('a'),
      map.getByKeys(['b', 'a', 'b']),
      map.getByKeysSparse(['a', 'b']),
      map.get('b'),
      map.get(['a']),
    ]
    const expected = [a, [b, a, b], [a, b], b, [a]]
    expect([map.peek('a'), map.getByKeys([])]).toEqual([undefined, []])
    const cold = read()
    for (const result of cold) expect(result).toBeInstanceOf(Promise)
    expect(await Promise.all(cold)).toEqual(expected)
    expect([...read(), map.peek('a')]).toEqual([...expected, a])
    expect(values).toHaveBeenCalledExactlyOnceWith(['a', 'b'], { signal: expect.any(AbortSignal) })
  })

  it('asks again for missing keys, and only for them', async () => {
    const values = fleetOf()
    const map = create(values)
    expect(await map.getByKeysSparse(['no', 'a'])).toEqual([undefined, a])
    expect(await map.getByKeys(['no', 'a'])).toEqual([a])
    expect(keysAsked(values)).toEqual([['no', 'a'], ['no']])
  })

  it('loads each key once for overlapping reads, with some cached and some under way', async () => {
    const { calls, load } = manual()
    const map = create(vi.fn(load).mockResolvedValueOnce([ship(9)]))
    await map.getByKey(9)
    const first = map.getByKeys([1, 2, 3])
    await settle()
    const second = map.getByKeys([1, 9, 2, 5])
    await settle()
    expect(calls.map((call) => call.keys)).toEqual([[1, 2, 3], [5]])
    for (const call of calls) call.resolve(call.keys.map((id) => ship(id)))
    expect((await first).map(idOf)).toEqual([1, 2, 3])
    expect((await second).map(idOf)).toEqual([1, 9, 2, 5])
  })

  it('rejects only the callers of the batch that failed, and does not keep the failure', async () => {
    const values = fleetOf().mockRejectedValueOnce(new Error('storm'))
    const map = create(values, { maxChunkSize: 2 })
    const results = await Promise.allSettled(['a', 'b', 'c'].map((id) => map.getByKey(id)))
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled'])
    expect(await map.getByKey('a')).toEqual(ship('a', 2))
  })

  it('matches by key: any order, extras ignored, the later duplicate, gaps skipped', async () => {
    const map = create((keys) => {
      keys.reverse()
      return [b, ship('x'), null, a, ship('b', 2)]
    })
    expect(await map.getByKeysSparse(['a', 'b', 'c'])).toEqual([a, ship('b', 2), undefined])
    expect(map.peek('x')).toBeUndefined()
  })

  it.each([
    ['returns nothing', { values: () => undefined }, /must be an array, got undefined/],
    ['returns a Map', { values: async () => new Map() }, /must be an array, got an object/],
    ['throws', { values: () => JSON.parse('{') }, SyntaxError],
    ['has a key function that throws', { key: (item) => item.hull.id }, TypeError],
  ])('rejects every caller if it %s', async (_, options, error) => {
    const map = create(fleetOf(), options)
    const reads = [map.getByKey('a'), map.getByKeys(['a', 'b']), map.refresh('c')]
    await Promise.all(reads.map((read) => expect(read).rejects.toThrow(error)))
  })

  it('keeps falsy items, and takes awkward keys as a Map does', async () => {
    const ids = ['__proto__', 'constructor', '', undefined, NaN, 1, '1']
    const map = create(fleetOf())
    await map.getByKeys(ids)
    expect(map.getByKeys(ids).map(idOf)).toEqual(ids)
    const falsy = create(() => [0, '', false], { key: (item) => typeof item })
    await falsy.getByKeys(['number', 'string', 'boolean'])
    expect(falsy.getByKeys(['number', 'string', 'boolean'])).toEqual([0, '', false])
  })

  it('forgets one key, several, or all', async () => {
    const map = create(fleetOf())
    const ids = ['a', 'b', 'c', 'd']
    const held = () => ids.filter((id) => map.peek(id))
    await map.getByKeys(ids)
    await map.refresh('b')
    map.delete('a')
    expect(held()).toEqual(['b', 'c', 'd'])
    map.delete(['b', 'c'])
    expect(held()).toEqual(['d'])
    map.clear()
    expect(held()).toEqual([])
  })

  it('refreshes in a batch, serves old items meanwhile, and removes vanished ones', async () => {
    const { calls, load } = manual()
    const map = create(vi.fn(load).mockResolvedValueOnce([a, b]))
    await map.getByKeys(['a', 'b'])
    const failing = map.refresh('a')
    await settle()
    expect(map.refresh('a')).toBe(failing)
    calls[0].reject(new Error('storm'))
    await expect(failing).rejects.toThrow('storm')

    const refresh = map.refresh(['a', 'b', 'a'])
    await settle()
    expect([calls[1].keys, map.getByKeys(['a', 'b'])]).toEqual([
      ['a', 'b'],
      [a, b],
    ])
    calls[1].resolve([ship('a', 2)])
    expect(await refresh).toEqual([ship('a', 2), undefined, ship('a', 2)])
    expect([map.getByKey('a'), map.peek('b')]).toEqual([ship('a', 2), undefined])
    expect(await map.refresh([])).toEqual([])
  })

  it.each([
    ['getByKey', 'delete'],
    ['getByKey', 'clear'],
    ['refresh', 'delete'],
    ['refresh', 'clear'],
  ])('neither keeps nor joins a %s that a %s overtook', async (read, write) => {
    const { calls, load } = manual()
    const map = create(load)
    const before = Promise.all([map[read]('a'), map[read]('b')])
    await settle()
    map[write]('a')
    const after = map[read]('a')
    await settle()
    calls[1].resolve([ship('a', 2)])
    await after
    calls[0].resolve([a, b])
    expect(await before).toEqual([a, b])
    expect([map.peek('a'), map.peek('b')]).toEqual([
      ship('a', 2),
      write === 'clear' ? undefined : b,
    ])
  })

  it('never answers a refresh with a load that began before it', async () => {
    const { calls, load } = manual()
    const map = create(load)
    const read = map.getByKey('a')
    await settle()
    const refresh = map.refresh('a')
    await settle()
    calls[1].resolve([ship('a', 2)])
    await refresh
    calls[0].resolve([a])
    expect([await read, await refresh, map.peek('a')]).toEqual([a, ship('a', 2), ship('a', 2)])
  })

  it('sends a key once though it was deleted and refreshed while its batch was open', async () => {
    const values = fleetOf()
    const map = create(values)
    const reads = [map.getByKey('a'), map.delete('a'), map.getByKey('a'), map.refresh('a')]
    expect(await Promise.all(reads)).toEqual([a, undefined, a, a])
    expect([keysAsked(values), map.peek('a')]).toEqual([[['a']], a])
  })

  it('aborts a batch only when the callers of all its keys have left', async () => {
    const { calls, load } = manual()
    const map = create(load)
    const callers = [new AbortController(), new AbortController()]
    const reads = callers.map(({ signal }, id) => map.getByKey(id, { signal }).catch((why) => why))
    await settle()
    callers[0].abort('first')
    await settle()
    expect(calls[0].signal.aborted).toBe(false)
    callers[1].abort('second')
    await settle()
    expect([calls[0].signal.aborted, await Promise.all(reads)]).toEqual([true, ['first', 'second']])
    await expect(map.getByKey(2, callers[0])).rejects.toBe('first')
    await settle()
    expect(calls).toHaveLength(1)
  })

  it.each(['delete', 'clear'])(
    'does not keep a read that a %s followed in its tick',
    async (write) => {
      const map = create(fleetOf())
      const reads = [map.getByKey('a'), map.getByKeys(['a']), map[write]('a')]
      expect([await Promise.all(reads), map.peek('a')]).toEqual([[a, [a], undefined], undefined])
    },
  )

  it('goes on loading for a read of many keys when a caller of one leaves', async () => {
    const { calls, load } = manual()
    const map = create(load)
    const caller = new AbortController()
    const [left, stays] = [map.getByKey('a', caller), map.getByKeys(['a'])]
    await settle()
    caller.abort('bye')
    await expect(left).rejects.toBe('bye')
    calls[0].resolve([a])
    expect([await stays, map.peek('a'), calls[0].signal.aborted]).toEqual([[a], a, false])
  })

  it('rejects a read of many keys as soon as one of its batches fails', async () => {
    const { calls, load } = manual()
    const read = create(load, { maxChunkSize: 1 }).getByKeys(['a', 'b'])
    await settle()
    calls[1].reject(new Error('storm'))
    await expect(read).rejects.toThrow('storm')
  })

  it('freezes items when asked', async () => {
    const map = create(fleetOf(), { protection: 'freeze' })
    for (const item of [await map.getByKey('a'), await map.refresh('a')]) {
      expect(() => item.crew.size++).toThrow(TypeError)
    }
  })
})

it('sends a repeated key once, and keeps nothing, with the cache off', async () => {
  const values = fleetOf()
  const map = new ProjectedLazyMap({ key: idOf, values, delay: 0, cache: false })
  await Promise.all([map.getByKeys(['a', 'a']), map.getByKey('a')])
  await map.getByKey('a')
  expect([keysAsked(values), map.peek('a')]).toEqual([[['a'], ['a']], undefined])
})

describe('a custom store', () => {
  const create = (cache, options?) =>
    new ProjectedLazyMap({ key: idOf, values: fleetOf(), delay: 0, cache, ...options })

  it('is the real storage, and holds bare items', async () => {
    const cache = new Map([['a', ship('a', 7)]])
    const map = create(cache, { protection: 'freeze' })
    expect(map.getByKey('a')).toEqual(ship('a', 7))
    expect(Object.isFrozen(map.getByKey('a').crew)).toBe(true)
    await map.getByKey('b')
    expect(cache.get('b')).toEqual(b)
    cache.delete('b')
    expect(await map.getByKey('b')).toEqual(ship('b', 2))
  })

  it('may be smaller than a read, and is not disturbed by peek', async () => {
    const map = create(new LRUCache({ max: 2 }))
    expect(await map.getByKeys(['a', 'b', 'c'])).toHaveLength(3)
    map.peek('b')
    await map.getByKey('d')
    expect(['b', 'c', 'd'].filter((id) => map.peek(id))).toEqual(['c', 'd'])
  })

  it('rejects only the key that it refuses to store', async () => {
    const weigh = (item) => (item.id === 'a' ? NaN : 1)
    const map = create(new MemoryStore({ maxWeight: 9, weigh }))
    const results = await Promise.allSettled([map.getByKey('a'), map.getByKey('b')])
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled'])
    await expect(map.getByKeys(['a', 'c'])).rejects.toThrow('weigh')
    expect(map.peek('c')).toEqual(ship('c', 2))
  })
})
