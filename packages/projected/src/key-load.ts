import type { Batch } from './batch'
import type { Maybe } from './maybe-promise'

/** One key's record in the table of flights. It is thin: the loader's signal is its batch's. */
export interface KeyLoad<K, V> {
  /** Until the load has succeeded. */
  batch: Maybe<Batch<K, V>>
  /** Made for the first caller that asks for this key alone. Others wait for the batch. */
  promise: Maybe<Promise<V>>
  resolve: Maybe<(value: V | Promise<V>) => void>
  value: Maybe<V>
  /** How many wait for it, or `ABANDONED`. */
  callers: number
  isRefresh?: true
  failure?: { error: unknown }
}

/** The `callers` of a load that had some, all of whom have left. */
export const ABANDONED = -1

/** The promise that the callers of this key alone share. */
export function promiseOf<K, V>(load: KeyLoad<K, V>): Promise<V> {
  return (load.promise ??= new Promise((resolve) => (load.resolve = resolve)))
}

/** The outcome of a load whose batch is done. */
export function resultOf<V>({ value, failure }: Pick<KeyLoad<never, V>, 'value' | 'failure'>): V {
  if (failure) throw failure.error
  return value as V
}
