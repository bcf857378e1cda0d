// Data whose entry was deleted or replaced stays up for those who were looking at it, but is served to
// no one new, and nor is an optimistic change that was made to it:
//
//   edition 0:  A subscribes ── mutate ─┐
//   edition 1:                       delete ── B subscribes ── reload ── mutation settles
//                                              B: pending      B: data   A and B: data

import { IDLE, isSameState, type QueryState } from './query-state'

/** A key's state at one moment, with how old its parts are. See `LiveKey.edition`. */
export interface Snapshot<T> {
  readonly state: QueryState<T>
  /** The data without any optimistic change. */
  readonly confirmed: T | undefined
  /** The edition of `confirmed`, or `Infinity` with no data. */
  readonly edition: number
  /** The edition that `state.data` was made from. */
  readonly shownEdition: number
}

export const EMPTY_SNAPSHOT: Snapshot<never> = {
  state: IDLE,
  confirmed: undefined,
  edition: Infinity,
  shownEdition: Infinity,
}

export function isSameSnapshot<T>(a: Snapshot<T>, b: Snapshot<T>): boolean {
  return (
    isSameState(a.state, b.state) &&
    Object.is(a.confirmed, b.confirmed) &&
    a.edition === b.edition &&
    a.shownEdition === b.shownEdition
  )
}

/** The state for a subscriber who may see nothing from before the edition `oldest`. */
export function stateFor<T>(snapshot: Snapshot<T>, oldest: number): QueryState<T> {
  const { state, confirmed, edition, shownEdition } = snapshot
  if (shownEdition >= oldest) return state
  if (edition >= oldest) return { ...state, data: confirmed, optimistic: false } as QueryState<T>
  return { ...IDLE, fetching: state.fetching }
}
