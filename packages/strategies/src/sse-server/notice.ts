import type { CacheKey } from '@stowage/core'

/** The data of one event of the stream, as JSON. See docs/live-invalidation.md. */
export type Notice =
  /** The first event. The stream is never silent for longer than `heartbeat` milliseconds. */
  | { readonly type: 'open'; readonly heartbeat: number }
  | { readonly type: 'expire' | 'delete'; readonly key: CacheKey }
  | { readonly type: 'tag'; readonly tag: string }
  | { readonly type: 'clear' | 'reset' }
