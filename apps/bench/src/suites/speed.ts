import type { Suite } from '../harness/suite'
import { contenders } from './store/contenders'
import { type KeyKind, readThrough, reused } from './store/read-through'

const ENTRIES = 10_000

const kinds: Record<string, KeyKind> = {
  integers: () => (id) => id,
  'reused strings': reused((id) => `user:${id}`),
  'strings built at the call': () => (id) => `user:${id}`,
}

const loads = new Map(
  Object.entries(kinds).flatMap(([name, kind]) =>
    [10_000, 200_000].map((keys) => [`${name}, ${keys.toLocaleString('en')} keys`, { kind, keys }]),
  ),
)

export default {
  title: 'MemoryStore: speed',
  method: 'A get, and a set on a miss, in a cache of 10,000 entries. Keys follow Zipf 0.9.',
  unit: 'M requests/s',
  better: 'higher',
  contenders: Object.keys(contenders),
  loads: [...loads.keys()],
  mean: true,
  measure({ contender, load, quick }) {
    const { kind, keys } = loads.get(load)!
    return readThrough(contenders[contender]!(ENTRIES), kind, keys, quick)
  },
} satisfies Suite
