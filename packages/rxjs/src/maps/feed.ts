import { type Observable, type Observer, ReplaySubject, type Subscriber, Subscription } from 'rxjs'
import { Broadcast } from '../broadcast'

/** Where a feed keeps its value. */
export interface Shelf<V> {
  put(value: V): void
  drop(): void
}

/**
 * The subscribers of one key, and the source that feeds them. It never refers to the key, so an open
 * source does not keep the key of a weak map alive.
 *
 * The later write wins because a write unsubscribes from the load that it overtakes.
 */
export class Feed<V> {
  readonly #shelf: Shelf<V>
  readonly #audience = new Broadcast<V, Observer<V>>()
  /** The subscribers that have had no value yet. */
  readonly #waiting = new Set<Observer<V>>()
  /** For the callers of `update`: the next value. */
  #answer: ReplaySubject<V> | undefined
  #source: Subscription | undefined
  /** `'loading'` until the source emits, then `'open'`. A `'reset'` load answers, but is not kept. */
  #phase: 'loading' | 'open' | 'reset' | undefined
  #abandoned = false

  constructor(shelf: Shelf<V>) {
    this.#shelf = shelf
  }

  /** Whether a load that a new subscriber may wait for is under way. */
  get loading(): boolean {
    return this.#phase === 'loading'
  }

  get inUse(): boolean {
    return this.#audience.observers.size > 0 || !!this.#answer
  }

  add(subscriber: Subscriber<V>, waiting: boolean): void {
    this.#audience.observers.add(subscriber)
    if (waiting) this.#waiting.add(subscriber)
    subscriber.add(() => {
      this.#audience.observers.delete(subscriber)
      this.#waiting.delete(subscriber)
      if (this.#abandoned) this.abandon()
    })
  }

  /** Emits the next value and completes, or fails as the load does. */
  nextValue(): Observable<V> {
    return (this.#answer ??= new ReplaySubject<V>(1)).asObservable()
  }

  /** Replaces the source with what `open` returns. */
  load(open: () => Observable<V>, onError?: (error: unknown) => void): void {
    this.#stop()
    const source = (this.#source = new Subscription())
    this.#phase = 'loading'
    const error = (cause: unknown): void => {
      if (source.closed) return
      this.#fail(cause)
      try {
        onError?.(cause)
      } catch {
        // There is no one left to tell.
      }
    }
    const next = (value: V): void => {
      if (source.closed) return
      try {
        if (this.#phase === 'reset') this.#stop()
        else {
          this.#shelf.put(value)
          this.#phase = 'open'
        }
      } catch (cause) {
        return error(cause)
      }
      this.#send(value)
    }
    const complete = (): void => {
      if (source.closed) return
      this.#stop()
      this.#takeAnswer()?.complete()
    }
    try {
      source.add(open().subscribe({ next, error, complete }))
    } catch (cause) {
      error(cause)
    }
  }

  write(value: V): void {
    this.#shelf.put(value)
    if (this.#phase !== 'open') this.#stop()
    this.#send(value)
  }

  reset(): void {
    this.#shelf.drop()
    if (this.#phase === 'open') this.#stop()
    else if (this.#phase) this.#phase = 'reset'
  }

  /** The map has let go of this feed: its source is closed once no one listens. */
  abandon(): void {
    this.#abandoned = true
    if (!this.inUse) this.#stop()
  }

  close(): void {
    this.#stop()
    this.#takeAnswer()?.complete()
    this.#audience.complete()
  }

  #send(value: V): void {
    const answer = this.#takeAnswer()
    if (this.#waiting.size) this.#waiting.clear()
    this.#audience.send(value)
    answer?.next(value)
    answer?.complete()
    if (this.#abandoned) this.abandon()
  }

  #fail(error: unknown): void {
    // A failed reload leaves the old value standing. A source that dies takes its value with it.
    const died = this.#phase === 'open'
    const told = [...(died ? this.#audience.observers : this.#waiting), this.#takeAnswer()]
    this.#stop()
    if (died) this.#shelf.drop()
    for (const observer of told) observer?.error(error)
  }

  #takeAnswer(): ReplaySubject<V> | undefined {
    const answer = this.#answer
    this.#answer = undefined
    return answer
  }

  #stop(): void {
    const source = this.#source
    this.#source = this.#phase = undefined
    source?.unsubscribe()
  }
}
