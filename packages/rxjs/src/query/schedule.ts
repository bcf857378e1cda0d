import { startTimer } from '@stowage/core'

/** How many loads in a row may be overtaken before the next is held back, and for how long. */
const FREE_RESTARTS = 1
const BURST_PAUSE = 100

/** Decides when a key's next load starts, so that a burst of reasons to reload costs few loads. */
export class Schedule {
  readonly #start: (forced: boolean) => void
  #due: { forced: boolean; cancel?: () => void } | undefined
  #restarts = 0
  #interval = Infinity
  #cancelInterval: (() => void) | undefined

  constructor(start: (forced: boolean) => void) {
    this.#start = start
  }

  /** Whether a load has been asked for and has yet to start. */
  get waiting(): boolean {
    return !!this.#due
  }

  /** Asks for a load after this tick. `overtook` says that one was just cancelled to make way. */
  soon(forced: boolean, overtook: boolean): void {
    if (this.#due) return void (this.#due.forced ||= forced)
    const due: { forced: boolean; cancel?: () => void } = (this.#due = { forced })
    const start = (): void => {
      if (this.#due !== due) return
      this.#due = undefined
      this.#start(due.forced)
    }
    this.#restarts = overtook ? this.#restarts + 1 : 0
    if (this.#restarts > FREE_RESTARTS) due.cancel = startTimer(BURST_PAUSE, start, true)
    else void Promise.resolve().then(start)
  }

  /** Withdraws what `soon` asked for. */
  cancel(): void {
    this.#due?.cancel?.()
    this.#due = undefined
  }

  /** The interval that `repeat` was last given. */
  get interval(): number {
    return this.#interval
  }

  /** Calls `tick` once after `interval`, in place of any earlier such call. */
  repeat(interval: number, tick?: () => void): void {
    this.#cancelInterval?.()
    this.#interval = interval
    this.#cancelInterval = tick && startTimer(interval, tick)
  }
}
