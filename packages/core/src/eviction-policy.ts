import type { Clock } from './clock'

/**
 * Chooses which entry a full store gives up. It holds no state, so one value can serve many stores:
 * each calls `create` for an {@link Evictor} of its own, and calls it again when it starts afresh.
 */
export interface EvictionPolicy<K = unknown, V = unknown> {
  readonly create: (store: StoreView<K, V>) => Evictor
}

/**
 * The state of a policy within one store, which names each entry by its slot: a small integer from 1
 * up, reused once the entry has gone. No method may throw or call the store.
 */
export interface Evictor {
  /** Every slot is below `slots` until the next call. It comes before the first `add`. */
  grow?(slots: number): void
  /** A new entry was stored. Room was made first, so an entry is never its own victim. */
  add(slot: number): void
  /** The entry was read by `get`, or overwritten. */
  touch(slot: number): void
  /** The entry was deleted or expired. It is not called for the result of `evict`. */
  remove(slot: number): void
  /** Picks the next victim, forgets it and returns its slot. It is never called with none to pick. */
  evict(): number
}

/** What a policy may ask its store, about any entry from its `add` to its `remove` or `evict`. */
export interface StoreView<K = unknown, V = unknown> {
  readonly clock: Clock
  key(slot: number): K
  value(slot: number): V
  /** 1 in a store without `weigh`. */
  weight(slot: number): number
  /**
   * A well-mixed hash of the key, from 0 to 2^30 - 1, by which to know it again without keeping it
   * alive. It is a hint: two keys may share one, and on rare occasions the store changes them all.
   */
  fingerprint(slot: number): number
}
