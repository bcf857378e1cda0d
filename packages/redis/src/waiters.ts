import { startTimer } from '@stowage/core'
import type { Change } from './notice'

/** Notices can be lost, and a holder that dies sends none, so a waiter also asks this often. */
const POLL = 200

/** Listens for one key from before its claim is sent, since a notice can overtake the answer. */
export interface Waiter {
  /** Resolves when the lease that is in the way, which has these tags, may have ended. */
  wait(tags: readonly string[]): Promise<void>
  cancel(): void
}

interface Sleeper {
  /** Unknown until the claim is answered. */
  tags?: readonly string[]
  readonly wake: () => void
}

/** The claims in this process that wait for another's lease. */
export class Waiters {
  readonly #byKey = new Map<string, Set<Sleeper>>()

  add(key: string): Waiter {
    const sleepers = this.#byKey.get(key) ?? new Set()
    let resolve: () => void
    let stopTimer: (() => void) | undefined
    const woken = new Promise<void>((settle) => (resolve = settle))
    const wake = (): void => {
      if (sleepers.delete(sleeper) && !sleepers.size) this.#byKey.delete(key)
      stopTimer?.()
      resolve()
    }
    const sleeper: Sleeper = { wake }
    this.#byKey.set(key, sleepers.add(sleeper))
    return {
      wait(tags) {
        sleeper.tags = tags
        if (sleepers.has(sleeper)) stopTimer = startTimer(POLL, wake, true)
        return woken
      },
      cancel: wake,
    }
  }

  wake(change: Change): void {
    if ('key' in change) return this.#byKey.get(change.key)?.forEach(({ wake }) => wake())
    for (const sleepers of this.#byKey.values()) {
      for (const { tags, wake } of sleepers) {
        if (change.type === 'clear' || !tags || tags.includes(change.tag)) wake()
      }
    }
  }
}
