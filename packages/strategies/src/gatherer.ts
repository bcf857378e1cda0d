import { StowageError } from '@stowage/core'

type Send<Q, A> = (questions: Q[]) => Promise<(A | Error)[]>

function asError(cause: unknown): Error {
  if (cause instanceof Error) return cause
  return new StowageError('UNAVAILABLE', 'Cache: the shared tier failed.', { cause })
}

/** Turns the questions of one microtask into one batch call. A repeated question is asked once. */
export class Gatherer<Q, A> {
  readonly #send: Send<Q, A>
  readonly #report: (error: unknown) => void
  #batch: { positions: Map<Q, number>; answers: Promise<(A | Error)[]> } | undefined

  constructor(send: Send<Q, A>, report: (error: unknown) => void) {
    this.#send = send
    this.#report = report
  }

  /**
   * Passes the answer to `then`, which spares each question a promise of its own. A failure is reported
   * once for its batch, and is the answer.
   */
  ask<T>(question: Q, then: (answer: A | Error) => T | Promise<T>): Promise<T> {
    const { positions, answers } = (this.#batch ??= { positions: new Map(), answers: this.#run() })
    const position = positions.get(question) ?? positions.size
    positions.set(question, position)
    return answers.then((all) => then(all[position]!))
  }

  async #run(): Promise<(A | Error)[]> {
    await Promise.resolve()
    const questions = [...this.#batch!.positions.keys()]
    this.#batch = undefined
    let answers: (A | Error)[]
    try {
      answers = await this.#send(questions)
    } catch (error) {
      answers = new Array<Error>(questions.length).fill(asError(error))
    }
    const errors = answers.filter((answer) => answer instanceof Error)
    if (errors.length) for (const error of new Set(errors)) this.#report(error)
    return answers
  }
}
