import { describe, expect, it, vi } from 'vitest'
import { caches } from '../test/caches'
import { manual, settle } from '../test/origin'
import { createProjectedValue, ProjectedValue } from './index'

describe.each(caches)('with %s', (_, makeCache) => {
  const create = (value, options?) =>
    createProjectedValue({ value, cache: makeCache(), ...options })

  it('loads once on first use, and is synchronous from then on', async () => {
    const load = vi.fn(() => 'tide')
    const value = create(load)
    expect(value.peek()).toBeUndefined()
    expect(load).not.toHaveBeenCalled()
    const reads = [value.get(), value.get()]
    expect(reads[0]).toBeInstanceOf(Promise)
    expect(await Promise.all(reads)).toEqual(['tide', 'tide'])
    expect([value.get(), value.peek()]).toEqual(['tide', 'tide'])
    expect(load).toHaveBeenCalledExactlyOnceWith({ signal: expect.any(AbortSignal) })
  })

  it.each([0, '', false, null, NaN])('keeps %s', async (falsy) => {
    const value = create(() => falsy)
    await value.get()
    expect(value.get()).toBe(falsy)
  })

  it('turns a throw into a rejection, which it does not keep', async () => {
    const load = vi.fn().mockReturnValue('calm')
    load.mockImplementationOnce(() => {
      throw new Error('storm')
    })
    const value = create(load)
    await expect(value.get()).rejects.toThrow('storm')
    expect(await value.get()).toBe('calm')
  })

  it('serves the old value during a refresh and after a failed one', async () => {
    const { calls, load } = manual()
    const value = create(vi.fn(load).mockResolvedValueOnce('old'))
    await value.get()
    const failing = value.refresh()
    await settle()
    expect(value.refresh()).toBe(failing)
    expect(value.get()).toBe('old')
    calls[0].reject(new Error('storm'))
    await expect(failing).rejects.toThrow('storm')
    expect(value.get()).toBe('old')

    const refresh = value.refresh()
    await settle()
    calls[1].resolve('new')
    expect([await refresh, value.get()]).toEqual(['new', 'new'])
  })

  it('never answers a refresh with a load that began before it', async () => {
    const { calls, load } = manual()
    const value = create(load)
    const read = value.get()
    await settle()
    const refresh = value.refresh()
    await settle()
    calls[1].resolve('new')
    await refresh
    calls[0].resolve('old')
    expect([await read, await refresh, value.get()]).toEqual(['old', 'new', 'new'])
  })

  it.each(['get', 'refresh'])(
    'neither keeps nor joins a %s that a clear overtook',
    async (read) => {
      const { calls, load } = manual()
      const value = create(load)
      const before = value[read]()
      await settle()
      value.clear()
      const after = value[read]()
      await settle()
      calls[0].resolve('old')
      expect(await before).toBe('old')
      expect(value.peek()).toBeUndefined()
      calls[1].resolve('new')
      expect([await after, value.get()]).toEqual(['new', 'new'])
    },
  )

  it('gives the error, not the old value, after a clear', async () => {
    const value = create(vi.fn().mockResolvedValueOnce(1).mockRejectedValue(new Error('storm')))
    await value.get()
    value.clear()
    await expect(value.get()).rejects.toThrow('storm')
  })

  it('aborts the load only when its last caller has left', async () => {
    const { calls, load } = manual()
    const value = create(load)
    const callers = [new AbortController(), new AbortController()]
    const reads = callers.map(({ signal }) => value.get({ signal }).catch((reason) => reason))
    await settle()
    callers[0].abort('first')
    await settle()
    expect(calls[0].signal.aborted).toBe(false)
    callers[1].abort('second')
    expect(await Promise.all(reads)).toEqual(['first', 'second'])
    await settle()
    expect(calls[0].signal.aborted).toBe(true)
    calls[0].resolve('late')
    await settle()
    expect(value.peek()).toBeUndefined()
  })

  it('freezes through cycles, null and typed arrays, but only when asked', async () => {
    const make = () => {
      const chart = { depth: { at: null }, bytes: new Uint8Array(2) }
      return Object.assign(chart, { chart })
    }
    const frozen = await create(make, { protection: 'freeze' }).get()
    expect(() => (frozen.depth.at = 1)).toThrow(TypeError)
    expect(Object.isFrozen(await create(make, { protection: 'none' }).get())).toBe(false)
    expect(Object.isFrozen(await create(make).get())).toBe(false)
  })
})

it('remembers undefined', async () => {
  const value = new ProjectedValue({ value: () => undefined })
  await value.get()
  expect(value.get()).toBeUndefined()
})

it('shares a load but keeps nothing with the cache off', async () => {
  let loads = 0
  const value = new ProjectedValue({ value: () => ++loads, cache: false })
  expect(await Promise.all([value.get(), value.get()])).toEqual([1, 1])
  expect([await value.get(), await value.refresh(), value.peek()]).toEqual([2, 3, undefined])
})

it('keeps bare values apart in one store, and loads again when the store lets go', async () => {
  const cache = new Map()
  const [north, south] = ['N', 'S'].map((name) => new ProjectedValue({ value: () => name, cache }))
  expect([await north.get(), await south.get()]).toEqual(['N', 'S'])
  north.clear()
  expect([...cache.values()]).toEqual(['S'])
  cache.clear()
  expect(south.get()).toBeInstanceOf(Promise)
})
