import { afterEach, expect, it, vi } from 'vitest'
import { startTimer, systemClock } from './clock'

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

it('follows fake timers installed after the import', () => {
  vi.useFakeTimers({ now: 0 })
  vi.advanceTimersByTime(5)
  expect(systemClock.now()).toBe(5)
})

it('waits out a delay too long for setTimeout, and can be cancelled on the way', () => {
  vi.useFakeTimers()
  const [kept, cancelled] = [vi.fn(), vi.fn()]
  startTimer(30 * 864e5, kept)
  const cancel = startTimer(30 * 864e5, cancelled)
  startTimer(Infinity, cancelled)
  vi.advanceTimersByTime(30 * 864e5 - 1)
  cancel()
  expect(kept).not.toHaveBeenCalled()
  vi.advanceTimersByTime(1)
  expect([kept.mock.calls.length, cancelled.mock.calls.length, vi.getTimerCount()]).toEqual([
    1, 0, 0,
  ])
})

it('keeps the process alive only when asked to', () => {
  const spy = vi.spyOn(globalThis, 'setTimeout')
  const cancels = [startTimer(1000, () => {}), startTimer(1000, () => {}, true)]
  expect(spy.mock.results.map(({ value }) => value.hasRef())).toEqual([false, true])
  for (const cancel of cancels) cancel()
})
