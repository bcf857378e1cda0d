import type { Suite } from '../harness/suite'
import { contenders } from './store/contenders'
import { ENTRIES, type KeyKind, readThrough, reused, withKeyCounts } from './store/read-through'

const loads = withKeyCounts<{ kind: KeyKind }>({
  integers: { kind: () => (id) => id },
  'reused strings': { kind: reused((id) => `user:${id}`) },
  'strings built at the call': { kind: () => (id) => `user:${id}` },
})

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
