import { type BatchLoader, type CacheKey, invalid } from '@stowage/core'
import type { Demand, Origin, Source } from './origin'
import type { Scope } from './scope'

interface Order {
  readonly demand: Demand
  readonly resolve: (value: unknown) => void
  readonly reject: (error: unknown) => void
}

/** A signal that aborts once all of the demands' signals have. */
function allAborted(demands: readonly Demand[]): AbortSignal {
  const controller = new AbortController()
  if (!demands.every(({ mayAbort }) => mayAbort)) return controller.signal
  let left = demands.length
  for (const { flight } of demands) {
    const { signal } = flight
    const leave = (): void => void (--left || controller.abort(signal.reason))
    if (signal.aborted) leave()
    else signal.addEventListener('abort', leave)
  }
  return controller.signal
}

/**
 * One `getOrLoadMany` call. Each key is read as if alone, through a source from here, and the loader
 * is called once every key has either asked for a load or passed.
 *
 * A key that waits for another process passes, so two overlapping batches cannot wait for each other.
 * If that process fails, the key comes back and goes in a further call.
 */
export class Batch {
  readonly #origin: Origin
  readonly #scope: Scope
  readonly #loader: BatchLoader<CacheKey, unknown>
  #orders: Order[] = []
  /** The sources yet to ask or pass, plus one until {@link Batch.seal}. */
  #undecided = 1

  constructor(origin: Origin, scope: Scope, loader: BatchLoader<CacheKey, unknown>) {
    this.#origin = origin
    this.#scope = scope
    this.#loader = loader
  }

  source(): Source {
    let decided = false
    this.#undecided++
    const pass = (): void => {
      if (decided) return
      decided = true
      this.#decide()
    }
    const load = (demand: Demand): Promise<unknown> =>
      new Promise((resolve, reject) => {
        this.#orders.push({ demand, resolve, reject })
        if (!decided) pass()
        else if (!this.#undecided) void Promise.resolve().then(() => this.#dispatch())
      })
    return { load, pass }
  }

  /** Says that there will be no more sources. */
  seal(): void {
    this.#decide()
  }

  #decide(): void {
    if (--this.#undecided === 0) void this.#dispatch()
  }

  async #dispatch(): Promise<void> {
    const orders = this.#orders
    if (!orders.length) return
    this.#orders = []
    const demands = orders.map(({ demand }) => demand)
    const keys = demands.map(({ read }) => read.key)
    const background = demands.every((demand) => demand.background)
    const info = { namespace: this.#scope.path, keys, background }
    try {
      const signal = allAborted(demands)
      signal.throwIfAborted()
      const abort = { mayAbort: true, flight: { signal } }
      const values = await this.#origin.call(info, abort, async (context) => {
        const result = await this.#loader([...keys], context)
        if (typeof result?.get === 'function') return result
        throw invalid('getOrLoadMany', "the loader's result", 'a Map', result, 'INVALID_RESULT')
      })
      for (const { demand, resolve } of orders) resolve(values.get(demand.read.key))
    } catch (error) {
      for (const { reject } of orders) reject(error)
    }
  }
}
