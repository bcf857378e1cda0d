import type { Clock } from '@stowage/core'

/** Lets the cache and its store share a reading, which is the dearest part of a hit. */
export class RecordingClock implements Clock {
  readonly #clock: Clock
  #last = NaN
  #next: number | undefined

  constructor(clock: Clock) {
    this.#clock = clock
  }

  now(): number {
    this.#last = this.#next ?? this.#clock.now()
    this.#next = undefined
    return this.#last
  }

  forget(): void {
    this.#last = NaN
  }

  /** The last reading since `forget`, or else a new one. */
  recent(): number {
    return this.#last === this.#last ? this.#last : this.now()
  }

  /** Has the first reading within `act` be `time`, so that a ttl counted from `time` ends when it should. */
  at(time: number, act: () => void): void {
    this.#next = time
    try {
      act()
    } finally {
      this.#next = undefined
    }
  }
}
