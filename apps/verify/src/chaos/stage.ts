import { setTimeout as sleep } from 'node:timers/promises'
import type { Fault } from '../checker/history'
import { between } from './random'

/** Tells the checker of faults as they are made, which is all that it will make allowance for. */
export class Stage {
  /** How often each fault was made, and what came of some. */
  readonly tally: Record<string, number> = {}
  readonly #faults: Fault[]
  readonly #now: () => number

  constructor(faults: Fault[], now: () => number) {
    this.#faults = faults
    this.#now = now
  }

  /** Notes a fault of `node`, or of every node, that lasts as long as `act` takes. */
  async during(
    kind: Fault['kind'],
    node: number | undefined,
    act: () => Promise<unknown>,
  ): Promise<void> {
    const start = this.#now()
    await act()
    this.#faults.push({ kind, node, start, end: this.#now() })
  }

  count(what: string, times = 1): void {
    this.tally[what] = (this.tally[what] ?? 0) + times
  }
}

/** Calls `begin`, and then `end` after a random time within `range`. */
export async function hold(
  range: readonly [number, number],
  begin: () => unknown,
  end: () => unknown,
): Promise<void> {
  await begin()
  await sleep(between(...range))
  await end()
}
