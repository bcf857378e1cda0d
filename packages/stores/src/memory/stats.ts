/** Counts since a `MemoryStore` was created, and its state now. */
export interface MemoryStoreStats {
  /** Calls of `get` that found an entry. `peek` and `has` are not counted. */
  readonly hits: number
  readonly misses: number
  /** `hits / (hits + misses)`, or 0 before the first `get`. */
  readonly hitRatio: number
  readonly evictions: number
  readonly expirations: number
  /** How often `onRemove` has thrown or rejected. */
  readonly errors: number
  readonly size: number
  /** The total weight. Without `weigh`, it equals `size`. */
  readonly weight: number
}
