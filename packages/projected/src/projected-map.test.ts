import { LRUCache } from 'lru-cache'
import { describe, expect, it, vi } from 'vitest'
import { caches } from '../test/caches'
import { idOf, manual, settle, ship } from '../test/origin'
import { createProjectedMap, ProjectedMap } from './index'

const [a, b, c] = ['a', 'b', 'c'].map((id) => ship(id))

describe.each(caches)('with %s', (_, makeCache) => {
  const create = (values, options?) =>
    createProjectedMap({ key: idOf, values, cache: makeCache(), ...options })

  it('answers every kind of read from one load, and synchronously afterwards', async () => {
    const values = vi.fn(() => [a, b, c])
    const map = create(values)
    const read = () => [
      map.getByKey('b'),
      map.getByKey('z'),
      map.getByKeys(['c', 'z', 'a', 'c']),
      map.getByKeysSparse(['z', 'a']),
      map.get('a'),
      map.get(['b', 'z']),
      map.getAll(),
      map.getAllAsMap(),
    ]
    const all = new Map(Object.entries({ a, b, c }))
    const expected = [b, undefined, [c, a, c], [undefined, a], a, [b], [a, b, c], all]
    expect([map.peek('a'), map.getByKeys([]), values.mock.calls]).toEqual([undefined, [], []])
    const cold = read()
    for (const result of cold) expect(result).toBeInstanceOf(Promise)
    expect(await Promise.all(cold)).toEqual(expected)
    expect(read()).toEqual(expected)
    expect(map.peek('a')).toBe(a)
    expect(values).toHaveBeenCalledOnce()
  })

  it('hands out no structure of its own, and keeps none of the loader', async () => {
    const items = [a, b]
    const map = create(() => items)
    ;(await map.getAllAsMap()).clear()
    ;(await map.refresh()).clear()
    map.getAllAsMap().clear()
    map.getAll().pop()
    items.pop()
    expect(map.getAll()).toEqual([a, b])
  })

  it('replaces the collection on a refresh, and keeps it when that fails', async () => {
    const { calls, load } = manual()
    const map = create(vi.fn(load).mockResolvedValueOnce([a, b]))
    await map.getAll()
    const failing = map.refresh()
    await settle()
    expect(map.refresh()).toBe(failing)
    calls[0].reject(new Error('storm'))
    await expect(failing).rejects.toThrow('storm')
    const refresh = map.refresh()
    await settle()
    expect(map.getAll()).toEqual([a, b])
    calls[1].resolve([c])
    expect(await refresh).toEqual(new Map([['c', c]]))
    expect([map.getByKey('a'), map.getAll()]).toEqual([undefined, [c]])
  })

  it('does not keep a load that a clear overtook', async () => {
    const { calls, load } = manual()
    const map = create(load)
    const before = map.getAll()
    await settle()
    map.clear()
    const after = map.getAll()
    await settle()
    calls[1].resolve([b])
    await after
    calls[0].resolve([a])
    expect([await before, map.getAll()]).toEqual([[a], [b]])
  })

  it('takes the later of two duplicates and skips gaps', async () => {
    expect(await create(() => [a, null, ship('a', 2), undefined]).getAll()).toEqual([ship('a', 2)])
  })

  it('rejects a result that is not an array, and tries again', async () => {
    const map = create(vi.fn().mockResolvedValueOnce({ a }).mockResolvedValue([a]))
    await expect(map.getAll()).rejects.toMatchObject({
      code: 'INVALID_RESULT',
      message: 'ProjectedMap: the result of values must be an array, got an object.',
    })
    expect(await map.getAll()).toEqual([a])
  })

  it('freezes items, but not the arrays that it returns', async () => {
    const map = create(() => [ship('a')], { protection: 'freeze' })
    for (const items of [await map.getAll(), map.getAll()]) {
      expect([Object.isFrozen(items[0].crew), Object.isFrozen(items)]).toEqual([true, false])
    }
  })
})

it('remembers an empty collection', async () => {
  const map = new ProjectedMap({ key: idOf, values: () => [] })
  await map.getAll()
  expect(map.getAll()).toEqual([])
})

it('loads for each read with the cache off', async () => {
  const values = vi.fn(() => [a])
  const map = new ProjectedMap({ key: idOf, values, cache: false })
  expect([await map.getByKey('a'), await map.getAll()]).toEqual([a, [a]])
  expect(values).toHaveBeenCalledTimes(2)
})

describe('a custom store', () => {
  it('is the real storage, and holds each item bare under its key', async () => {
    const cache = new Map([['foreign', c]])
    const map = new ProjectedMap({ key: idOf, values: () => [a, b], cache })
    await map.getAll()
    expect(Object.fromEntries(cache)).toEqual({ foreign: c, a, b })
    cache.set('a', ship('a', 2))
    expect(map.getByKeysSparse(['a', 'foreign'])).toEqual([ship('a', 2), undefined])
    map.clear()
    expect([...cache.keys()]).toEqual(['foreign'])
  })

  it('does not go on denying a key once the collection has left it', async () => {
    const cache = new Map()
    const values = vi.fn().mockReturnValueOnce([a]).mockReturnValue([a, b])
    const map = new ProjectedMap({ key: idOf, values, cache })
    expect(await map.getByKey('b')).toBeUndefined()
    cache.clear()
    expect(await map.getByKey('b')).toBe(b)
  })

  it('still gives whole answers when it is too small for the collection', async () => {
    const cache = new LRUCache({ max: 2 })
    const map = new ProjectedMap({ key: idOf, values: () => [a, b, c], cache })
    await map.getAll()
    expect([await map.getAll(), await map.getByKey('a')]).toEqual([[a, b, c], a])
  })
})
