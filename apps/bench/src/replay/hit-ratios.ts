import type { EvictionPolicy } from '@stowage/core'
import { adaptive, fifo, lfu, lru, mru, random, s3fifo, sieve, tinylfu } from '@stowage/policies'
import { MemoryStore } from '@stowage/stores'
import type { Trace } from './key-log'
import { optimalHitRatio } from './optimum'

export const POLICIES: ReadonlyMap<string, () => EvictionPolicy> = new Map(
  Object.entries({ adaptive, tinylfu, s3fifo, sieve, lru, fifo, lfu, mru, random }),
)
export const OPTIMUM = 'optimum'

const REQUESTS_PER_REPORT = 2 ** 20

/** The outcome of replaying one log. */
export interface Curves {
  readonly name: string
  readonly sizes: readonly number[]
  /** For each policy, and last for the optimum, the hit ratio at each size. */
  readonly ratios: ReadonlyMap<string, readonly number[]>
}

/** From 1% to half of the distinct keys, to two significant digits. */
export function defaultSizes({ keys }: Trace): number[] {
  const size = (share: number): number => Number(Math.ceil(keys * share).toPrecision(2))
  return [...new Set([0.01, 0.02, 0.05, 0.1, 0.2, 0.5].map(size))]
}

/** A `get` for each request and a `set` on each miss, from a cold start. `onProgress` gets the share done. */
export function hitRatios(
  trace: Trace,
  sizes: readonly number[],
  policies: readonly string[],
  onProgress: (share: number) => void,
): Curves['ratios'] {
  const { requests } = trace
  const names = [...policies, OPTIMUM]
  const replay = (name: string, maxEntries: number, run: number): number => {
    const report = (done: number): void =>
      onProgress((run + done / requests.length) / (names.length * sizes.length))
    report(0)
    if (name === OPTIMUM) return optimalHitRatio(trace, maxEntries)
    const store = new MemoryStore<number, true>({ maxEntries, policy: POLICIES.get(name)!() })
    for (let i = 0; i < requests.length; i++) {
      if (!store.get(requests[i]!)) store.set(requests[i]!, true)
      if (i % REQUESTS_PER_REPORT === 0) report(i)
    }
    return store.stats().hitRatio
  }
  let run = 0
  return new Map(names.map((name) => [name, sizes.map((size) => replay(name, size, run++))]))
}
