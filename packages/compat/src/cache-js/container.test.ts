import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import cachejs, { CacheItem, Container, MemoryStorage } from './index'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers())

it('is made with or without new', () => {
  for (const container of [
    cachejs.Container(),
    new Container(),
    new (class extends Container {})(),
  ]) {
    expect(container).toBeInstanceOf(Container)
    expect(container.options()).toEqual({
      lifetime: false,
      storage: 'memory',
      pruningInterval: 6e4,
    })
  }
})

it('returns the item that it stores, and null for a miss', () => {
  const container = Container()
  const item = container.set('__proto__', 0)
  expect(item).toBeInstanceOf(CacheItem)
  expect(container.getItem('__proto__')).toBe(item)
  expect([item.key, container.get('__proto__'), container.has('__proto__')]).toEqual([
    '__proto__',
    0,
    true,
  ])
  const miss = ['get', 'has', 'getItem'].map((method) => container[method]('constructor'))
  expect(miss).toEqual([null, false, null])
})

it('hides an expired value, but shows its item until it is pruned', () => {
  const container = Container({ lifetime: 100 })
  const item = container.set('a', 1)
  container.set('b', 2, { lifetime: 101 })
  vi.advanceTimersByTime(99)
  expect([container.get('a'), item.isExpired()]).toEqual([1, false])
  vi.advanceTimersByTime(1)
  expect([container.get('a'), container.has('a'), item.isExpired()]).toEqual([null, false, true])
  expect(container.getItem('a')).toBe(item)
  container.prune()
  expect([container.getItem('a'), container.get('b')]).toEqual([null, 2])
})

it.each([false, 0, null, -5])(
  'keeps an item for ever, with no timer, at a lifetime of %o',
  (lifetime) => {
    const container = Container({ lifetime: 100 })
    container.set('a', 1, { lifetime })
    expect(vi.getTimerCount()).toBe(0)
    vi.advanceTimersByTime(1e9)
    expect(container.get('a')).toBe(1)
  },
)

it("calls onUpdate, the item's own or else the container's, on each new value", () => {
  const [onUpdate, own] = [vi.fn(), vi.fn()]
  const container = Container({ onUpdate })
  container.set('a', 1)
  const item = container.set('a', 2)
  expect([item.value(), item.value(3), item.getValue(), container.get('a')]).toEqual([2, 3, 3, 3])
  container.set('a', 4, { onUpdate: own })
  expect(onUpdate.mock.calls).toEqual([
    ['a', null, 1],
    ['a', 1, 2],
    ['a', 2, 3],
  ])
  expect([own.mock.calls, item.options('onUpdate')]).toEqual([[['a', 3, 4]], onUpdate])
})

it('prunes each minute, and lets onExpiry read the item and set its key again', () => {
  const onExpiry = vi.fn((item) => container.set(item.key, item.getValue() + 1))
  const container = Container({ lifetime: 10, onExpiry })
  const item = container.set('a', 1)
  vi.advanceTimersByTime(59_999)
  expect(onExpiry).not.toHaveBeenCalled()
  vi.advanceTimersByTime(60_001)
  expect([onExpiry.mock.calls[0][0], onExpiry.mock.contexts[0]]).toEqual([item, item.onExpiry])
  expect(container.get('a')).toBe(3)
})

it('follows a changed lifetime and interval, and stops when nothing can expire', () => {
  const onExpiry = vi.fn()
  const container = Container()
  const item = container.set('a', 1, { onExpiry }).options('lifetime', 15)
  container.options('pruningInterval', 10)
  expect([item.lifetime, item.options('lifetime'), container.options('pruningInterval')]).toEqual([
    15, 15, 10,
  ])
  vi.advanceTimersByTime(20)
  expect([onExpiry.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0])
  container.options({ pruningInterval: false, lifetime: 5 })
  expect([container.set('b', 1).options().lifetime, vi.getTimerCount()]).toEqual([5, 0])
})

it('keeps storedAt as it was', () => {
  vi.advanceTimersByTime(7)
  const item = Container().set('a', 1, { storedAt: 1, lifetime: 5 })
  item.options('storedAt', 2)
  expect(() => (item.storedAt = new Date(3))).toThrow(TypeError)
  expect(item.storedAt).toEqual(new Date(7))
})

it('prunes every item though a callback fails', async () => {
  const onError = vi.fn(JSON.parse)
  const container = Container({ lifetime: 1, pruningInterval: 10, onError })
  const fill = () => {
    container.set('throws', 1, { onExpiry: () => JSON.parse('{') })
    container.set('rejects', 1, { onExpiry: () => Promise.reject(new Error('late')) })
  }
  fill()
  await vi.advanceTimersByTimeAsync(10)
  expect(onError.mock.calls).toEqual([[expect.any(SyntaxError)], [new Error('late')]])
  fill()
  vi.advanceTimersByTime(1)
  expect(() => container.prune()).toThrow(SyntaxError)
  expect(container.getItem('rejects')).toBeNull()
})

it('takes a storage as an instance or a class, and prunes what it already holds', () => {
  const storage = new MemoryStorage()
  storage.set('old', { item: new CacheItem('old', 1, { lifetime: 5 }), value: 1 })
  const item = Container({ storage }).set('a', 2)
  expect([storage.get('a'), storage.keys()]).toEqual([{ item, value: 2 }, ['old', 'a']])
  vi.advanceTimersByTime(60_000)
  expect([storage.get('old'), storage.keys()]).toEqual([null, ['a']])
  function Shared() {
    return storage
  }
  expect(Container({ storage: Shared }).get('a')).toBe(2)
  expect(Container().options('storage', storage).get('a')).toBe(2)
})

it('takes its items along to a new storage, and writes a changed value there', () => {
  const container = Container()
  const [replaced, item] = [container.set('a', 1), container.set('a', 2)]
  const storage = new MemoryStorage()
  expect(container.options('storage', storage).get('a')).toBe(2)
  item.value(3)
  replaced.value(4)
  expect([storage.get('a').value, storage.has('a'), storage.has('b')]).toEqual([3, true, false])
})

it('refuses bad options and changes nothing', () => {
  expect(() => Container('memory')).toThrow('options must be an object')
  const container = Container()
  container.set('a', 1)
  expect(() => container.set('a', 2, { lifetime: '5s' })).toThrow('lifetime must be milliseconds')
  expect(() => container.options('onExpiry', 'log')).toThrow('onExpiry must be a function')
  expect(() => container.options('storage', 'disk')).toThrow("storage must be 'memory', or have")
  expect([container.get('a'), container.options('storage')]).toEqual([1, 'memory'])
})
