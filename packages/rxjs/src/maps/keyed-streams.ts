import { checkFunction, invalid, StowageError } from '@stowage/core'
import { Observable, type Subscriber } from 'rxjs'
import { type Source, toObservable } from '../source'
import type { Feed } from './feed'
import type { Slot, Slots } from './slots'

/** The options that every reactive map takes. */
export interface StreamOptions {
  /** Hears each failure of a source, including one that no subscriber was there to see. */
  onError?: (error: unknown) => void
}

/** What all four reactive maps do: one stream per key, loaded on its first subscription. */
export abstract class KeyedStreams<K, V> {
  /** The name given to the constructor, for debugging. */
  readonly name: string
  readonly #factory: (key: K) => Source<V>
  readonly #slots: Slots<K, V>
  readonly #onError: StreamOptions['onError']

  protected constructor(
    owner: string,
    name: string,
    factory: (key: K) => Source<V>,
    { onError }: StreamOptions,
    slots: Slots<K, V>,
  ) {
    if (typeof name !== 'string') throw invalid(owner, 'name', 'a string', name)
    checkFunction(owner, 'factory', factory)
    if (onError !== undefined) checkFunction(owner, 'onError', onError)
    this.name = name
    this.#factory = factory
    this.#slots = slots
    this.#onError = onError
  }

  /**
   * The key's stream. It replays the latest value and stays open until the key is deleted. The first
   * subscriber starts the load; if that fails, all who wait get the error and the next one retries.
   */
  get(key: K): Observable<V> {
    return this.slot(key).stream
  }

  /** Whether the key was asked for or written, and has not been deleted or evicted since. */
  has(key: K): boolean {
    return this.#slots.has(key)
  }

  /** Removes the key, cancels its load and completes its subscribers. */
  delete(key: K): void {
    this.#slots.delete(key)
  }

  /** Deletes every key. */
  clear(): void {
    this.#slots.clear()
  }

  protected slot(key: K): Slot<V> {
    return (
      this.#slots.get(key) ??
      this.#slots.add(key, new Observable((subscriber) => this.#subscribe(key, subscriber)))
    )
  }

  protected load(key: K, feed: Feed<V>): void {
    feed.load(() => toObservable(this.#factory(key)), this.#onError)
  }

  #subscribe(key: K, subscriber: Subscriber<V>): void {
    // Looked up again, so that a stream outlives the deletion or eviction of its key.
    const { feed } = this.slot(key)
    const { values } = this.#slots
    const value = values.get(key)
    const held = value !== undefined || values.has(key)
    feed.add(subscriber, !held)
    if (held) subscriber.next(value as V)
    else if (!feed.loading) this.load(key, feed)
  }
}

/** The options of the maps that can be written to. */
export interface WritableOptions extends StreamOptions {
  /** Makes `next`, `reset` and `update` throw. Default false. */
  constant?: boolean
}

/** Adds the writes that the constant maps lack. */
export abstract class WritableStreams<K, V> extends KeyedStreams<K, V> {
  /** The class's name, if this map refuses writes. */
  readonly #constant: string | undefined

  protected constructor(
    owner: string,
    name: string,
    factory: (key: K) => Source<V>,
    options: WritableOptions,
    slots: Slots<K, V>,
  ) {
    super(owner, name, factory, options, slots)
    this.#constant = options.constant ? owner : undefined
  }

  /** Sets the value and emits it. It cancels a load under way, and creates the key if it is new. */
  next(key: K, value: V): void {
    this.#checkWritable('next')
    this.slot(key).feed.write(value)
  }

  /** Forgets the value and emits nothing. The next subscriber reloads it for everyone. */
  reset(key: K): void {
    this.#checkWritable('reset')
    if (this.has(key)) this.slot(key).feed.reset()
  }

  /**
   * Calls the factory again now, whether or not anyone subscribes. The result emits the new value and
   * completes. If the load fails, so does the result, and the key keeps its old value.
   */
  update(key: K): Observable<V> {
    this.#checkWritable('update')
    const { feed } = this.slot(key)
    const result = feed.nextValue()
    this.load(key, feed)
    return result
  }

  #checkWritable(method: string): void {
    if (!this.#constant) return
    throw new StowageError(
      'INVALID_ARGUMENT',
      `${this.#constant}: ${method} is not allowed on "${this.name}", which is constant.`,
    )
  }
}
