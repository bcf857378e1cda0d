import { MemorySharedStore } from '@stowage/stores/testing'
import { createCache } from '@stowage/strategies'
import { vi } from 'vitest'

/** Lets every promise settle, and moves the fake clock by `ms`. */
export const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

export function deferred<T>() {
  let resolve!: (value: T) => void
  let reject!: (error: unknown) => void
  const promise = new Promise<T>((yes, no) => ((resolve = yes), (reject = no)))
  return { promise, resolve, reject }
}

/** A loader whose calls the test settles by hand. */
export function origin() {
  const calls: (ReturnType<typeof deferred> & { key: unknown; signal: AbortSignal })[] = []
  return {
    calls,
    loader(key: unknown, { signal }: { signal: AbortSignal }) {
      calls.push({ ...deferred(), key, signal })
      return calls.at(-1)!.promise
    },
    /** Settles the latest call: an Error fails it. */
    async answer(result: unknown) {
      await tick()
      calls.at(-1)![result instanceof Error ? 'reject' : 'resolve'](result)
      await tick()
    },
  }
}

/** Every arrangement of tiers that can hold a value. */
export const layouts = [
  { name: 'memory', create: (options = {}) => createCache(options) },
  {
    name: 'two tiers',
    create: (options = {}) => createCache({ shared: new MemorySharedStore(), ...options }),
  },
  {
    name: 'no memory',
    create: (options = {}) =>
      createCache({ shared: new MemorySharedStore(), memory: false, ...options }),
  },
]
