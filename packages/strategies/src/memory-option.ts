import { type CacheKey, type Clock, invalid, type Store } from '@stowage/core'
import { MemoryStore, type MemoryStoreOptions } from '@stowage/stores'
import type { Held } from './memory-tier'
import type { Reporter } from './reporter'
import { decode, type Id } from './scope'
import { checkFunction } from './settings'

/** Whether the `memory` option is a store, not options for one. */
export function isStore(memory: unknown): memory is Store<Id, Held> {
  return typeof (memory as Partial<Store<Id, Held>> | undefined)?.get === 'function'
}

/** The store that the `memory` option asks for. */
export function openMemory(
  memory: unknown,
  clock: Clock,
  reporter: Reporter,
): Store<Id, Held> | undefined {
  if (memory === false) return undefined
  if (isStore(memory)) {
    for (const method of ['set', 'delete', 'clear', 'keys'] as const) {
      checkFunction('createCache', `memory.${method}`, memory[method])
    }
    return memory
  }
  if (typeof memory !== 'object' || !memory || Array.isArray(memory)) {
    throw invalid('createCache', 'memory', 'MemoryStore options, a Store or false', memory)
  }

  // The store holds entries under ids, but the user's callbacks are owed values and keys.
  const { weigh, onRemove, ...options } = memory as MemoryStoreOptions<CacheKey, unknown>
  if (weigh !== undefined) checkFunction('createCache', 'memory.weigh', weigh)
  if (onRemove !== undefined) checkFunction('createCache', 'memory.onRemove', onRemove)
  return new MemoryStore<Id, Held>({
    clock,
    onError: (error) => reporter.error(error),
    ...options,
    weigh: weigh && (({ value }, id) => (value === undefined ? 1 : weigh(value, decode(id).key))),
    onRemove(id, { value }, cause) {
      reporter.removed(id, cause)
      if (onRemove && value !== undefined)
        reporter.guard(() => onRemove(decode(id).key, value, cause))
    },
  })
}
