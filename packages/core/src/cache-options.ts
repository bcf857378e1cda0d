import type { Duration } from './duration'
import type { Protection } from './freeze'

/**
 * When to serve what is held and when to load.
 *
 * - `'cache-first'`: serve a fresh entry, else load. If the load fails, serve a stale entry.
 * - `'stale-while-revalidate'`: serve any entry; load behind a stale one.
 * - `'fetch-first'`: load. If that fails, serve what is held.
 * - `'fetch-only'`: load, and neither read nor write the cache.
 * - `'cache-only'`: serve any entry, and never load.
 * - `'reload'`: start a new load, overtaking any under way. If it fails, reject and keep what is held.
 */
export type Strategy =
  'cache-first' | 'stale-while-revalidate' | 'fetch-first' | 'fetch-only' | 'cache-only' | 'reload'

/** The part of a Standard Schema (standardschema.dev) that a cache uses. Zod and Valibot provide it. */
export interface Schema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>
  }
}

/** What a {@link Schema} returns. */
export interface SchemaResult {
  readonly value?: unknown
  readonly issues?: readonly { readonly message: string }[] | undefined
}

/** How a value is stored. Each can be a default of the cache or be given per call. */
export interface WriteOptions<V = unknown> {
  /** How long the entry is fresh. Default `Infinity`. With 0 it is stale at once; below 0, not stored. */
  ttl?: Duration | ((value: Exclude<V, undefined>) => Duration)
  /** How long the entry is kept, stale, after its `ttl`. Default 0. */
  grace?: Duration
  /** Names for `deleteByTag`. Tags given per call add to the cache's own. */
  tags?: readonly string[]
  /** Shortens each `ttl` at random by up to this share of it, from 0 (default) to 1. */
  jitter?: number
  /** Remember `undefined` for this long. Default 0: it is not stored, and the old entry goes. */
  notFoundTtl?: Duration
  /** A loaded value for which this is false is returned but not stored; `set` deletes the key. */
  cacheable?: (value: Exclude<V, undefined>) => boolean
  /** Default `'none'`. */
  protection?: Protection
}

/** How a value is looked up. */
export interface ReadOptions {
  /** Checks what the shared tier returns. Its output is served; a failure is a reported miss. */
  validate?: Schema
  /** Rejects this call when it aborts. A load is aborted once all of its callers have left. */
  signal?: AbortSignal
}

/** How a value is read through. A shared load is stored by the options of the call that began it. */
export interface LoadOptions<V = unknown> extends WriteOptions<V>, ReadOptions {
  /** Default `'cache-first'`. */
  strategy?: Strategy
  /** Aborts a load that takes longer, which then fails with the code `TIMEOUT`. Default `Infinity`. */
  timeout?: Duration
  /** After this long, serve a stale entry if there is one, and let the load finish. Default `Infinity`. */
  softTimeout?: Duration
  /** A hit this close to the end of its `ttl` starts a load behind it. Default 0: never. */
  refreshAhead?: Duration
  /** After a load fails, serve what is held for this long before trying again. Default 0. */
  retryDelay?: Duration
  /** Hears failures that no caller is given, such as a background load's. Default: none. */
  onError?: (error: unknown) => void
}
