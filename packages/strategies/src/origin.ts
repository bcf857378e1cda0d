import {
  abortable,
  type CacheKey,
  type Clock,
  type LoadContext,
  type Loader,
  type LoadInfo,
  type LoadInterceptor,
} from '@stowage/core'
import type { Reporter } from './reporter'
import type { Scope } from './scope'

/** One key's need for a value. */
export interface Demand {
  readonly key: CacheKey
  readonly background: boolean
  /** Whether its signal can ever abort. Making a signal is slow, so it is read only if so. */
  readonly mayAbort: boolean
  readonly signal: AbortSignal
}

/** Where one read gets its value: a loader, or a place in a batch. */
export interface Source {
  load(demand: Demand): Promise<unknown>
  /** Says that `load` will not be called soon, so that a batch need not wait. Safe to repeat. */
  pass(): void
}

/** Calls users' loaders, inside the interceptors, and reports each call. */
export class Origin {
  readonly #interceptors = new Set<{ readonly intercept: LoadInterceptor }>()
  readonly #reporter: Reporter
  readonly #clock: Clock

  constructor(reporter: Reporter, clock: Clock) {
    this.#reporter = reporter
    this.#clock = clock
  }

  intercept(intercept: LoadInterceptor): () => void {
    const registration = { intercept }
    this.#interceptors.add(registration)
    return () => void this.#interceptors.delete(registration)
  }

  /** The source for a loader of one key. */
  single(scope: Scope, loader: Loader<CacheKey, unknown>): Source {
    return {
      load: (demand) => {
        const { key, background } = demand
        const info = { namespace: scope.path, keys: [key], background }
        return this.call(info, demand, (context) => loader(key, context))
      },
      pass() {},
    }
  }

  async call<T>(
    info: LoadInfo,
    abort: Pick<Demand, 'mayAbort' | 'signal'>,
    loader: (context: LoadContext) => T | PromiseLike<T>,
  ): Promise<T> {
    const context = {
      get signal() {
        return abort.signal
      },
    }
    const invoke = async (): Promise<T> => loader(context)
    // A loader that ignores its signal is over, for the counts and the interceptors, all the same.
    let load = abort.mayAbort ? () => abortable(invoke(), abort.signal) : invoke
    for (const { intercept } of this.#interceptors) {
      const inner = load
      load = () => intercept(info, inner)
    }

    const start = this.#clock.now()
    this.#reporter.counts.loads++
    try {
      const value = await load()
      this.#finish(info, start, { ok: true })
      return value
    } catch (error) {
      this.#finish(info, start, { ok: false, error })
      throw error
    }
  }

  #finish(info: LoadInfo, start: number, outcome: { ok: boolean; error?: unknown }): void {
    const reporter = this.#reporter
    const duration = Math.max(this.#clock.now() - start, 0)
    reporter.counts.loadTime += duration
    if (!outcome.ok) reporter.counts.loadFailures++
    if (reporter.hears('load')) reporter.emit('load', { ...info, duration, ...outcome })
  }
}
