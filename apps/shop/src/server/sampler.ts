import type { Cache } from '@stowage/core'
import type { Sample } from '../contract'
import { Latencies } from '../latencies'

const SECONDS_KEPT = 60

/** Keeps the last minute of a cache's work, second by second, for the page's charts. */
export class Sampler {
  readonly samples: Sample[] = []
  readonly reads = new Latencies()

  constructor(cache: Cache) {
    let before = cache.stats()
    setInterval(() => {
      const now = cache.stats()
      this.samples.push({
        hits: now.hits - before.hits,
        misses: now.misses - before.misses,
        loads: now.loads - before.loads,
        p50: this.reads.percentile(50),
        p99: this.reads.percentile(99),
      })
      if (this.samples.length > SECONDS_KEPT) this.samples.shift()
      this.reads.reset()
      before = now
    }, 1000).unref()
  }
}
