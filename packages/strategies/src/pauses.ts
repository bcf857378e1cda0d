import type { Clock } from '@stowage/core'
import { MemoryStore } from '@stowage/stores'
import type { Id } from './scope'

/** The keys whose loader failed less than `retryDelay` ago. It forgets some past 10,000 keys. */
export class Pauses {
  readonly #clock: Clock
  #keys: MemoryStore<Id, true> | undefined

  constructor(clock: Clock) {
    this.#clock = clock
  }

  begin(id: Id, retryDelay: number): void {
    if (!retryDelay) return
    this.#keys ??= new MemoryStore({ clock: this.#clock })
    this.#keys.set(id, true, { ttl: retryDelay })
  }

  has(id: Id): boolean {
    return this.#keys?.has(id) ?? false
  }

  end(id: Id): void {
    this.#keys?.delete(id)
  }

  clear(): void {
    this.#keys?.clear()
  }
}
