import { spawnSync } from 'node:child_process'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { coarseClock } from './coarse-clock'
import { MemoryStore } from './memory-store'

const DAY = 86_400_000

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers().unstubAllGlobals())

describe('expiry', () => {
  it('is exact under fake timers that start at 0, even if no timer fires', () => {
    const store = new MemoryStore({ ttl: '1s' }).set('k', 1)
    vi.setSystemTime(999)
    expect(store.get('k')).toBe(1)
    vi.setSystemTime(1000)
    expect(store.get('k')).toBeUndefined()
    expect([store.ttl, new MemoryStore().ttl]).toEqual([1000, Infinity])
  })

  it('says when an entry expires, without counting that as a use', () => {
    const store = new MemoryStore().set('endless', 1)
    expect(store.expiresAt('endless')).toBe(Infinity)
    const idle = new MemoryStore({ ttl: 25, idleTimeout: 10 }).set('k', 1)
    vi.setSystemTime(9)
    expect([idle.expiresAt('k'), idle.expiresAt('absent')]).toEqual([10, undefined])
    idle.get('k')
    expect(idle.expiresAt('k')).toBe(19)
    vi.setSystemTime(19)
    expect([idle.expiresAt('k'), idle.stats().hits]).toEqual([undefined, 1])
  })

  it('keeps a 30-day entry through day 29', () => {
    const onRemove = vi.fn()
    const store = new MemoryStore({ onRemove }).set('k', 1, { ttl: '30d' })
    vi.advanceTimersByTime(29 * DAY)
    expect(store.get('k')).toBe(1)
    vi.advanceTimersByTime(DAY)
    expect(onRemove.mock.calls).toEqual([['k', 1, 'expired']])
  })

  it('does not let an old deadline remove a new value', () => {
    const store = new MemoryStore().set('k', 'old', { ttl: 10 }).set('k', 'new')
    vi.advanceTimersByTime(DAY)
    expect(store.get('k')).toBe('new')
  })

  it('lets reads put off idleTimeout, but not past the ttl', () => {
    const store = new MemoryStore({ ttl: 25, idleTimeout: 10 }).set('read', 1).set('peeked', 2)
    const look = () => (vi.advanceTimersByTime(9), [store.get('read'), store.peek('peeked')])
    expect([look(), look(), look()]).toEqual([
      [1, 2],
      [1, undefined],
      [undefined, undefined],
    ])
  })

  it('removes entries that are never read, each on time, with one timer', () => {
    const removedAt = new Map()
    const store = new MemoryStore({ onRemove: (key) => removedAt.set(key, Date.now()) })
    const ttls = Array.from({ length: 500 }, (_, i) => 1 + ((i * 263 + 400) % 500))
    for (const ttl of ttls) store.set(ttl, 0, { ttl })
    expect(vi.getTimerCount()).toBe(1)
    vi.advanceTimersByTime(500)
    expect(removedAt).toEqual(new Map(ttls.map((ttl) => [ttl, ttl])))
    expect(vi.getTimerCount()).toBe(0)
  })

  it('lets other work run while it removes many entries', () => {
    let removed = 0
    const store = new MemoryStore({ maxEntries: Infinity, ttl: 5, onRemove: () => removed++ })
    for (let i = 0; i < 25_000; i++) store.set(i, i)
    vi.advanceTimersToNextTimer()
    expect(removed).toBe(10_000)
    vi.runAllTimers()
    expect(removed).toBe(25_000)
  })

  it('keeps up with expiry in a loop too busy for any timer', () => {
    let now = 0
    const store = new MemoryStore({ maxEntries: Infinity, ttl: 10, clock: { now: () => now } })
    for (; now < 5000; now++) store.set(now, now)
    expect(store.prune()).toBe(1)
  })

  it('works in a runtime that has no WeakRef', () => {
    vi.stubGlobal('WeakRef', undefined)
    const onRemove = vi.fn()
    new MemoryStore({ ttl: 5, onRemove }).set('k', 1)
    vi.advanceTimersByTime(5)
    expect(onRemove).toHaveBeenCalledOnce()
  })

  it('leaves no timer after clear', () => {
    new MemoryStore({ ttl: '1h' }).set('k', 1).clear()
    expect(vi.getTimerCount()).toBe(0)
  })

  it('does not read the clock for entries that cannot expire', () => {
    const clock = { now: vi.fn(() => 0) }
    const store = new MemoryStore({ clock }).set('endless', 1)
    expect(clock.now).not.toHaveBeenCalled()
    store.set('timed', 2, { ttl: 5 }).get('endless')
    expect(clock.now).toHaveBeenCalledOnce()
  })

  it('lets a script end at once, without a warning about a long delay', () => {
    const script = `
      import { coarseClock, MemoryStore } from '@stowage/stores'
      globalThis.hour = new MemoryStore({ ttl: '1h', clock: coarseClock('1h') }).set('k', 1)
      globalThis.month = new MemoryStore({ ttl: '30d' }).set('k', 1)`
    const options = { cwd: import.meta.dirname, encoding: 'utf8', timeout: 20_000 }
    const child = spawnSync(process.execPath, ['--input-type=module', '-e', script], options)
    expect(child).toMatchObject({ status: 0, stderr: '' })
  })
})

describe('coarseClock', () => {
  it('reuses a reading until its timer fires', () => {
    const clock = coarseClock('10ms')
    const after = (delay) => (vi.advanceTimersByTime(delay), clock.now())
    expect([after(0), after(9), after(1)]).toEqual([0, 0, 10])
  })

  it('moves on in a busy loop, with no more than one timer', () => {
    const clock = coarseClock()
    const readings = Array.from({ length: 250 }, (_, time) => (vi.setSystemTime(time), clock.now()))
    expect([...new Set(readings)]).toEqual([0, 100, 200])
    expect(vi.getTimerCount()).toBe(1)
  })
})
