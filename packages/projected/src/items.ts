import { invalid } from '@stowage/core'
import type { Maybe } from './maybe-promise'

/** What a loader of items returns. `null` and `undefined` members are skipped. */
export type Items<V> = readonly (V | null | undefined)[]

/** Returns a loader's result, or throws if it is not an array. */
export function checkItems<V>(owner: string, items: Items<V>): Items<V> {
  if (Array.isArray(items)) return items
  throw invalid(owner, 'the result of values', 'an array', items, 'INVALID_RESULT')
}

/** Returns a caller's keys, or throws if they are not an array. */
export function checkKeys<K>(owner: string, keys: readonly K[]): readonly K[] {
  if (Array.isArray(keys)) return keys
  throw invalid(owner, 'keys', 'an array', keys)
}

/** Files `items` under their keys. Of two with one key, the later wins. */
export function indexItems<K, V>(items: Items<V>, key: (item: V) => K): Map<K, V> {
  const index = new Map<K, V>()
  for (const item of items) if (item != null) index.set(key(item), item)
  return index
}

export function withoutMissing<V>(items: Maybe<V>[]): V[] {
  return items.filter((item) => item !== undefined)
}
