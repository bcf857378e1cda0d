import type { CacheChange } from '@stowage/core'
import { decode, type Id } from './scope'

/** A write as the tiers see it: a `SharedChange` whose key is an id, or a gap in the notices. */
export type Change =
  | { readonly type: 'set' | 'load'; readonly key: Id; readonly tags: readonly string[] }
  | { readonly type: 'delete' | 'expire'; readonly key: Id }
  | { readonly type: 'tag'; readonly tag: string }
  | { readonly type: 'clear' | 'reset' }

/** The same write as users see it. */
export function toCacheChange(change: Change, remote: boolean): CacheChange {
  if ('key' in change) {
    const { namespace, key } = decode(change.key)
    return { type: change.type, key, namespace, remote }
  }
  if (change.type !== 'tag') return { type: change.type, namespace: [], remote }
  const { namespace, key, whole } = decode(change.tag)
  if (whole) return { type: 'clear', namespace, remote }
  return { type: 'tag', tag: String(key), namespace, remote }
}
