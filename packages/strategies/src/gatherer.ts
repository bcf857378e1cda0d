import { StowageError } from '@stowage/core'

interface Waiter<A> {
  readonly answer: Promise<A | Error>
  readonly settle: (answer: A | Error) => void
}

function asError(cause: unknown): Error {
  if (cause instanceof Error) return cause
  return new StowageError('UNAVAILABLE', 'Cache: the shared tier failed.', { cause })
}

/** Turns the questions of one microtask into one batch call. A repeated question is asked once. */
export class Gatherer<Q, A> {
  readonly #send: (questions: Q[]) => Promise<(A | Error)[]>
  readonly #report: (error: unknown) => void
  #waiters = new Map<Q, Waiter<A>>()

  constructor(send: (questions: Q[]) => Promise<(A | Error)[]>, report: (error: unknown) => void) {
    this.#send = send
    this.#report = report
  }

  /** Never rejects: a failure is reported once for its batch, and is the answer. */
  ask(question: Q): Promise<A | Error> {
    const waiter = this.#waiters.get(question)
    if (waiter) return waiter.answer
    if (!this.#waiters.size) void Promise.resolve().then(() => this.#flush())
    let settle!: Waiter<A>['settle']
    const answer = new Promise<A | Error>((resolve) => (settle = resolve))
    this.#waiters.set(question, { answer, settle })
    return answer
  }

  async #flush(): Promise<void> {
    const waiters = this.#waiters
    this.#waiters = new Map()
    let answers: (A | Error)[]
    try {
      answers = await this.#send([...waiters.keys()])
    } catch (error) {
      answers = new Array<Error>(waiters.size).fill(asError(error))
    }
    let i = 0
    for (const { settle } of waiters.values()) settle(answers[i++]!)
    for (const error of new Set(answers.filter((answer) => answer instanceof Error))) {
      this.#report(error)
    }
  }
}
