import { performance } from 'node:perf_hooks'
import { onTestFinished, vi } from 'vitest'

/**
 * Stops this process's timers and clocks until the test ends, so that a stall trips no deadline.
 * They move with `vi.advanceTimersByTime`, and by its interval at each turn of `eventually`.
 * `vi.setSystemTime` moves the clocks and runs no timer. Redis keeps real time.
 */
export function holdClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  const origin = Date.now() - performance.now()
  // Fake timers replace only the global, and the store imports its own.
  const now = vi.spyOn(performance, 'now').mockImplementation(() => Date.now() - origin)
  onTestFinished(() => {
    now.mockRestore()
    vi.useRealTimers()
  })
}
