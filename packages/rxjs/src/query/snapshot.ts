// Data whose entry was deleted or replaced stays up for those who were looking at it, but is served to
// no one new, and nor is an optimistic change that was made to it:
//
//   edition 0:  A subscribes ── mutate ─┐
//   edition 1:                       delete ── B subscribes ── reload ── mutation settles
//                                              B: pending      B: data   A and B: data

import { IDLE, isSameState, type QueryState } from './query-state'

/** A key's state at one moment, with how old its parts are. See `LiveKey.edition`. */
export class Snapshot<T> {
  readonly #state: QueryState<T>
  /** The data without any optimistic change. */
  readonly #confirmed: T | undefined
  /** The edition of `#confirmed`, or `Infinity` with no data. */
  readonly #edition: number
  /** The edition that the state's data was made from. */
  readonly #shownEdition: number

  constructor(
    state: QueryState<T> = IDLE,
    confirmed?: T,
    edition = Infinity,
    shownEdition = edition,
  ) {
    this.#state = state
    this.#confirmed = confirmed
    this.#edition = edition
    this.#shownEdition = shownEdition
  }

  equals(other: Snapshot<T>): boolean {
    return (
      isSameState(this.#state, other.#state) &&
      Object.is(this.#confirmed, other.#confirmed) &&
      this.#edition === other.#edition &&
      this.#shownEdition === other.#shownEdition
    )
  }

  /** The state for a subscriber who may see nothing from before the edition `oldest`. */
  stateFor(oldest: number): QueryState<T> {
    const state = this.#state
    if (this.#shownEdition >= oldest) return state
    if (this.#edition < oldest) return { ...IDLE, fetching: state.fetching }
    return { ...state, data: this.#confirmed, optimistic: false } as QueryState<T>
  }
}
