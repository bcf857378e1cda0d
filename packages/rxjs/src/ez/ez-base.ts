import { checkFunction, invalid } from '@stowage/core'
import { distinctUntilChanged, from, isObservable, map, Observable, Subscription } from 'rxjs'
import { Broadcast } from '../broadcast'
import { isAsync, type Source, toObservable } from '../source'
import { type EzErrorMapper, type EzState, EzStateAction, FIELDS } from './ez-state'

/** A call to an API. Each value that it emits is applied. */
export type EzSource<T> = Observable<T> | PromiseLike<T>

type Edit<T> = (value: T) => T

interface Operation<T> {
  readonly action: keyof typeof FIELDS
  readonly subscription: Subscription
  /** Whether it has yet to answer. */
  pending: boolean
  /** For a load that has yet to answer: the writes that have landed since it began, to be applied over it. */
  missed: Edit<T>[] | undefined
}

/** What `EzCache` and `EzArrayCache` share: a value, and the state of the operations on it. */
export abstract class EzBase<T> {
  readonly #owner: string
  readonly #mapError: EzErrorMapper | undefined
  readonly #audience = new Broadcast<EzState<T>>()
  readonly #operations = new Set<Operation<T>>()
  #state: EzState<T>
  #poll: Subscription | undefined
  #completed = false

