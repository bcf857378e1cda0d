import { createHistogram } from 'node:perf_hooks'

/** Any number of durations, in milliseconds, in constant space. */
export class Latencies {
  private readonly microseconds = createHistogram()

  record(milliseconds: number): void {
    this.microseconds.record(Math.max(1, Math.round(milliseconds * 1000)))
  }

  /** Null if nothing is recorded. */
  percentile(percent: number): number | null {
    return this.microseconds.count ? this.microseconds.percentile(percent) / 1000 : null
  }

  reset(): void {
    this.microseconds.reset()
  }
}
