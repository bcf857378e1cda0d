import { type Flight, type LoadContext, startTimer } from '@stowage/core'

/** The load of one key, which knows the batch that carries it. */
export type BatchedFlight<K, V> = Flight<K, V, Batch<K, V>>

interface Host {
  process?: { nextTick?(callback: () => void): void }
}

/** The loads that go to the origin in one call. */
export class Batch<K, V> {
  readonly flights: BatchedFlight<K, V>[] = []
  /** While true, every flight is current, which spares looking each one up. */
  intact = true
  /** Call when a flight has been dropped, or may be abandoned. */
  readonly disturb = (): void => void (this.intact = false)
  /** Those of its flights that are refreshes. */
  refreshes: Set<BatchedFlight<K, V>> | undefined
  /** Stops the batch's timer, if it has one. */
  cancel: (() => void) | undefined
  /** Of the loader's signal. There is none until the batch is sent, since more callers may yet come. */
  controller: AbortController | undefined

  /** Calls `send` after `delay` milliseconds, or with 0 when this tick's promise jobs have run. */
  schedule(delay: number, send: () => void): void {
    const host = (globalThis as Host).process
    // From inside a promise job, nextTick runs once no such job is left, and sooner than any timer.
    if (!delay && host?.nextTick) void Promise.resolve().then(() => host.nextTick!(send))
    else this.cancel = startTimer(delay, send, true)
  }

  /** Call when a caller has left. Aborts the loader's signal if no one is waiting any more. */
  leave(reason: unknown): void {
    if (this.flights.every((flight) => flight.settled)) this.controller?.abort(reason)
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
