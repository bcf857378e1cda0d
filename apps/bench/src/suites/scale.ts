import { bytesInUse, opsPerSecond } from '../harness/sampling'
import type { Suite } from '../harness/suite'
import { contenders, type SyncCache } from './store/contenders'

const BATCH = 50_000

/** Returns a function that makes `count` requests: two in three for new keys, the rest for recent ones. */
function churner(cache: SyncCache, entries: number): (count: number) => number {
  let next = 0
  return (count) => {
    for (let i = 0; i < count; i++) {
      const key = i % 3 ? next++ : next - 1 - ((i * 7919) % entries)
      if (cache.get(key) === undefined) cache.set(key, i)
    }
    return count
  }
}

const turnovers = new Map([
  ['after 2 turnovers', 2],
  ['after 6 turnovers', 6],
])

const memory: Suite = {
  title: 'MemoryStore: memory',
  method:
    'Heap and typed arrays held by a full cache of a million entries under churn. ' +
    'Keys and values are small integers, so all of it is overhead.',
  unit: 'bytes per entry',
  better: 'lower',
  contenders: Object.keys(contenders),
  loads: [...turnovers.keys()],
  rounds: 1,
  measure({ contender, load, quick }) {
    const entries = quick ? 20_000 : 1_000_000
    const before = bytesInUse()
    const cache = contenders[contender]!(entries)
    churner(cache, entries)(1.5 * entries * (1 + turnovers.get(load)!))
    const bytes = bytesInUse() - before
    cache.get(0) // keeps it alive through the collection
    return bytes / entries
  },
}

const sizes = new Map([1e4, 1e5, 1e6].map((size) => [`${size.toLocaleString('en')} entries`, size]))

const time: Suite = {
  title: 'MemoryStore: time by size',
  method:
    "The same churn. Larger tables cost every contender more misses of the processor's caches.",
  unit: 'ns per request',
  better: 'lower',
  contenders: ['Stowage', 'lru-cache'],
  loads: [...sizes.keys()],
  async measure({ contender, load, quick }) {
    const entries = sizes.get(load)! / (quick ? 50 : 1)
    const churn = churner(contenders[contender]!(entries), entries)
    churn(3 * entries)
    return 1e9 / (await opsPerSecond(() => churn(BATCH), { quick }))
  },
}

export default [memory, time]
