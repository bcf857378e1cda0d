import {
  attempt,
  type BreakerState,
  type CacheEvents,
  type CacheKey,
  invalid,
  type RemovalCause,
  type Scoped,
} from '@stowage/core'
import { decode, type Id, type Scope } from './scope'

interface Subscription {
  readonly path: readonly string[]
  readonly listener: (event: never) => unknown
}

type ErrorHandler = ((error: unknown) => unknown) | undefined

const startsWith = (path: readonly string[], start: readonly string[]): boolean =>
  start.every((name, i) => path[i] === name)

/** `event` as a listener in the namespace `path` hears it, or `undefined` if it does not. */
function relative(event: Partial<Scoped>, path: readonly string[]): object | undefined {
  const { namespace } = event
  if (!namespace || !path.length) return event
  // A tag deletion or a clear reaches down into the namespaces below it.
  const fromAbove = 'type' in event && !('key' in event) && startsWith(path, namespace)
  if (!fromAbove && !startsWith(namespace, path)) return undefined
  return { ...event, namespace: namespace.slice(path.length) }
}

/** Counts what a cache does and tells its listeners. Nothing that a listener throws gets out. */
export class Reporter {
  readonly counts = {
    memoryHits: 0,
    sharedHits: 0,
    misses: 0,
    staleServes: 0,
    loads: 0,
    loadFailures: 0,
    loadTime: 0,
    evictions: 0,
    errors: 0,
  }
  breaker: BreakerState = 'closed'
  /** While this is false, a hit need only be counted. */
  hearsHits = false
  readonly #onError: ErrorHandler
  // Each list is replaced, never changed, so a listener may subscribe or leave during an event.
  readonly #subscriptions: Record<keyof CacheEvents, readonly Subscription[]> = {
    hit: [],
    miss: [],
    stale: [],
    load: [],
    change: [],
    remove: [],
    error: [],
    breaker: [],
    link: [],
  }

  constructor(onError: ErrorHandler) {
    this.#onError = onError
  }

  on(name: keyof CacheEvents, { path }: Scope, listener: (event: never) => void): () => void {
    const all = this.#subscriptions
    if (!Object.hasOwn(all, name)) {
      throw invalid('Cache', 'event', `one of ${Object.keys(all).join(', ')}`, name)
    }
    const subscription = { path, listener }
    const keep = (list: readonly Subscription[]): void => {
      all[name] = list
      this.hearsHits = this.hears('hit')
    }
    keep([...all[name], subscription])
    return () => keep(all[name].filter((other) => other !== subscription))
  }

  /** Whether an event is worth building. */
  hears(name: keyof CacheEvents): boolean {
    return this.#subscriptions[name].length > 0
  }

  emit<E extends keyof CacheEvents>(name: E, event: CacheEvents[E]): void {
    for (const { path, listener } of this.#subscriptions[name]) {
      const heard = relative(event as Partial<Scoped>, path)
      if (!heard) continue
      // Reporting an error listener's own failure would call it again.
      if (name === 'error') attempt(() => listener(heard as never))
      else this.guard(() => listener(heard as never))
    }
  }

  /** Runs `act`, and reports its failure. */
  guard(act: () => unknown): void {
    attempt(act, (error) => this.error(error))
  }

  error(error: unknown, onError: ErrorHandler = this.#onError): void {
    this.counts.errors++
    attempt(() => onError?.(error))
    this.emit('error', { error })
  }

  hit(scope: Scope, key: CacheKey, tier: 'memory' | 'shared'): void {
    if (tier === 'memory') this.counts.memoryHits++
    else this.counts.sharedHits++
    if (this.hearsHits) this.emit('hit', { namespace: scope.path, key, tier })
  }

  miss(scope: Scope, key: CacheKey): void {
    this.counts.misses++
    if (this.hears('miss')) this.emit('miss', { namespace: scope.path, key })
  }

  stale(scope: Scope, key: CacheKey): void {
    this.counts.staleServes++
    this.emit('stale', { namespace: scope.path, key })
  }

  removed(id: Id, cause: RemovalCause): void {
    if (cause === 'evicted') this.counts.evictions++
    if (!this.hears('remove')) return
    const { namespace, key } = decode(id)
    this.emit('remove', { namespace, key, cause })
  }
}
