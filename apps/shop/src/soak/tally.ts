import { Latencies } from '../latencies'
import type { Outcome } from './load'

/** What the requests of one period came to. */
export class Tally {
  reads = 0
  failedReads = 0
  writes = 0
  unconfirmedWrites = 0
  failedWrites = 0
  firstFailure: string | undefined
  readonly readLatencies = new Latencies()

  add({ kind, milliseconds, failure, unconfirmed }: Outcome): void {
    this.firstFailure ??= failure
    if (kind === 'read') {
      this.reads++
      this.readLatencies.record(milliseconds)
      if (failure !== undefined) this.failedReads++
    } else {
      this.writes++
      if (unconfirmed) this.unconfirmedWrites++
      if (failure !== undefined) this.failedWrites++
    }
  }
}
