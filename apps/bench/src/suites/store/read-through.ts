import { opsPerSecond } from '../../harness/sampling'
import { zipf } from '../../harness/zipf'
import type { Key, SyncCache } from './contenders'

export const ENTRIES = 10_000
const BATCH = 1 << 15
const DRAWS = 1 << 19

/** Given how many keys there are, makes the function from an id to its key. */
export type KeyKind = (keys: number) => (id: number) => Key

/** Keys that are made once, so that every use of one passes the same string or object. */
export function reused(make: (id: number) => Key): KeyKind {
  return (keys) => {
    const pool = Array.from({ length: keys }, (_, id) => make(id))
    return (id) => pool[id]!
  }
}

/** Millions of requests per second, each a `get` and, on a miss, a `set`. */
export async function readThrough(
  cache: SyncCache,
  kind: KeyKind,
  keys: number,
  quick: boolean,
): Promise<number> {
  const ids = zipf(quick ? BATCH : DRAWS, keys)
  const keyOf = kind(keys)
  let start = 0
  const batch = (): number => {
    for (let i = start, end = start + BATCH; i < end; i++) {
      const key = keyOf(ids[i]!)
      if (cache.get(key) === undefined) cache.set(key, i)
    }
    start = (start + BATCH) % ids.length
    return BATCH
  }
  return (await opsPerSecond(batch, { quick, seconds: 0.25 })) / 1e6
}

/** Two rows for each load: one whose keys all fit in the cache, and one that evicts. */
export function withKeyCounts<T>(loads: Record<string, T>): Map<string, T & { keys: number }> {
  return new Map(
    Object.entries(loads).flatMap(([name, load]) =>
      [ENTRIES, 20 * ENTRIES].map((keys) => [
        `${name}, ${keys.toLocaleString('en')} keys`,
        { ...load, keys },
      ]),
    ),
  )
}
