import type { SharedChange } from '@stowage/core'
import { isTagList } from './record'

/** `'release'`: a lease ended without a write, which concerns only those who wait for it. */
export type Change = SharedChange | { readonly type: 'release'; readonly key: string }

/** A message on the bus. `from` names the connection that wrote, and `id` the write. */
export interface Notice {
  readonly from: string
  readonly id: string
  readonly change: Change
}

export function encodeNotice(from: string, id: string, change: Change): string {
  return JSON.stringify({ v: 1, from, id, ...change })
}

function changeOf({ type, key, tag, tags }: Record<string, unknown>): Change | undefined {
  if (type === 'clear') return { type }
  if (type === 'tag') return typeof tag === 'string' ? { type, tag } : undefined
  if (typeof key !== 'string') return undefined
  if (type === 'delete' || type === 'expire' || type === 'release') return { type, key }
  return (type === 'set' || type === 'load') && isTagList(tags) ? { type, key, tags } : undefined
}

/** `'newer'` is a later release's notice, of a write that we cannot tell. `undefined` is noise. */
export function decodeNotice(message: string): Notice | 'newer' | undefined {
  let fields: Record<string, unknown>
  try {
    fields = Object(JSON.parse(message))
  } catch {
    return undefined
  }
  const { v, from, id } = fields
  if (typeof v !== 'number' || typeof from !== 'string' || typeof id !== 'string') return undefined
  if (v !== 1) return v > 1 ? 'newer' : undefined
  const change = changeOf(fields)
  return change && { from, id, change }
}