  /** The whole state, now and after each change. */
  readonly state$: Observable<EzState<T>> = new Observable((subscriber) => {
    if (this.#completed) return subscriber.complete()
    this.#audience.observers.add(subscriber)
    subscriber.add(() => this.#audience.observers.delete(subscriber))
    subscriber.next(this.#state)
  })
  /** Whether a load has yet to answer. */
  readonly loading$: Observable<boolean> = this.pick((state) => !!state.loading)
  /** Whether a load has succeeded since an operation last began. */
  readonly loaded$: Observable<boolean> = this.pick((state) => !!state.loaded)
  /** The error of a load, until an operation begins. */
  readonly loadError$: Observable<unknown> = this.pick((state) => state.loadError)
  /** Whether any save has yet to answer. */
  readonly saving$: Observable<boolean> = this.pick((state) => !!state.saving)
  /** Whether the last save to answer succeeded, until an operation begins. */
  readonly saved$: Observable<boolean> = this.pick((state) => !!state.saved)
  /** The error of a save, until an operation begins. */
  readonly saveError$: Observable<unknown> = this.pick((state) => state.saveError)
  /** Whether any update has yet to answer. */
  readonly updating$: Observable<boolean> = this.pick((state) => !!state.updating)
  /** Whether the last update to answer succeeded, until an operation begins. */
  readonly updated$: Observable<boolean> = this.pick((state) => !!state.updated)
  /** The error of an update, until an operation begins. */
  readonly updateError$: Observable<unknown> = this.pick((state) => state.updateError)
  /** Whether any delete has yet to answer. */
  readonly deleting$: Observable<boolean> = this.pick((state) => !!state.deleting)
  /** Whether the last delete to answer succeeded, until an operation begins. */
  readonly deleted$: Observable<boolean> = this.pick((state) => !!state.deleted)
  /** The error of a delete, until an operation begins. */
  readonly deleteError$: Observable<unknown> = this.pick((state) => state.deleteError)
  /** `saving$` or `updating$`. */
  readonly savingOrUpdating$: Observable<boolean> = this.pick(
    (state) => !!(state.saving || state.updating),
  )
  /** `saved$` or `updated$`. */
  readonly savedOrUpdated$: Observable<boolean> = this.pick(
    (state) => !!(state.saved || state.updated),
  )
  /** The first error in the order load, save, update, delete. */
  readonly error$: Observable<unknown> = this.pick(
    (state) => state.loadError ?? state.saveError ?? state.updateError ?? state.deleteError,
  )

  protected constructor(owner: string, value: T, mapError: EzErrorMapper | undefined) {
    if (mapError != null) checkFunction(owner, 'mapError', mapError)
    this.#owner = owner
    this.#state = { value }
    this.#mapError = mapError
  }

  /** The value now. */
  get value(): T {
    return this.#state.value
  }

  /** The state now. */
  get snapshot(): EzState<T> {
    return this.#state
  }

  /** Takes the value from `source`. It cancels an older load, and never undoes a later write. */
  load(source: EzSource<T>): void {
    const stream = this.#check(source)
    this.#cancel('load')
    this.#run('load', stream, (value) => () => value)
  }

  /**
   * Calls `load` with each source that `sources` emits, in place of an earlier poll. A load that fails
   * does not end it. If `sources` itself fails, that is the state's `pollError`.
   */
  poll(sources: Observable<Source<T>>): void {
    if (!isObservable(sources)) throw invalid(this.#owner, 'sources', 'an Observable', sources)
    this.#cancel('poll')
    const poll = (this.#poll = new Subscription())
    // A subscriber may cancel it while `sources` is still emitting synchronously.
    const next = (source: Source<T>): void => {
      if (!poll.closed) this.load(toObservable(source))
    }
    const error = (cause: unknown): void => {
      if (!poll.closed) this.#report({ ...this.#state, pollError: this.#describe(cause, 'poll') })
    }
    poll.add(sources.subscribe({ next, error }))
  }

  /** Runs a save whose response leaves the value as it is. */
  saveIgnoreResponse(source: EzSource<unknown>): void {
    this.write('save', source)
  }

  /** Runs an update whose response leaves the value as it is. */
  updateIgnoreResponse(source: EzSource<unknown>): void {
    this.write('update', source)
  }

  /** Runs a delete whose response leaves the value as it is. */
  deleteIgnoreResponse(source: EzSource<unknown>): void {
    this.write('delete', source)
  }

  /** Cancels all work, sets the value, and clears every flag and error. */
  next(value: T): void {
    this.setState({ value })
  }

  /** Cancels all work and replaces the state. The value stays unless `state` has one. */
  setState(state: Partial<EzState<T>> = {}): void {
    this.#cancel()
    this.#publish({ value: this.value, ...state })
  }

  /** Cancels the operations of one kind, or by default all, and lowers their in-progress flags. */
  unsubscribe(action?: EzStateAction): void {
    const actions = Object.values(EzStateAction)
    if (action !== undefined && !actions.includes(action)) {
      throw invalid(this.#owner, 'action', `one of ${actions.join(', ')}`, action)
    }
    if (this.#cancel(action)) this.#report({ ...this.#state })
  }

  /** Cancels all work and completes every stream. */
  complete(): void {
    this.unsubscribe()
    this.#completed = true
    this.#audience.complete()
  }

  protected pick<R>(part: (state: EzState<T>) => R): Observable<R> {
    return this.state$.pipe(map(part), distinctUntilChanged(Object.is))
  }

  /** The edit that `toEdit` gives may be applied again, over a load that it overtook. */
  protected write<R>(
    action: 'save' | 'update' | 'delete',
    source: EzSource<R>,
    toEdit?: (response: R) => Edit<T>,
  ): void {
    this.#run(action, this.#check(source), toEdit)
  }

  #check<R>(source: EzSource<R>): Observable<R> {
    if (isAsync<R>(source)) return from(source)
    throw invalid(this.#owner, 'source', 'an Observable or a promise', source)
  }

  #run<R>(
    action: keyof typeof FIELDS,
    source: Observable<R>,
    toEdit: ((response: R) => Edit<T>) | undefined,
  ): void {
    const fields = FIELDS[action]
    const subscription = new Subscription()
    const missed = action === 'load' ? [] : undefined
    const operation: Operation<T> = { action, subscription, pending: true, missed }
    this.#operations.add(operation)
    this.#report({ value: this.value })
    // A subscriber who heard of the start may have cancelled it.
    if (subscription.closed) return

    const end = (outcome: () => Partial<EzState<T>>): void => {
      if (!this.#operations.delete(operation)) return
      subscription.unsubscribe()
      const changes = outcome()
      if (operation.pending || fields.error in changes) this.#report({ ...this.#state, ...changes })
    }
    const error = (cause: unknown): void =>
      end(() => ({ [fields.done]: false, [fields.error]: this.#describe(cause, action) }))
    const next = (response: R): void => {
      if (subscription.closed) return
      let value: T
      try {
        value = toEdit ? this.#apply(operation, toEdit(response)) : this.value
      } catch (cause) {
        return error(cause)
      }
      operation.pending = false
      this.#report({ ...this.#state, value, [fields.done]: true })
    }
    subscription.add(source.subscribe({ next, error, complete: () => end(() => ({})) }))
  }

  #apply(operation: Operation<T>, edit: Edit<T>): T {
    const { action, missed = [] } = operation
    const value = missed.reduce((result, later) => later(result), edit(this.value))
    operation.missed = undefined
    if (action !== 'load') for (const other of this.#operations) other.missed?.push(edit)
    return value
  }

  #describe(error: unknown, action: EzStateAction): unknown {
    try {
      return this.#mapError?.(error, action) ?? error
    } catch (thrown) {
      return thrown
    }
  }

  /** Returns whether anything that it cancelled had yet to answer. */
  #cancel(action?: EzStateAction): boolean {
    if (!action || action === 'poll') this.#poll?.unsubscribe()
    let pending = false
    for (const operation of [...this.#operations]) {
      if (action && operation.action !== action) continue
      pending ||= operation.pending
      this.#operations.delete(operation)
      operation.subscription.unsubscribe()
    }
    return pending
  }

  /** Publishes `state` with the in-progress flags of the operations under way. */
  #report(state: EzState<T>): void {
    for (const { busy } of Object.values(FIELDS)) delete state[busy]
    for (const { action, pending } of this.#operations) {
      if (!pending) continue
      state[FIELDS[action].busy] = true
      state[FIELDS[action].done] = false
    }
    for (const { done, error } of Object.values(FIELDS)) {
      if (!state[done]) delete state[done]
      if (state[error] === undefined) delete state[error]
    }
    this.#publish(state)
  }

  #publish(state: EzState<T>): void {
    this.#state = state
    this.#audience.send(state)
  }
}
