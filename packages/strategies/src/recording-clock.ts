import type { Clock } from '@stowage/core'

/** A reading is the dearest part of a hit. This lets the cache reuse the one that its store took. */
export class RecordingClock implements Clock {
  readonly #clock: Clock
  #last = NaN

  constructor(clock: Clock) {
    this.#clock = clock
  }

  now(): number {
    return (this.#last = this.#clock.now())
  }

  forget(): void {
    this.#last = NaN
  }

  /** The last reading since `forget`, or else a new one. */
  recent(): number {
    return this.#last === this.#last ? this.#last : this.now()
  }
}
