import type { LoadContext } from '@stowage/core'
import type { Maybe, MaybePromise } from './maybe-promise'
import type { Protect } from './protect'

/** Values by key, held or loaded on demand. Each of the three classes is a front for one. */
export interface Source<K, V> {
  /** What is held. Unless `quiet`, this counts as a use. */
  held(key: K, quiet?: boolean): Maybe<V>
  /** What is held, or else a promise from the key's one load. */
  get(key: K, signal?: AbortSignal): MaybePromise<V>
  /** Like `get` for each key, with no signal, and with one promise in all. */
  getMany?(keys: readonly K[]): MaybePromise<V[]>
  /** Loads a key whose `held` value was missing or is of no use, joining any load under way. */
  load(key: K, signal?: AbortSignal): Promise<V>
  /** Overtakes an ordinary load, but joins another refresh that no write has overtaken. */
  refresh(key: K): Promise<V>
  delete(key: K): MaybePromise<void>
  clear(): MaybePromise<void>
}

/** Where a source's values come from. */
export interface Origin<K, V> {
  /** Answers with one value for each of `keys`, which are distinct, in their order. */
  fetch(keys: K[], context: LoadContext): Promise<readonly V[]>
  /** How many milliseconds a batch stays open. */
  delay: number
  /** A batch of this many keys leaves at once. */
  maxChunkSize: number
  /** Applied to each value on its way out, also to those that others put in a cache. */
  protect: Protect
  /** Whether `undefined` is a value to remember, rather than a key to ask for again. */
  keepsUndefined?: boolean
}
