import {
  checkOptions,
  type Duration,
  invalid,
  type LoadOptions,
  toMilliseconds,
  type WriteOptions,
} from '@stowage/core'
import { isObservable, type Observable, share } from 'rxjs'

/** `true` reloads data that is stale, missing or failed; `'always'` reloads fresh data too. */
export type ReloadMode = boolean | 'always'

/** The options of `query`. Those that it shares with `getOrLoad` default to the cache's. */
export interface QueryOptions<T>
  extends WriteOptions<T>, Pick<LoadOptions<T>, 'validate' | 'timeout'> {
  /** How many times to retry a failed load, or whether to, given the failures so far. Default 0. */
  retry?: number | ((failures: number, error: unknown) => boolean)
  /** The wait before a retry. Default: 1 s, doubling up to 30 s. */
  retryDelay?: Duration | ((failures: number, error: unknown) => Duration)
  /** Default `true`: if stale. `'always'` shows what is held and checks it. With no data, it loads. */
  reloadOnSubscribe?: ReloadMode
  /** When the page becomes visible or its window is focused. Default `true`: if stale or failed. */
  reloadOnFocus?: ReloadMode
  /** When the browser goes online. Default `true`: if stale or failed. */
  reloadOnReconnect?: ReloadMode
  /** Reloads this long after each load ends, fresh or not. Above 0. Default `Infinity`: never. */
  reloadInterval?: Duration
  /** Reloads at each emission, fresh or not, in place of any load under way. */
  reloadOn?: Observable<unknown>
  /** When the key changes, shows the last key's data until there is some. Default false. */
  keepPreviousData?: boolean
}

/** A query's options, checked and with their defaults. */
export interface QuerySettings<T> {
  /** Left for the cache to check. */
  readonly write: WriteOptions<T>
  readonly validate: QueryOptions<T>['validate']
  readonly timeout: QueryOptions<T>['timeout']
  /** The milliseconds before the next attempt, or `undefined` to give up. */
  readonly backOff: (failures: number, error: unknown) => number | undefined
  readonly onSubscribe: ReloadMode
  readonly onFocus: ReloadMode
  readonly onReconnect: ReloadMode
  readonly interval: number
  readonly trigger: Observable<unknown> | undefined
  readonly keepPrevious: boolean
}

export const WRITE_OPTIONS: readonly (keyof WriteOptions)[] = [
  'ttl',
  'grace',
  'tags',
  'jitter',
  'notFoundTtl',
  'cacheable',
  'protection',
]

const OWN_OPTIONS: readonly (keyof QueryOptions<unknown>)[] = [
  'validate',
  'timeout',
  'retry',
  'retryDelay',
  'reloadOnSubscribe',
  'reloadOnFocus',
  'reloadOnReconnect',
  'reloadInterval',
  'reloadOn',
  'keepPreviousData',
]

/** The options in `options` that say how a value is stored, without those that are `undefined`. */
export function pickWriteOptions<T>(owner: string, options: WriteOptions<T>): WriteOptions<T> {
  const { tags = [] } = options
  if (!Array.isArray(tags) || tags.some((tag) => typeof tag !== 'string')) {
    throw invalid(owner, 'tags', 'an array of strings', tags)
  }
  const given = WRITE_OPTIONS.filter((name) => options[name] !== undefined)
  return Object.fromEntries(given.map((name) => [name, options[name]]))
}

function doubling(failures: number): number {
  return Math.min(500 * 2 ** failures, 30_000)
}

function toBackOff({
  retry = 0,
  retryDelay = doubling,
}: Pick<QueryOptions<unknown>, 'retry' | 'retryDelay'>): QuerySettings<unknown>['backOff'] {
  const isCount = retry === Infinity || (Number.isInteger(retry) && (retry as number) >= 0)
  if (!isCount && typeof retry !== 'function') {
    throw invalid('query', 'retry', 'a whole number, Infinity or a function', retry)
  }
  if (typeof retryDelay !== 'function') toMilliseconds(retryDelay, 'query', 'retryDelay')
  return (failures, error) => {
    if (typeof retry === 'function' ? !retry(failures, error) : failures > retry) return undefined
    const delay = typeof retryDelay === 'function' ? retryDelay(failures, error) : retryDelay
    return toMilliseconds(delay, 'query', 'retryDelay')
  }
}

function toMode(name: string, mode: ReloadMode = true): ReloadMode {
  if (typeof mode === 'boolean' || mode === 'always') return mode
  throw invalid('query', name, "true, false or 'always'", mode)
}

export function toSettings<T>(options: QueryOptions<T>): QuerySettings<T> {
  checkOptions('query', options, [...WRITE_OPTIONS, ...OWN_OPTIONS])
  const { reloadOn, reloadInterval = Infinity } = options
  const interval = toMilliseconds(reloadInterval, 'query', 'reloadInterval')
  if (interval <= 0) throw invalid('query', 'reloadInterval', 'above 0', reloadInterval)
  if (reloadOn !== undefined && !isObservable(reloadOn)) {
    throw invalid('query', 'reloadOn', 'an Observable', reloadOn)
  }
  return {
    write: pickWriteOptions('query', options),
    validate: options.validate,
    timeout: options.timeout,
    backOff: toBackOff(options),
    onSubscribe: toMode('reloadOnSubscribe', options.reloadOnSubscribe),
    onFocus: toMode('reloadOnFocus', options.reloadOnFocus),
    onReconnect: toMode('reloadOnReconnect', options.reloadOnReconnect),
    interval,
    // Shared, so that a cold trigger such as `interval` fires once for all subscribers.
    trigger: reloadOn?.pipe(share()),
    keepPrevious: !!options.keepPreviousData,
  }
}
