import { attempt, type RemovalCause } from '@stowage/core'

type Listener<K, V> = (key: K, value: V, cause: RemovalCause) => unknown

/** Holds removals back until the store is consistent, then reports them in order, one at a time. */
export class RemovalQueue<K, V> {
  /** How often the listener has failed. */
  errors = 0
  readonly #listener: Listener<K, V>
  readonly #onError: ((error: unknown) => unknown) | undefined
  #pending: Parameters<Listener<K, V>>[] = []
  #flushing = false

  constructor(listener: Listener<K, V>, onError?: (error: unknown) => unknown) {
    this.#listener = listener
    this.#onError = onError
  }

  add(key: K, value: V, cause: RemovalCause): void {
    this.#pending.push([key, value, cause])
  }

  /** Removals that the listener causes wait their turn, so the stack stays flat. */
  flush(): void {
    if (this.#flushing || !this.#pending.length) return
    this.#flushing = true
    const listener = this.#listener
    for (const [key, value, cause] of this.#pending) {
      attempt(() => listener(key, value, cause), this.#report)
    }
    this.#pending = []
    this.#flushing = false
  }

  readonly #report = (error: unknown): void => {
    this.errors++
    attempt(() => this.#onError?.(error))
  }
}
