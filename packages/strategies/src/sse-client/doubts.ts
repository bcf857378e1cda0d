import type { Cache, CacheKey, Scoped } from '@stowage/core'

/** How many loaded keys are remembered besides the watched ones. */
const MOST_REMEMBERED = 1000

/** Knows which keys a gap in the stream puts in doubt. */
interface Doubts {
  /** The watched keys, and those loaded since the last call: each may be watched again later. */
  take(): Set<CacheKey>
  stop(): void
}

export function trackDoubts(cache: Cache): Doubts {
  const loaded = new Set<CacheKey>()
  const note = ({ namespace, key }: Scoped & { key: CacheKey }): void => {
    if (namespace.length) return
    loaded.delete(key)
    loaded.add(key)
    if (loaded.size > MOST_REMEMBERED) loaded.delete(loaded.values().next().value as CacheKey)
  }
  // A load that is still under way at the gap has only its miss or its stale serve to show.
  const stops = [
    cache.on('miss', note),
    cache.on('stale', note),
    cache.on('change', (change) => change.type === 'load' && note(change)),
  ]
  return {
    take() {
      const keys = new Set([...cache.watchedKeys(), ...loaded])
      loaded.clear()
      return keys
    },
    stop: () => stops.forEach((stop) => stop()),
  }
}
