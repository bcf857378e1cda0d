import { type Cache, type CacheKey, type LoadContext, startTimer } from '@stowage/core'
import type { Source } from '../source'
import { firstValue } from './first-value'
import type { QuerySettings } from './query-options'
import { Reading, readMemory, readTiers } from './reading'

/** One call of `query`. */
export interface Definition<T> extends QuerySettings<T> {
  readonly loader: (key: CacheKey, context: LoadContext) => Source<T>
}

export type Outcome<T> = Reading<T> | { readonly error: unknown }

/** What a load is for, and whom it answers. */
interface LoadRequest<T> {
  readonly cache: Cache
  readonly key: CacheKey
  readonly definition: Definition<T>
  readonly tags: readonly string[]
  /** Called once, never synchronously, and not after `cancel`. */
  readonly done: (outcome: Outcome<T>) => void
}

/**
 * One load for a query, with its retries. Unless it is forced past a fresh entry, it reads
 * cache-first, and so shares the load of any other caller, tab or server.
 */
export class Load<T> {
  forced: boolean
  /** Whether it is waiting to retry. */
  resting = false
  /** Whether it has its result, and is about to look at what the cache holds. */
  concluding = false
  /** Set by its owner when any load of the key is stored: the cache's value is then the one to show. */
  sawStore = false
  readonly #request: LoadRequest<T>
  readonly #controller = new AbortController()
  #cancelRetry: (() => void) | undefined

  constructor(request: LoadRequest<T>, forced: boolean) {
    this.#request = request
    this.forced = forced
  }

  cancel(): void {
    this.#cancelRetry?.()
    this.#controller.abort()
  }

  async attempt(failures = 0): Promise<void> {
    const { cache, key, definition, done } = this.#request
    const { signal } = this.#controller
    this.resting = this.sawStore = this.concluding = false
    const { outcome, ran } = await this.#ask()
    this.concluding = true

    let held: Reading<T> | undefined
    const stored = this.sawStore
    for (let look = stored || !ran; look && !signal.aborted; look = this.sawStore) {
      this.sawStore = false
      held = readMemory<T>(cache, key) ?? (await readTiers<T>(cache, key, definition.validate))
    }
    if (signal.aborted) return

    if ('error' in outcome) {
      return stored && held?.freshFor ? done(held) : this.#retry(failures + 1, outcome.error, ran)
    }
    // Another caller's load failed, and the cache covered for it with a stale entry.
    if (!ran && !stored && !this.forced && held?.freshFor === 0) {
      this.forced = true
      return this.attempt(failures)
    }
    done(held ?? outcome)
  }

  /** Reads through the cache, and says whether it was this query's loader that ran. */
  async #ask(): Promise<{ outcome: Outcome<T>; ran: boolean }> {
    const { cache, key, definition, tags } = this.#request
    let loaderSignal: AbortSignal | undefined
    let failure: { error: unknown } | undefined
    const loader = async (_: CacheKey, context: LoadContext): Promise<T> => {
      const { signal } = context
      loaderSignal = signal
      try {
        const value = await firstValue(definition.loader(key, context), signal)
        this.concluding ||= !signal.aborted
        return value
      } catch (error) {
        failure = { error }
        throw error
      }
    }
    try {
      const value = await cache.getOrLoad(key, loader, {
        ...definition.write,
        tags,
        validate: definition.validate,
        timeout: definition.timeout,
        strategy: this.forced ? 'reload' : 'cache-first',
        signal: this.#controller.signal,
        softTimeout: Infinity,
        refreshAhead: 0,
      })
      // Cache-first serves a stale entry in place of a failure or a timeout, but a query shows both.
      if (loaderSignal?.aborted) failure = { error: loaderSignal.reason }
      return { outcome: failure ?? new Reading(value, Infinity), ran: !!loaderSignal }
    } catch (error) {
      return { outcome: { error }, ran: !!loaderSignal }
    }
  }

  #retry(failures: number, error: unknown, ran: boolean): void {
    const { definition, done } = this.#request
    const code = (error as { code?: unknown } | undefined)?.code
    if (!ran && (code === 'INVALID_ARGUMENT' || code === 'CLOSED')) return done({ error })
    let delay: number | undefined
    try {
      delay = definition.backOff(failures, error)
    } catch (thrown) {
      return done({ error: thrown })
    }
    if (this.#controller.signal.aborted) return
    if (delay === undefined) return done({ error })
    this.concluding = false
    this.resting = true
    this.#cancelRetry = startTimer(delay, () => void this.attempt(failures), true)
  }
}
