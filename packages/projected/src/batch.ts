import { handled, type LoadContext, startTimer } from '@stowage/core'
import type { KeyLoad } from './key-load'

interface Host {
  process?: { nextTick?(callback: () => void): void }
}

/** The loads that go to the origin in one call. */
export class Batch<K, V> {
  readonly keys: K[] = []
  /** The load of each of `keys`. */
  readonly loads: KeyLoad<K, V>[] = []
  resolve!: () => void
  reject!: (error: unknown) => void
  /** Resolves when every load has its result, and rejects if the origin fails. */
  readonly done = handled(
    new Promise<void>((resolve, reject) => {
      this.resolve = resolve
      this.reject = reject
    }),
  )
  /** Stops the batch's timer, if it has one. */
  cancel: (() => void) | undefined
  /** Of the loader's signal. There is none until the batch is sent, since more callers may yet come. */
  controller: AbortController | undefined
  #abandoned = 0
  /** How many drops its source had made when it opened. While none follows, its keys are distinct. */
  readonly drops: number

  constructor(drops: number) {
    this.drops = drops
  }

  /** Adds a load, and returns how many there are. */
  add(key: K, load: KeyLoad<K, V>): number {
    // V8 stops inlining a `push` that has changed its array's kind, as each batch's first one does.
    const count = this.loads.length
    this.keys[count] = key
    this.loads[count] = load
    return count + 1
  }

  /** Calls `send` after `delay` milliseconds, or with 0 when this tick's promise jobs have run. */
  schedule(delay: number, send: () => void): void {
    const host = (globalThis as Host).process
    // From inside a promise job, nextTick runs once no such job is left, and sooner than any timer.
    if (!delay && host?.nextTick) void Promise.resolve().then(() => host.nextTick!(send))
    else this.cancel = startTimer(delay, send, true)
  }

  /** Call when one load's last caller has left. Aborts the loader's signal if no one waits any more. */
  abandon(reason: unknown): void {
    if (++this.#abandoned === this.loads.length) this.controller?.abort(reason)
  }
}

/** Node makes a controller's signal, which costs as much as loading fifty keys, only when it is read. */
export function contextOf(controller: AbortController): LoadContext {
  return {
    get signal() {
      return controller.signal
    },
  }
}
