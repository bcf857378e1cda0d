import {
  abortable,
  type CacheKey,
  type Clock,
  type LoadContext,
  type Loader,
  type LoadInfo,
  type LoadInterceptor,
} from '@stowage/core'
import type { Read } from './read'
import type { Reporter } from './reporter'

/** How a call of a loader can be aborted. */
interface Abort {
  /** Whether the signal can ever abort. Making a signal is slow, so it is read only if so. */
  readonly mayAbort: boolean
  readonly flight: LoadContext
}

/** One key's need for a value. */
export interface Demand extends Abort {
  readonly read: Read
  readonly background: boolean
}

/** Where one read gets its value: a loader, or a place in a batch. */
export interface Source {
  load(demand: Demand): Promise<unknown>
  /** Says that `load` will not be called soon, so that a batch need not wait. Safe to repeat. */
  pass(): void
}

/** The source for a loader of one key. */
export class Single implements Source {
  readonly #origin: Origin
  readonly #loader: Loader<CacheKey, unknown>

  constructor(origin: Origin, loader: Loader<CacheKey, unknown>) {
    this.#origin = origin
    this.#loader = loader
  }

  load(demand: Demand): Promise<unknown> {
    const { read, background } = demand
    const info = { namespace: read.scope.path, keys: [read.key], background }
    const loader = this.#loader
    return this.#origin.call(info, demand, (context) => loader(read.key, context))
  }

  pass(): void {}
}

/**
 * What a loader is given. Its `signal` is an own property, so that a spread keeps it. All share one
 * getter: an object literal with a getter of its own would outlive two collections, with all it holds.
 */
class Context implements LoadContext {
  static readonly #SIGNAL = {
    enumerable: true,
    get(this: Context): AbortSignal {
      return this.#flight.signal
    },
  }
  declare readonly signal: AbortSignal
  readonly #flight: LoadContext

  constructor(flight: LoadContext) {
    this.#flight = flight
    Object.defineProperty(this, 'signal', Context.#SIGNAL)
  }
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

  async call<T>(
    info: LoadInfo,
    { mayAbort, flight }: Abort,
    loader: (context: LoadContext) => T | PromiseLike<T>,
  ): Promise<T> {
    const invoke = async (): Promise<T> => loader(new Context(flight))
    // A loader that ignores its signal is over, for the counts and the interceptors, all the same.
    let load = mayAbort ? () => abortable(invoke(), flight.signal) : invoke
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
