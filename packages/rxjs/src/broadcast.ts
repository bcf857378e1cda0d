export interface Listener<T> {
  next(value: T): void
  complete?(): void
}

/**
 * A set of observers that all hear values in the order sent. A Subject does not promise that: when
 * an observer sends a value, those after it hear the new value first and are left with the old one.
 * A Subject also takes linear time to remove an observer.
 */
export class Broadcast<T, O extends Listener<T> = Listener<T>> {
  readonly observers: Set<O> = new Set()
  readonly #queue: [T, O[]][] = []

  /** Reaches those who observe now, unless they leave first. */
  send(value: T): void {
    if (this.#queue.push([value, [...this.observers]]) > 1) return
    try {
      for (const [next, audience] of this.#queue) {
        for (const observer of audience) if (this.observers.has(observer)) observer.next(next)
      }
    } finally {
      this.#queue.length = 0
    }
  }

  complete(): void {
    for (const observer of [...this.observers]) observer.complete?.()
  }
}
