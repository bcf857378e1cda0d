import { randomUUID } from 'node:crypto'
import { fifo, lfu, lru, s3fifo, sieve, tinylfu } from '@stowage/policies'
import { coarseClock, MemoryStore } from '@stowage/stores'
import { LRUCache } from 'lru-cache'
import type { Suite } from '../harness/suite'
import { contenders, type Key, type SyncCache } from './store/contenders'
import { ENTRIES, type KeyKind, readThrough, reused, withKeyCounts } from './store/read-through'

const TTL = 60_000
const shortStrings = reused((id) => `user:${id}`)

/** Runs other policies and kinds of key through the store's code, so that none of it stays specialised. */
function withOtherStores(max: number): SyncCache {
  const keys = Array.from({ length: 600 }, (_, id) => [id, `other:${id}`, { id }][id % 3]!)
  for (const policy of [lru, fifo, lfu, sieve, s3fifo, tinylfu]) {
    const store = new MemoryStore({ maxEntries: 200, policy: policy(), ttl: TTL })
    for (let i = 0; i < 20_000; i++) {
      const key = keys[(i * i) % 599]
      if (store.get(key) === undefined) store.set(key, i)
    }
  }
  return contenders.Stowage!(max)
}

interface Load {
  readonly kind: KeyKind
  /** The contenders that are not set up as usual. */
  readonly special?: typeof contenders
}

const loads = withKeyCounts<Load>({
  UUIDs: { kind: reused(() => Buffer.from(randomUUID()).toString()) },
  '200 characters, the id in the middle': {
    kind: reused((id) => Buffer.from(`${'a'.repeat(100)}${id}`.padEnd(200, 'z')).toString()),
  },
  objects: { kind: reused((id) => ({ id })) },
  'TTL, exact clocks': {
    kind: shortStrings,
    special: {
      Stowage: (max) => new MemoryStore<Key, number>({ maxEntries: max, ttl: TTL }),
      'lru-cache': (max) => new LRUCache<Key, number>({ max, ttl: TTL, ttlResolution: 0 }),
    },
  },
  'TTL, coarse clocks': {
    kind: shortStrings,
    special: {
      Stowage: (max) =>
        new MemoryStore<Key, number>({ maxEntries: max, ttl: TTL, clock: coarseClock() }),
      'lru-cache': (max) => new LRUCache<Key, number>({ max, ttl: TTL }),
    },
  },
  'TTL, our exact clock and its coarse one': {
    kind: shortStrings,
    special: {
      Stowage: (max) => new MemoryStore<Key, number>({ maxEntries: max, ttl: TTL }),
      'lru-cache': (max) => new LRUCache<Key, number>({ max, ttl: TTL }),
    },
  },
  'seven policies in the process': { kind: shortStrings, special: { Stowage: withOtherStores } },
})

export default {
  title: 'MemoryStore: speed with other keys, expiry and several policies',
  method:
    'A get, and a set on a miss, in a cache of 10,000 entries. Keys are reused and follow Zipf 0.9. ' +
    'By default our clock is exact, while lru-cache reuses a reading until a timer fires.',
  unit: 'M requests/s',
  better: 'higher',
  contenders: ['Stowage', 'lru-cache'],
  loads: [...loads.keys()],
  measure({ contender, load, quick }) {
    const { kind, special, keys } = loads.get(load)!
    const create = special?.[contender] ?? contenders[contender]!
    return readThrough(create(ENTRIES), kind, keys, quick)
  },
} satisfies Suite
