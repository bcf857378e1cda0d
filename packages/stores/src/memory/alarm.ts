import { startTimer } from '@stowage/core'

/** One timer that keeps neither its owner nor the process alive. */
export class Alarm<T extends object> {
  readonly #owner: WeakRef<T>
  readonly #ring: (owner: T) => void
  #time = Infinity
  #cancel: (() => void) | undefined

  /** `ring` must not hold the owner. */
  constructor(owner: T, ring: (owner: T) => void) {
    this.#owner = new WeakRef(owner)
    this.#ring = ring
  }

  /** Makes sure that it rings by `time`. */
  ringBy(time: number, now: number): void {
    if (time < this.#time) this.#start(time, now)
  }

  stop(): void {
    this.#cancel?.()
    this.#time = Infinity
  }

  #start(time: number, now: number): void {
    this.stop()
    this.#time = time
    this.#cancel = startTimer(Math.ceil(time - now), () => {
      this.#time = Infinity
      const owner = this.#owner.deref()
      if (owner) this.#ring(owner)
    })
  }
}
