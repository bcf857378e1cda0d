import { query, ReactiveMap } from '@stowage/rxjs'
import { createCache } from '@stowage/strategies'
import { QueryClient, QueryObserver } from '@tanstack/query-core'
import { opsPerSecond } from '../harness/sampling'
import type { Suite } from '../harness/suite'

interface Product {
  readonly name: string
  readonly stock: number
}

/** Watches each key, which starts with `first`, and returns a way to write the key at an index. */
type Contender = (
  keys: string[],
  first: Product,
  hear: (product: Product | undefined) => void,
  tagged: boolean,
) => (index: number, product: Product) => void

const FRESH_FOR = 300_000
const BATCH = 1000

const contenders: Record<string, Contender> = {
  'Stowage query'(keys, first, hear, tagged) {
    const tags = tagged ? ['products'] : []
    const cache = createCache({ memory: { maxEntries: keys.length }, ttl: FRESH_FOR, tags })
    for (const key of keys) {
      void cache.set(key, first)
      query(cache, key, () => first).subscribe(({ data }) => hear(data))
    }
    return (index, product) => void cache.set(keys[index]!, product)
  },
  '@tanstack/query-core'(keys, first, hear, tagged) {
    // As a bundler would leave it: no development checks, and no slow reads of the real environment.
    process.env = { ...process.env, NODE_ENV: 'production' }
    const client = new QueryClient({ defaultOptions: { queries: { staleTime: FRESH_FOR } } })
    const queryKeys = keys.map((key) => (tagged ? ['products', key] : [key]))
    for (const queryKey of queryKeys) {
      client.setQueryData(queryKey, first)
      const observer = new QueryObserver(client, { queryKey, queryFn: () => first })
      observer.subscribe(({ data }) => hear(data))
    }
    return (index, product) => void client.setQueryData(queryKeys[index]!, product)
  },
  'Stowage ReactiveMap'(keys, first, hear) {
    const map = new ReactiveMap<string, Product>('products', () => first)
    for (const key of keys) map.get(key).subscribe(hear)
    return (index, product) => map.next(keys[index]!, product)
  },
}

const loads = new Map<string, { watched: number; written?: number; tagged?: boolean }>([
  ['one key of 100', { watched: 100 }],
  ['one key of 10,000', { watched: 10_000 }],
  ['one key of 100,000', { watched: 100_000 }],
  ['one key of 100 in one group', { watched: 100, tagged: true }],
  ['one key of 10,000 in one group', { watched: 10_000, tagged: true }],
  ['each key of 10,000 in turn', { watched: 10_000, written: 10_000 }],
])

export default {
  title: 'Live queries: updating a watched key',
  method:
    'Every key has one subscriber and is fresh for five minutes. An update writes a small object, ' +
    'and counts once its subscriber has it. Both query libraries compare it with the last. Stowage ' +
    'also restarts a timer for staleness, which TanStack Query is spared outside a browser. ' +
    'ReactiveMap does neither. A group is a tag, or the first part of a query key.',
  unit: 'k updates/s',
  better: 'higher',
  contenders: Object.keys(contenders),
  loads: [...loads.keys()],
  async measure({ contender, load, quick }) {
    const sizes = loads.get(load)!
    const watched = quick ? Math.min(sizes.watched, 1000) : sizes.watched
    const written = Math.min(sizes.written ?? 1, watched)
    const keys = Array.from({ length: watched }, (_, id) => `product:${id}`)
    let [stock, heard] = [0, 0]
    const hear = (product: Product | undefined): void => {
      if (product?.stock) heard++
    }
    const write = contenders[contender]!(keys, { name: 'Lamp', stock }, hear, !!sizes.tagged)
    // Setting up leaves promises to settle and garbage to collect, which are not what is measured.
    await new Promise(setImmediate)
    gc!()
    const batch = async (): Promise<number> => {
      for (let i = 0; i < BATCH; i++) write(stock % written, { name: 'Lamp', stock: ++stock })
      // Work that a contender put off until the next turn is part of the cost.
      await new Promise(setImmediate)
      if (heard !== stock) throw new Error(`${contender} delivered ${heard} of ${stock} updates.`)
      return BATCH
    }
    return (await opsPerSecond(batch, { quick, seconds: 0.4 })) / 1000
  },
} satisfies Suite
