import { checkOptions, type Store } from '@stowage/core'
import type { Source } from '../source'
import {
  KeyedStreams,
  type StreamOptions,
  type WritableOptions,
  WritableStreams,
} from './keyed-streams'
import { StrongSlots } from './slots'

interface StoreOption<K, V> {
  /**
   * Holds the values, and so bounds the map or expires them: a `MemoryStore`, for example. Default:
   * everything is kept. A key that the store has dropped is reloaded by its next subscriber.
   */
  store?: Store<K, V>
}

/** The options of a {@link ReactiveMap}. */
export interface ReactiveMapOptions<K, V> extends WritableOptions, StoreOption<K, V> {}

/** Cached streams by key, which can be written to and refreshed. Keys are compared as `Map` does. */
export class ReactiveMap<K extends PropertyKey, V> extends WritableStreams<K, V> {
  /** `factory` gives a key's value, or a promise or stream of it. */
  constructor(
    name: string,
    factory: (key: K) => Source<V>,
    options: ReactiveMapOptions<K, V> = {},
  ) {
    const owner = 'ReactiveMap'
    checkOptions(owner, options, ['constant', 'store', 'onError'])
    super(owner, name, factory, options, new StrongSlots(owner, options.store))
  }
}

/** A {@link ReactiveMap} without `next`, `reset` and `update`. */
export class ConstantReactiveMap<K extends PropertyKey, V> extends KeyedStreams<K, V> {
  /** `factory` gives a key's value, or a promise or stream of it. */
  constructor(
    name: string,
    factory: (key: K) => Source<V>,
    options: StreamOptions & StoreOption<K, V> = {},
  ) {
    const owner = 'ConstantReactiveMap'
    checkOptions(owner, options, ['store', 'onError'])
    super(owner, name, factory, options, new StrongSlots(owner, options.store))
  }
}
