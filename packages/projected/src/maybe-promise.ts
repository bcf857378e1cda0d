/** A value that may be missing. */
export type Maybe<T> = T | undefined

/** A value, or a native promise of one. `await` takes both; `instanceof Promise` tells them apart. */
export type MaybePromise<T> = T | Promise<T>

/** Applies `next` to `value`: at once, or after it resolves if it is a promise. */
export function maybeThen<T, R>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<R>,
): MaybePromise<R> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** Handles the rejection of `value` if it is a promise. Any other value is returned as it is. */
export function maybeCatch<T, R = T>(
  value: MaybePromise<T>,
  recover: (error: unknown) => MaybePromise<R>,
): MaybePromise<T | R> {
  return value instanceof Promise ? value.catch(recover) : value
}
