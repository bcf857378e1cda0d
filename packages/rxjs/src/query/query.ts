import { type Cache, type CacheKey, checkFunction, invalid, type LoadContext } from '@stowage/core'
import {
  distinctUntilChanged,
  isObservable,
  map,
  Observable,
  of,
  type OperatorFunction,
  type Subscriber,
  switchMap,
} from 'rxjs'
import type { Source } from '../source'
import { checkCache, KeyView, type Viewer } from './key-view'
import type { Definition } from './load'
import { onPageEvent } from './page-events'
import { type QueryOptions, toSettings } from './query-options'
import { IDLE, isSameState, type QueryState } from './query-state'

/**
 * A live view of `key`: it emits at once, loads what the cache lacks, shows each later write, and
 * reloads when the key or one of its tags is invalidated, by anyone. A failed load is a state, so the
 * stream stays open. All subscribers of a key share one load, which is aborted when the last leaves.
 *
 * `key` may be a stream, in which `null` and `undefined` mean that there is nothing to load yet. Of an
 * Observable from `loader`, the first value counts.
 */
export function query<T, K extends CacheKey = string>(
  cache: Cache,
  key: K | Observable<K | null | undefined>,
  loader: (key: K, context: LoadContext) => Source<T>,
  options: QueryOptions<NoInfer<T>> = {},
): Observable<QueryState<T>> {
  checkCache('query', cache)
  checkFunction('query', 'loader', loader)
  const definition = { ...toSettings(options), loader } as Definition<T>
  const view = (current: CacheKey | null | undefined): Observable<QueryState<T>> =>
    current == null
      ? of(IDLE)
      : new Observable((subscriber) => subscribe(cache, current, definition, subscriber))

  if (!isObservable(key)) {
    if (typeof key === 'string' || typeof key === 'number') return view(key)
    throw invalid('query', 'key', 'a string, a number or an Observable', key)
  }
  return new Observable<QueryState<T>>((subscriber) => {
    const states = startWithNoKey(key).pipe(distinctUntilChanged(Object.is), switchMap(view))
    return (definition.keepPrevious ? states.pipe(keepPrevious()) : states).subscribe(subscriber)
  }).pipe(distinctUntilChanged(isSameState))
}

function subscribe<T>(
  cache: Cache,
  key: CacheKey,
  definition: Definition<T>,
  subscriber: Subscriber<QueryState<T>>,
): void {
  let view: KeyView<T>
  try {
    view = KeyView.of(cache, key)
  } catch (error) {
    return subscriber.next({ ...IDLE, status: 'error', error })
  }
  const { live } = view
  const oldest = live.withdrawals
  let last: QueryState<T> | undefined
  let joining = true
  const viewer: Viewer<T> = {
    definition,
    next(snapshot) {
      if (joining) return
      const shown = snapshot.stateFor(oldest)
      if (!last || !isSameState(last, shown)) subscriber.next((last = shown))
    },
  }
  try {
    view.join(viewer)
  } catch (error) {
    view.leave(viewer)
    return subscriber.next({ ...IDLE, status: 'error', error })
  }
  subscriber.add(() => view.leave(viewer))

  const { onFocus, onReconnect, trigger } = definition
  if (onFocus || onReconnect) {
    subscriber.add(
      onPageEvent((event) => {
        live.revalidate(event === 'focus' ? onFocus : onReconnect)
        view.changed()
      }),
    )
  }
  // What a trigger replays on subscription is the past, not a request.
  const next = (): void => (joining ? undefined : live.reload(true))
  subscriber.add(trigger?.subscribe({ next, error: (error) => subscriber.error(error) }))
  joining = false
  viewer.next(view.snapshot)
}

/** Emits `undefined` first if `keys` has nothing to say at once. */
function startWithNoKey<K>(keys: Observable<K>): Observable<K | undefined> {
  return new Observable((subscriber) => {
    let spoke = false
    keys.pipe(map((key) => ((spoke = true), key))).subscribe(subscriber)
    if (!spoke) subscriber.next(undefined)
  })
}

/** Fills each wait for a new key's data with the data shown last. It is for one subscription. */
function keepPrevious<T>(): OperatorFunction<QueryState<T>, QueryState<T>> {
  let kept: QueryState<T> | undefined
  return map((state) => {
    if (state === IDLE || state.status !== 'pending') {
      kept = state.data === undefined ? undefined : state
      return state
    }
    if (!kept) return state
    const { data, optimistic } = kept
    return { ...state, status: 'success', data: data as T, optimistic, stale: true, previous: true }
  })
}
