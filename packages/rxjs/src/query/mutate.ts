import {
  type Cache,
  type CacheKey,
  checkFunction,
  checkOptions,
  type WriteOptions,
} from '@stowage/core'
import { firstValueFrom } from 'rxjs'
import { type Source, toObservable } from '../source'
import { checkCache, KeyView } from './key-view'
import { pickWriteOptions, WRITE_OPTIONS } from './query-options'

/**
 * The options of `mutate`. Those that it shares with `set` apply to what `commit` returns, and default
 * to those of the key's subscribed queries, then to the cache's.
 */
export interface MutateOptions<T, R> extends WriteOptions<T> {
  /**
   * The data as it will be if the write succeeds. The key's queries show it at once; the cache never
   * holds it. It must be pure, as it may be called again, and is skipped while the key has no data.
   */
  optimistic?: (current: T) => T
  /**
   * The value to store, given the write's result and the confirmed data in memory. Default, or if it
   * returns `undefined`: the key is expired, and so reloaded. That is also done, without calling it,
   * when another mutation, write or load of the key came in between, or its data was out of date.
   */
  commit?: (result: R, current: T | undefined) => T | undefined
}

/**
 * Calls `write` at once, shows `options.optimistic` meanwhile, and brings `key` up to date afterwards.
 * If `write` fails, only its own change is rolled back, and the result rejects. Of an Observable the
 * first value counts, and one that ends with none gives `undefined`. Nest calls to change several keys.
 */
export async function mutate<T, R = T>(
  cache: Cache,
  key: CacheKey,
  write: () => Source<R>,
  options: MutateOptions<T, R> = {},
): Promise<R> {
  checkCache('mutate', cache)
  checkOptions('mutate', options, [...WRITE_OPTIONS, 'optimistic', 'commit'])
  const { optimistic, commit } = options
  checkFunction('mutate', 'write', write)
  if (optimistic !== undefined) checkFunction('mutate', 'optimistic', optimistic)
  if (commit !== undefined) checkFunction('mutate', 'commit', commit)
  const own = pickWriteOptions('mutate', options)
  const view = KeyView.of<T>(cache, key)
  const { live } = view
  // The queries whose options count may leave before the write ends, or arrive after it begins.
  const early = view.writeOptions(own)
  const mutation = view.begin(optimistic)

  let accepted = false
  try {
    const result = (await firstValueFrom(toObservable(write()), { defaultValue: undefined })) as R
    accepted = true
    let stored = false
    try {
      // Responses do not tell in which order the origin applied writes, so only a lone one is stored.
      const alone = !mutation.overlapped && live.writes === mutation.writes
      const value = alone && !live.outdated ? commit?.(result, live.data?.value) : undefined
      if (value !== undefined) {
        // A write that was on its way to the shared tier is only heard of afterwards.
        const check = (): boolean => (stored = live.writes === mutation.writes + 1)
        await cache.set(key, value, view.writeOptions(early)).then(check, ignoreOutage)
      }
    } finally {
      if (!stored) await cache.expire(key).catch(ignoreOutage)
    }
    return result
  } finally {
    view.end(mutation, accepted)
  }
}

/** The origin has taken the write, so it has not failed. The cache reports its own outage. */
function ignoreOutage(error: unknown): void {
  const code = (error as { code?: unknown } | undefined)?.code
  if (code !== 'UNAVAILABLE' && code !== 'CLOSED') throw error
}
