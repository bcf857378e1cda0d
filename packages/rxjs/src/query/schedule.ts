import { startTimer } from '@stowage/core'

/** How many loads in a row may be overtaken before the next is held back, and for how long. */
const FREE_RESTARTS = 1
const BURST_PAUSE = 100
/** After this many in a row, a load is left to finish, or a key that never rests would never show. */
const MOST_RESTARTS = 5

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

  /** Whether so many loads in a row were overtaken that the present one should be left to finish. */
  get starved(): boolean {
    return this.#restarts >= MOST_RESTARTS
  }

  /** Asks for a load after this tick. `overtook` says that the need for it overtook another. */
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

  /** Withdraws what `soon` asked for, and ends the run of overtaken loads. */
  cancel(): void {
    this.#restarts = 0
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
