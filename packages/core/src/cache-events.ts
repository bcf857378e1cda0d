import type { BreakerState } from './shared-store'
import type { RemovalCause } from './store'

/** A key of a {@link Cache}. `1` and `'1'` are different keys. */
export type CacheKey = string | number

/** What every event about keys carries. */
export interface Scoped {
  /** The namespaces from the listening cache down to the key. Empty for the cache's own keys. */
  readonly namespace: readonly string[]
}

/** A write, made here or heard from elsewhere. */
export type CacheChange = Scoped & { readonly remote: boolean } & (
    | { readonly type: 'set' | 'load' | 'delete' | 'expire'; readonly key: CacheKey }
    | { readonly type: 'tag'; readonly tag: string }
    /** `'reset'`: notices were lost for a while, so anything may have changed. */
    | { readonly type: 'clear' | 'reset' }
  )

/** What happened to a watched key. `'set'` and `'load'` bring a new value; the rest invalidate. */
export interface WatchEvent {
  readonly type: CacheChange['type']
  readonly key: CacheKey
  /** Whether it was done through another cache: another process, or another tab. */
  readonly remote: boolean
}

/** One call of a loader. */
export interface LoadInfo extends Scoped {
  readonly keys: readonly CacheKey[]
  /** Whether it refreshes entries that were served without waiting. */
  readonly background: boolean
}

/** Wraps each call of a loader, as tracing needs to. It must call `load` and return its result. */
export type LoadInterceptor = <T>(info: LoadInfo, load: () => Promise<T>) => Promise<T>

/** The events of a cache, by name. */
export interface CacheEvents {
  /** A read was answered from a tier without waiting for a load. */
  hit: Scoped & { readonly key: CacheKey; readonly tier: 'memory' | 'shared' }
  /** A read found nothing that it could serve at once. */
  miss: Scoped & { readonly key: CacheKey }
  /** A stale entry was served: as a hit, or after a miss because the load failed or was slow. */
  stale: Scoped & { readonly key: CacheKey }
  /** A loader settled or was aborted, after `duration` milliseconds. */
  load: LoadInfo & { readonly duration: number; readonly ok: boolean; readonly error?: unknown }
  change: CacheChange
  /** An entry left memory. Not raised when `memory` is a store of your own. */
  remove: Scoped & { readonly key: CacheKey; readonly cause: RemovalCause }
  /** A failure that no caller was given, or a write that the shared tier did not confirm. */
  error: { readonly error: unknown }
  breaker: { readonly state: BreakerState }
  /** Notices of writes elsewhere stopped or began arriving again. */
  link: { readonly up: boolean }
}

/** Counts since the cache was created, and its state now. */
export interface CacheStats {
  readonly hits: number
  readonly memoryHits: number
  readonly sharedHits: number
  readonly misses: number
  /** `hits / (hits + misses)`, or 0 before the first read. */
  readonly hitRatio: number
  readonly staleServes: number
  /** Calls of a loader. A batch is one. */
  readonly loads: number
  readonly loadFailures: number
  /** Milliseconds spent in loaders that have settled. */
  readonly loadTime: number
  readonly evictions: number
  /** How many `error` events there have been. */
  readonly errors: number
  /** Entries in memory, counting invalid ones that it has yet to drop. */
  readonly size: number
  /** Keys being looked up or loaded. */
  readonly inFlight: number
  readonly breaker: BreakerState
  readonly linkUp: boolean
}
