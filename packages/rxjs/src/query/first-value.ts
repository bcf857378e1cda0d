import { StowageError } from '@stowage/core'
import { firstValueFrom, fromEvent, isObservable, takeUntil, throwIfEmpty } from 'rxjs'
import type { Source } from '../source'

/** What a cache's loader returns for `source`. An Observable is unsubscribed when `signal` aborts. */
export function firstValue<T>(source: Source<T>, signal: AbortSignal): T | PromiseLike<T> {
  if (!isObservable(source)) return source
  signal.throwIfAborted()
  const empty = (): unknown =>
    signal.aborted
      ? signal.reason
      : new StowageError('INVALID_RESULT', "query: the loader's Observable ended with no value.")
  return firstValueFrom(source.pipe(takeUntil(fromEvent(signal, 'abort')), throwIfEmpty(empty)))
}
