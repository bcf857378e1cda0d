import { checkOptions } from '@stowage/core'
import type { Source } from '../source'
import {
  KeyedStreams,
  type StreamOptions,
  type WritableOptions,
  WritableStreams,
} from './keyed-streams'
import { WeakSlots } from './weak-slots'

/**
 * A `ReactiveMap` whose keys are objects, held weakly: an entry goes when its key is collected.
 * A stream from `get` refers to its key, so keeping the stream keeps the entry.
 */
export class WeakReactiveMap<K extends object, V> extends WritableStreams<K, V> {
  /** `factory` gives a key's value, or a promise or stream of it. */
  constructor(name: string, factory: (key: K) => Source<V>, options: WritableOptions = {}) {
    const owner = 'WeakReactiveMap'
    checkOptions(owner, options, ['constant', 'onError'])
    super(owner, name, factory, options, new WeakSlots(owner))
  }
}

/** A {@link WeakReactiveMap} without `next`, `reset` and `update`. */
export class ConstantWeakReactiveMap<K extends object, V> extends KeyedStreams<K, V> {
  /** `factory` gives a key's value, or a promise or stream of it. */
  constructor(name: string, factory: (key: K) => Source<V>, options: StreamOptions = {}) {
    const owner = 'ConstantWeakReactiveMap'
    checkOptions(owner, options, ['onError'])
    super(owner, name, factory, options, new WeakSlots(owner))
  }
}
