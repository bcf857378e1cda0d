import type { LoadContext } from '@stowage/core'
import { createSingleSource } from './create-source'
import type { Maybe, MaybePromise } from './maybe-promise'
import {
  checkProjectedOptions,
  type CommonOptions,
  isCache,
  type ProjectedReadOptions,
} from './options'
import { protector } from './protect'
import type { Source } from './source'

/** How a {@link ProjectedValue} loads and keeps its value. */
export interface ProjectedValueOptions<V> extends CommonOptions<unknown, V> {
  /** Fetches the value. A throw or a rejection reaches the callers, and is not kept. */
  value: (context: LoadContext) => V | PromiseLike<V>
}

/** One value, loaded on first use and synchronous from then on. */
export class ProjectedValue<V> {
  readonly #source: Source<unknown, V>
  readonly #key: string | symbol

  constructor(options: ProjectedValueOptions<V>) {
    checkProjectedOptions('ProjectedValue', options, ['value'])
    this.#source = createSingleSource(options.value, protector(options.protection), options.cache)
    // A Cache needs a key that every process agrees on. Elsewhere, values may share one store.
    this.#key = isCache(options.cache) ? 'projected:value' : Symbol()
  }

  /** The value if it is cached, or else a promise that concurrent callers share. */
  get(options?: ProjectedReadOptions): MaybePromise<V> {
    return this.#source.get(this.#key, options?.signal)
  }

  /** The value if it is cached. It never loads, and does not count as a use. */
  peek(): Maybe<V> {
    return this.#source.held(this.#key, true)
  }

  /** Loads the value again. The old one is served meanwhile, and stays if the load fails. */
  refresh(): Promise<V> {
    return this.#source.refresh(this.#key)
  }

  /**
   * Forgets the value; no load under way will be kept. Over a `Cache` it returns the write's promise,
   * which may be ignored: a failure also goes to the cache's `onError`.
   */
  clear(): MaybePromise<void> {
    return this.#source.delete(this.#key)
  }
}

/** `new ProjectedValue(options)`. */
export function createProjectedValue<V>(options: ProjectedValueOptions<V>): ProjectedValue<V> {
  return new ProjectedValue(options)
}
