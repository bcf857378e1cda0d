import { MemorySharedStore } from '@stowage/stores/testing'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { createCache } from '../src'

export function deferred() {
  let resolve, reject
  const promise = new Promise((yes, no) => ([resolve, reject] = [yes, no]))
  return { promise, resolve, reject }
}

/** A loader whose calls the test settles by hand. */
export function manualLoader() {
  const calls = []
  const loader = (key, { signal }) => {
    calls.push({ key, signal, ...deferred() })
    return calls.at(-1).promise
  }
  return Object.assign(loader, { calls })
}

export const fail = () => Promise.reject(new Error('origin down'))

/** Moves the clock, and runs everything that is then ready. */
export const advance = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** Records how `promise` has settled so far. */
export function track(promise) {
  const state = { settled: false, value: undefined, error: undefined }
  promise.then(
    (value) => Object.assign(state, { settled: true, value }),
    (error) => Object.assign(state, { settled: true, error }),
  )
  return state
}

export const layouts = {
  memory: () => ({}),
  'a Map': () => ({ memory: new Map() }),
  'memory and a shared tier': () => ({ shared: new MemorySharedStore() }),
  'a shared tier alone': () => ({ memory: false, shared: new MemorySharedStore() }),
}

/**
 * Starts each test's clock at 0, and returns a `createCache` that collects errors. After each test it
 * checks that no flight or timer is left, and that the test took every reported error.
 */
export function useCaches(layout = () => ({})) {
  let caches = []
  beforeEach(() => void vi.useFakeTimers({ now: 0 }))
  afterEach(async () => {
    const used = caches
    caches = []
    try {
      await advance()
      for (const cache of used) {
        expect(cache.stats().inFlight).toBe(0)
        expect(cache.errors).toEqual([])
        await cache.close()
      }
      expect(vi.getTimerCount()).toBe(0)
    } finally {
      vi.useRealTimers()
    }
  })
  return (options = {}) => {
    const errors = []
    const cache = createCache({ onError: (error) => errors.push(error), ...layout(), ...options })
    caches.push(cache)
    return Object.assign(cache, {
      errors,
      takeErrors: () => errors.splice(0).map((e) => e.message),
    })
  }
}

/** One cache's way to `store`, on which a test can hold back calls, answers and notices. */
export function wire(store) {
  const gates = new Map()
  const pass = (name) => gates.get(name)?.promise
  const link = {
    calls: [],
    down: false,
    deaf: false,
    listener: undefined,
    /** Holds `'read'` on its way there, `'read:answer'` on its way back, or `'notice'`. */
    hold(name) {
      const gate = deferred()
      gates.set(name, gate)
      return () => (gates.delete(name), gate.resolve(), advance())
    },
    connect(listener) {
      link.listener = listener
      const connection = store.connect({
        ...listener,
        async change(change) {
          if (gates.has('notice')) await pass('notice')
          if (!link.deaf) listener.change(change)
        },
      })
      const relayed = relay(connection, [
        'read',
        'claim',
        'set',
        'delete',
        'expire',
        'deleteByTag',
        'clear',
      ])
      const relayLease = (claim) =>
        claim.lease ? { ...claim, lease: relay(claim.lease, ['held', 'commit', 'release']) } : claim
      return {
        ...relayed,
        claim: async (requests) => (await relayed.claim(requests)).map(relayLease),
      }
    },
  }
  const relay = (target, names) => {
    const relayed = { ...target }
    for (const name of names) {
      relayed[name] = async (...args) => {
        link.calls.push([name, ...args])
        await pass(name)
        if (link.down) throw new Error('tier down')
        const answer = await target[name](...args)
        await pass(`${name}:answer`)
        return answer
      }
    }
    return relayed
  }
  return link
}

export const writes = {
  delete: (cache) => cache.delete('k'),
  set: (cache) => cache.set('k', 'new'),
  expire: (cache) => cache.expire('k'),
  deleteByTag: (cache) => cache.deleteByTag('t'),
  clear: (cache) => cache.clear(),
}

/** What `get('k')` gives after each of the writes. */
export const afterWrite = (name) => (name === 'set' ? 'new' : undefined)
