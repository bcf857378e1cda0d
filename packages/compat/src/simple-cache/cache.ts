import { checkFunction, invalid, systemClock } from '@stowage/core'
import { argumentsKey } from '@stowage/memoize'
import { checkObject } from '../checks'
import { isThenable } from '../thenable'

interface Options<A extends unknown[]> {
  /** Milliseconds from the call for which its result is served. Default one hour. 0 turns caching off. */
  ttl?: number
  /** Returns what identifies a call: one value, or an array of them. Default: all arguments. */
  convertArgFn?: (...args: A) => unknown
}

interface Entry<R> {
  timestamp: number
  cachedResult: R
}

/** A `Map`, or anything like one. */
interface Entries<R> {
  get(key: string): Entry<R> | undefined
  set(key: string, entry: Entry<R>): unknown
  has(key: string): boolean
  delete(key: string): unknown
  clear(): void
  readonly size: number
}

type Cached<F extends (...args: never[]) => unknown> = F & {
  /** Where results are kept. Replace it to forget them all, or to bound them. */
  cache: Entries<ReturnType<F>>
}

const OWNER = 'simple-cache'

/** Returns `fn` with a memory of its results. Concurrent calls share a promise; a rejection is not kept. */
export function cache<F extends (...args: never[]) => unknown>(
  fn: F,
  options: Options<Parameters<F>> = {},
): Cached<F> {
  checkObject(OWNER, 'options', options)
  const { ttl = 3_600_000, convertArgFn } = options
  checkFunction(OWNER, 'fn', fn)
  if (typeof ttl !== 'number' || !(ttl >= 0))
    throw invalid(OWNER, 'ttl', 'a number, 0 or more', ttl)
  if (convertArgFn !== undefined) checkFunction(OWNER, 'convertArgFn', convertArgFn)
  const own = new Map<string, Entry<unknown>>()
  let pruneAt = 0

  /** Walks the map at most once per ttl, so a call costs constant time on average. */
  function prune(now: number): void {
    if (now < pruneAt) return
    pruneAt = now + ttl
    for (const [key, { timestamp }] of own) if (now - timestamp >= ttl) own.delete(key)
  }

  function cached(this: unknown, ...args: Parameters<F>): unknown {
    if (!ttl) return fn.apply(this, args)
    const picked = convertArgFn ? convertArgFn.apply(this, args) : args
    const key = argumentsKey(Array.isArray(picked) ? picked : [picked])
    const entries = cached.cache
    const timestamp = systemClock.now()
    const held = entries.get(key)
    if (held && timestamp - held.timestamp < ttl) return held.cachedResult

    prune(timestamp)
    // A promise is stored at once and never again, so whatever the user does to `cache` later stands.
    const result = fn.apply(this, args)
    const cachedResult = isThenable(result) ? Promise.resolve(result) : result
    entries.set(key, { timestamp, cachedResult })
    if (!(cachedResult instanceof Promise)) return cachedResult
    cachedResult.catch(() => {
      if (entries.get(key)?.cachedResult === cachedResult) entries.delete(key)
    })
    return cachedResult
  }
  cached.cache = own as Entries<unknown>
  return cached as unknown as Cached<F>
}
