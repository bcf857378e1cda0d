import { startTimer } from '@stowage/core'

function strongRef<T>(target: T): { deref(): T } {
  return { deref: () => target }
}

/** One timer that keeps neither its owner nor the process alive. */
export class Alarm<T extends object> {
  readonly #owner: Pick<WeakRef<T>, 'deref'>
  readonly #ring: (owner: T) => void
  #time = Infinity
  #cancel: (() => void) | undefined

  /** `ring` must not hold the owner. */
  constructor(owner: T, ring: (owner: T) => void) {
    // Some edge runtimes have no WeakRef. There the owner lives until the timer has fired.
    this.#owner = typeof WeakRef === 'function' ? new WeakRef(owner) : strongRef(owner)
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
