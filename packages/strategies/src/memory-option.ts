import {
  type CacheKey,
  checkFunction,
  type Clock,
  type EvictionPolicy,
  invalid,
  type Store,
} from '@stowage/core'
import { MemoryStore, type MemoryStoreOptions } from '@stowage/stores'
import { Held } from './held'
import type { Reporter } from './reporter'
import { decode, type Id } from './scope'

/** What the `memory` option asks for. */
export interface Memory {
  readonly store?: Store<Id, unknown>
  /** Whether the cache made the store. */
  readonly owned?: boolean
  /** Whether the store also expires entries by nothing but the cache's clock and deadlines. */
  readonly takesBare?: boolean
}

const valueOf = (stored: unknown): unknown => (stored instanceof Held ? stored.value : stored)

const unwrapping = (policy: EvictionPolicy<CacheKey>): EvictionPolicy<Id> => ({
  create: (view) =>
    policy.create({
      ...view,
      key: (slot) => decode(view.key(slot)).key,
      value: (slot) => valueOf(view.value(slot)),
    }),
})

export function openMemory(memory: unknown, clock: Clock, reporter: Reporter): Memory {
  if (memory === false) return {}
  const given = memory as Store<Id, unknown> | undefined
  if (typeof given?.get === 'function') {
    for (const method of ['set', 'delete', 'clear', 'keys'] as const) {
      checkFunction('createCache', `memory.${method}`, given[method])
    }
    return { store: given }
  }
  if (typeof memory !== 'object' || !memory || Array.isArray(memory) || 'connect' in memory) {
    throw invalid('createCache', 'memory', 'MemoryStore options, a Store or false', memory)
  }

  // The store holds records under ids, but the user's callbacks are owed values and keys.
  const options = memory as MemoryStoreOptions<CacheKey, unknown>
  const { weigh, onRemove, onError, policy } = options
  for (const name of ['weigh', 'onRemove', 'onError'] as const) {
    if (options[name] !== undefined) checkFunction('createCache', `memory.${name}`, options[name])
  }
  const store: MemoryStore<Id> = new MemoryStore({
    ...options,
    onError: (error) => reporter.error(error, onError),
    policy: typeof policy?.create === 'function' ? unwrapping(policy) : policy,
    clock: options.clock ?? clock,
    weigh:
      weigh &&
      ((stored, id) => {
        const value = valueOf(stored)
        return value === undefined ? 1 : weigh(value, decode(id).key)
      }),
    onRemove(id, stored, cause) {
      const value = valueOf(stored)
      // As in any MemoryStore, writing the value that a key already has removes nothing.
      if (cause === 'replaced' && Object.is(value, valueOf(store.peek(id)))) return
      reporter.removed(id, cause)
      if (value !== undefined) return onRemove?.(decode(id).key, value, cause)
    },
  })
  return { store, owned: true, takesBare: !(options.clock ?? options.ttl ?? options.idleTimeout) }
}
