import type { Cache, CacheKey, Loader } from '@stowage/core'
import { query, type QueryState } from '@stowage/rxjs'
import { useMemo, useSyncExternalStore } from 'react'

/** React subscribes only after it renders, so the first render shows what memory holds. */
function firstState<T>(cache: Cache, key: CacheKey): QueryState<T> {
  const entry = cache.peekEntry<T>(key)
  const rest = { error: undefined, optimistic: false, previous: false }
  return entry
    ? { ...rest, status: 'success', data: entry.value, fetching: entry.stale, stale: entry.stale }
    : { ...rest, status: 'pending', data: undefined, fetching: true, stale: false }
}

/** The live state of `key`. Define `loader` outside the component: a new one subscribes again. */
export function useQuery<T>(cache: Cache, key: string, loader: Loader<string, T>): QueryState<T> {
  const store = useMemo(() => {
    let state = firstState<T>(cache, key)
    return {
      snapshot: () => state,
      subscribe(onChange: () => void) {
        const subscription = query<T>(cache, key, loader).subscribe((next) => {
          state = next
          onChange()
        })
        return () => subscription.unsubscribe()
      },
    }
  }, [cache, key, loader])
  return useSyncExternalStore(store.subscribe, store.snapshot, store.snapshot)
}
