import { type Clock, type Duration, invalid, startTimer, toMilliseconds } from '@stowage/core'

/** No timer fires in a busy loop, so a reading also wears out with use. */
const USES_PER_READING = 100

/**
 * A clock that reuses a reading of `Date.now` until a timer of `resolution` fires (default 1 ms), and at
 * most 100 times. It makes reads of entries that can expire faster. In return a deadline may be early or
 * late by `resolution`, or by as long as the event loop is blocked.
 */
export function coarseClock(resolution: Duration = 1): Clock {
  const delay = toMilliseconds(resolution, 'coarseClock', 'resolution')
  if (!(delay > 0 && delay < Infinity)) {
    throw invalid('coarseClock', 'resolution', 'finite and more than 0', resolution)
  }
  const state = { reading: 0, usesLeft: 0, waiting: false }
  const discard = (): void => {
    state.usesLeft = 0
    state.waiting = false
  }
  return {
    now() {
      if (state.usesLeft === 0) {
        state.reading = Date.now()
        state.usesLeft = USES_PER_READING
        if (!state.waiting) startTimer(delay, discard)
        state.waiting = true
      }
      state.usesLeft--
      return state.reading
    },
  }
}
