import { invalid } from '@stowage/core'
import type { CacheItem } from './cache-item'

/** What a container puts in its storage for one key. */
export interface StoredItem<V = unknown> {
  item: CacheItem<V>
  /** The item's value. The entry is set again when that changes. */
  value: V
}

/** Where a container keeps its items. It is synchronous, and returns the objects that it was given. */
export interface Storage<T = StoredItem> {
  get(key: string): T | null | undefined
  set(key: string, item: T): unknown
  del(key: string): unknown
  keys(): Iterable<string>
}

/** The default storage. It has no bound. */
export class MemoryStorage<T = StoredItem> implements Storage<T> {
  readonly #items = new Map<string, T>()

  /** The item, or `null`. */
  get(key: string): T | null {
    return this.#items.get(key) ?? null
  }

  has(key: string): boolean {
    return this.#items.has(key)
  }

  set(key: string, item: T): void {
    this.#items.set(key, item)
  }

  del(key: string): void {
    this.#items.delete(key)
  }

  keys(): string[] {
    return [...this.#items.keys()]
  }
}

export type StorageOption<T> = 'memory' | Storage<T> | (new () => Storage<T>)

export function openStorage<T>(option: StorageOption<T>): Storage<T> {
  if (option === 'memory') return new MemoryStorage()
  const storage = typeof option === 'function' ? new option() : option
  const methods = ['get', 'set', 'del', 'keys'] as const
  if (methods.every((name) => typeof storage?.[name] === 'function')) return storage
  throw invalid('Container', 'storage', "'memory', or have get, set, del and keys", option)
}
