import { afterEach, expect, it, vi } from 'vitest'
import { fleetOf, idOf, keysAsked, settle } from '../test/origin'
import { ProjectedLazyMap } from './index'

function create(options?) {
  const values = fleetOf()
  return { map: new ProjectedLazyMap({ key: idOf, values, ...options }), values }
}

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

it.each([
  [undefined, 50],
  [200, 200],
])('with delay %s, closes the window %s ms after its first key', async (delay, window) => {
  vi.useFakeTimers()
  const { map, values } = create({ delay })
  map.getByKey('a')
  await vi.advanceTimersByTimeAsync(window - 1)
  map.getByKey('b')
  expect(values).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(1)
  map.getByKey('c')
  expect(keysAsked(values)).toEqual([['a', 'b']])
  await vi.advanceTimersByTimeAsync(window)
  expect([keysAsked(values), vi.getTimerCount()]).toEqual([[['a', 'b'], ['c']], 0])
})

it('sends a full batch at once, of 1,000 keys by default', async () => {
  vi.useFakeTimers()
  const { map, values } = create()
  const read = map.getByKeys(Array.from({ length: 2001 }, (_, id) => id))
  expect(keysAsked(values).map((keys) => keys.length)).toEqual([1000, 1000])
  await vi.advanceTimersByTimeAsync(50)
  expect([(await read).length, keysAsked(values).slice(2)]).toEqual([2001, [[2000]]])
})

it('with delay 0, batches one tick, calls made after an await included', async () => {
  const { map, values } = create({ delay: 0, maxChunkSize: 3 })
  const after = async (awaits) => {
    for (let i = 0; i < awaits; i++) await null
    return map.getByKey(awaits)
  }
  await Promise.all([0, 1, 5, 30].map(after))
  await map.getByKey('later')
  expect(keysAsked(values)).toEqual([[0, 1, 5], [30], ['later']])
})

it('with delay 0, falls back on a timer where there is no process', async () => {
  const { map, values } = create({ delay: 0 })
  vi.stubGlobal('process', undefined)
  const read = map.getByKeys(['a', 'b'])
  vi.unstubAllGlobals()
  await read
  expect(keysAsked(values)).toEqual([['a', 'b']])
})

it('leaves out the keys whose callers left before it was sent', async () => {
  const { map, values } = create({ delay: 0 })
  const caller = new AbortController()
  const left = map.getByKeys(['a', 'b'], caller)
  const stays = map.getByKey('b')
  caller.abort('bye')
  await expect(left).rejects.toBe('bye')
  await stays
  expect(keysAsked(values)).toEqual([['b']])
})

it('does not abort a batch that was empty for a while before it was sent', async () => {
  vi.useFakeTimers()
  const { map, values } = create()
  const caller = new AbortController()
  const left = map.getByKey('a', caller)
  caller.abort('bye')
  await expect(left).rejects.toBe('bye')
  map.getByKey('b')
  await vi.advanceTimersByTimeAsync(50)
  expect(values.mock.calls.map(([keys, { signal }]) => [keys, signal.aborted])).toEqual([
    [['b'], false],
  ])
})

it('lets a deleted item be collected while others from its batch stay', async () => {
  const values = (ids) => ids.map((id) => ({ id }))
  const map = new ProjectedLazyMap({ key: idOf, values, delay: 0 })
  const item = await map.getByKeys(['a', 'b']).then(([first]) => new WeakRef(first))
  map.delete('a')
  await settle()
  gc()
  expect([item.deref(), map.peek('b')]).toEqual([undefined, { id: 'b' }])
})
