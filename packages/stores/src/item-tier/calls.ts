import { type BreakerState, StowageError, startTimer, systemClock } from '@stowage/core'
import { type Call, type Site, Snapshot } from './snapshot'
import { Turns } from './turns'

/** How long loads leave a backend alone after it has missed a deadline. */
const PAUSE = 1000

export type Work<T> = (snapshot: Snapshot) => Promise<T>

/** Who hears what a call does not reject with. */
export type Caller = Omit<Call, 'signal'>

/** Whether an error is one of ours with this code. */
export const hasCode = (error: unknown, code: StowageError['code']): boolean =>
  (error as Partial<StowageError> | undefined)?.code === code

/** Runs the calls to a backend: in order, each within the deadline, behind a breaker. */
export class Calls {
  readonly site: Site
  readonly timeout: number
  readonly #turns = new Turns()
  readonly #onBreaker: (state: BreakerState) => void
  #breaker: BreakerState = 'closed'
  #pausedUntil = 0

  constructor(site: Site, timeout: number, onBreaker: (state: BreakerState) => void) {
    this.site = site
    this.timeout = timeout
    this.#onBreaker = onBreaker
  }

  /** Whether a load should try the backend. A write always does. */
  admitsLoads(): boolean {
    if (this.#breaker === 'open' && systemClock.now() >= this.#pausedUntil) this.#turn('half-open')
    return this.#breaker !== 'open'
  }

  /** Runs `work` at once. */
  async now<T>(caller: Caller, work: Work<T>): Promise<T> {
    const { owner } = this.site
    const deadline = new AbortController()
    const miss = (): void => {
      const message = `${owner}: the store did not answer within ${this.timeout} ms.`
      this.#pausedUntil = systemClock.now() + PAUSE
      this.#turn('open')
      deadline.abort(new StowageError('UNAVAILABLE', message))
    }
    const cancel = startTimer(this.timeout, miss, true)
    try {
      return await work(new Snapshot(this.site, { ...caller, signal: deadline.signal }))
    } catch (error) {
      throw this.explain(error)
    } finally {
      cancel()
      if (this.#breaker === 'half-open') this.#turn('closed')
    }
  }

  /**
   * Runs `work` in the turn of `key`, or with `undefined`, of all keys. The wait counts against its
   * deadline. Earlier calls have earlier deadlines, so its turn always comes.
   */
  inTurn<T>(key: string | undefined, caller: Caller, work: Work<T>): Promise<T> {
    return this.now(caller, (snapshot) => this.#turns.take(key, () => work(snapshot)))
  }

  idle(): Promise<void> {
    return this.#turns.idle()
  }

  /** Gives a backend's own error a code. */
  explain(cause: unknown): StowageError {
    if (cause instanceof StowageError) return cause
    const reason = cause instanceof Error ? ` (${cause.name}: ${cause.message})` : ''
    return new StowageError('UNAVAILABLE', `${this.site.owner}: the store failed${reason}.`, {
      cause,
    })
  }

  #turn(state: BreakerState): void {
    if (state !== this.#breaker) this.#onBreaker((this.#breaker = state))
  }
}
