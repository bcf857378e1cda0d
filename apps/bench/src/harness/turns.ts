// Each contender has a process of its own, and all of a row's are alive together. Only one runs at a
// time, for a few hundredths of a second, so that a slow spell of the machine hits them alike.

import { fork } from 'node:child_process'
import { once } from 'node:events'

/** What a child says at the end of a turn: nothing yet, or its result. */
interface Message {
  readonly result?: { readonly value?: number }
}

/** In a child: ends this turn, and resolves when the next begins. */
export async function nextTurn(): Promise<void> {
  process.send!({} satisfies Message)
  await once(process, 'message')
}

/** In a child: ends its last turn. */
export function finish(value: number | undefined): void {
  process.send!({ result: { value } } satisfies Message, () => process.exit())
}

/** In the parent: one child process. */
export class Player {
  result: Message['result']
  readonly #child: ReturnType<typeof fork>
  readonly #closed: Promise<unknown>
  readonly #name: string

  constructor(name: string, script: URL, job: object, signal: AbortSignal) {
    this.#name = name
    // The child's output goes to stderr, so that stdout is nothing but the tables.
    this.#child = fork(script, [JSON.stringify(job)], {
      execArgv: ['--expose-gc'],
      stdio: ['ignore', 2, 2, 'ipc'],
      signal,
    })
    this.#closed = new Promise((resolve) => this.#child.on('error', resolve).on('close', resolve))
  }

  /** Resolves once the child has ended its turn. Its first is the one in which it starts. */
  async waiting(): Promise<void> {
    const heard = (await Promise.race([once(this.#child, 'message'), this.#closed])) as unknown
    if (!Array.isArray(heard)) throw new Error(`${this.#name} gave no result.`)
    this.result = (heard[0] as Message).result
    if (this.result) await this.#closed
  }

  play(): Promise<void> {
    this.#child.send('go')
    return this.waiting()
  }

  stop(): void {
    this.#child.kill()
  }
}
