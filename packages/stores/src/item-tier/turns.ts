const ignore = (): void => {}

/**
 * Puts work in the order of its calls. Work on one key waits for earlier work on that key; work on
 * all keys and work on single keys wait for each other. Anything else runs side by side.
 */
export class Turns {
  readonly #lastOfKey = new Map<string, Promise<void>>()
  #singles: Promise<void> = Promise.resolve()
  #wholes: Promise<void> = Promise.resolve()

  /** Runs `work` in the turn of `key`, or with `undefined`, of all keys. */
  take<T>(key: string | undefined, work: () => Promise<T>): Promise<T> {
    const earlier =
      key === undefined ? this.#singles : Promise.all([this.#wholes, this.#lastOfKey.get(key)])
    const result = earlier.then(work)
    const done = result.then(ignore, ignore)
    if (key === undefined) {
      this.#wholes = this.#wholes.then(() => done)
    } else {
      this.#singles = this.#singles.then(() => done)
      this.#lastOfKey.set(key, done)
      void done.then(() => this.#lastOfKey.get(key) === done && this.#lastOfKey.delete(key))
    }
    return result
  }

  /** Resolves once all the work given so far has settled. */
  async idle(): Promise<void> {
    await Promise.all([this.#singles, this.#wholes])
  }
}
