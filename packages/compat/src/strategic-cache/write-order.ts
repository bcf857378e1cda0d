import { isThenable } from '../thenable'

/** Stands for every key, as `flush` writes to them all. */
export const ALL_KEYS = /* @__PURE__ */ Symbol('all keys')

type Target = string | typeof ALL_KEYS

/** Keeps an asynchronous store from applying the writes to one key in another order than they were made. */
export class WriteOrder {
  readonly #last = new Map<Target, Promise<unknown>>()

  /** The writes to `target` that have yet to settle. They never reject. */
  pending(target: Target): Promise<unknown>[] {
    if (target === ALL_KEYS) return [...this.#last.values()]
    return [this.#last.get(target), this.#last.get(ALL_KEYS)].filter((write) => !!write)
  }

  /** Calls `write`, at once if nothing is pending. If it is asynchronous, `after` runs when it settles. */
  run(target: Target, write: () => unknown, after?: () => void): unknown {
    const earlier = this.pending(target)
    const result = earlier.length ? Promise.all(earlier).then(write) : write()
    if (!isThenable(result)) return result
    const promise = Promise.resolve(result)
    const finish = (): void => {
      if (this.#last.get(target) === done) this.#last.delete(target)
      after?.()
    }
    const done = promise.then(finish, finish)
    this.#last.set(target, done)
    return promise
  }
}
