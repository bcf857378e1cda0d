import { createCache } from '@stowage/strategies'
import { LRUCache } from 'lru-cache'
import { opsPerSecond } from '../harness/sampling'
import type { Suite } from '../harness/suite'
import { zipf } from '../harness/zipf'

const ENTRIES = 10_000

const load = async (key: string): Promise<number> => key.length

const readers: Record<string, (ttl?: number) => (key: string) => Promise<unknown>> = {
  Stowage(ttl) {
    const cache = createCache({ memory: { maxEntries: ENTRIES }, ttl })
    return (key) => cache.getOrLoad(key, load)
  },
  'lru-cache'(ttl) {
    const cache = new LRUCache({ max: ENTRIES, ttl, ttlResolution: 0, fetchMethod: load })
    return (key) => cache.fetch(key)
  },
}

const ttls = new Map([
  ['with a TTL', 300_000],
  ['without', undefined],
])

export default {
  title: 'createCache: an awaited hit',
  method:
    "getOrLoad beside lru-cache's fetch with `ttlResolution: 0`, one call at a time, " +
    'over 10,000 string keys that are all in memory and follow Zipf 0.9.',
  unit: 'M hits/s',
  better: 'higher',
  contenders: Object.keys(readers),
  loads: [...ttls.keys()],
  async measure({ contender, load, quick }) {
    const read = readers[contender]!(ttls.get(load))
    const keys = Array.from({ length: ENTRIES }, (_, id) => `user:${id}`)
    const requests = Array.from(zipf(1 << 15, ENTRIES), (id) => keys[id]!)
    for (const key of keys) await read(key)
    const batch = async (): Promise<number> => {
      for (const key of requests) await read(key)
      return requests.length
    }
    return (await opsPerSecond(batch, { quick })) / 1e6
  },
} satisfies Suite
