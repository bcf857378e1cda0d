import { from, isObservable, type Observable, of } from 'rxjs'

/** A value, or a promise or stream of it. An array or a string is one value. */
export type Source<T> = Observable<T> | PromiseLike<T> | T

export function isAsync<T>(source: Source<T>): source is Observable<T> | PromiseLike<T> {
  return isObservable(source) || typeof (source as PromiseLike<T> | null)?.then === 'function'
}

export function toObservable<T>(source: Source<T>): Observable<T> {
  return isAsync(source) ? from(source) : of(source)
}
