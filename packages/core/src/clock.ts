/** A source of time. Caches that share a tier compare their readings, so they need a common epoch. */
export interface Clock {
  /** The time in milliseconds. */
  now(): number
}

/** The default clock. It looks `Date.now` up at each call, so fake timers move it. */
export const systemClock: Clock = { now: () => Date.now() }

/** `setTimeout` fires at once when given more than this. */
const LONGEST_DELAY = 0x7fffffff

/**
 * Calls `callback` after `delay` milliseconds, however many, and returns a function that cancels it.
 * The timer keeps the process alive only with `keepAlive`: set that when a caller is waiting for it.
 */
export function startTimer(delay: number, callback: () => void, keepAlive = false): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  const wait = (left: number): void => {
    timer =
      left > LONGEST_DELAY
        ? setTimeout(() => wait(left - LONGEST_DELAY), LONGEST_DELAY)
        : setTimeout(callback, Math.max(left, 0))
    if (!keepAlive) (timer as { unref?(): void }).unref?.()
  }
  if (delay < Infinity) wait(delay)
  return () => clearTimeout(timer)
}
