import { performance } from 'node:perf_hooks'
import type { Backend } from './backend'
import { TIME } from './lua/write-scripts'

interface Reading {
  /** The server's time less ours. The reply's journey makes it too small, never too large. */
  readonly offset: Promise<number>
  readonly takenAt: number
}

/** Two clocks drift apart by a few milliseconds at most in this time. */
const READING_LASTS = 10_000
const DRIFT = 5

/** Translates this process's deadlines to the clock of a server, however far off that is. */
export class ServerClock {
  readonly #backend: Backend
  readonly #readings = new Map<unknown, Reading>()

  constructor(backend: Backend) {
    this.#backend = backend
  }

  /** A time that the server holding `name` will reach no later than we reach `deadline`. */
  async translate(name: string, deadline: number): Promise<number> {
    const { commands, names } = this.#backend
    const server = commands.serverOf(names.keyPrefix + name)
    const now = performance.now()
    for (const [each, { takenAt }] of this.#readings) {
      if (now - takenAt > READING_LASTS) this.#readings.delete(each)
    }
    let reading = this.#readings.get(server)
    if (!reading) {
      const offset = commands.run(TIME, [name], []).then((time) => Number(time) - performance.now())
      offset.catch(() => this.#readings.delete(server))
      this.#readings.set(server, (reading = { offset, takenAt: now }))
    }
    return Math.floor(deadline + (await reading.offset)) - DRIFT
  }

  /** For when a server found a deadline past that we had not reached. */
  forget(): void {
    this.#readings.clear()
  }
}
