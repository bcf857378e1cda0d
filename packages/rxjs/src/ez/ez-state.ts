/** The state of an `EzCache` or `EzArrayCache`. A flag that is false is absent. */
export interface EzState<T> {
  value: T
  loading?: boolean
  loaded?: boolean
  loadError?: unknown
  saving?: boolean
  saved?: boolean
  saveError?: unknown
  updating?: boolean
  updated?: boolean
  updateError?: unknown
  deleting?: boolean
  deleted?: boolean
  deleteError?: unknown
  /** The error of the stream given to `poll`. Its loads report through `loadError`. */
  pollError?: unknown
}

/** The kinds of operation, as `mapError` and `unsubscribe` name them. */
export const EzStateAction = {
  load: 'load',
  poll: 'poll',
  save: 'save',
  update: 'update',
  delete: 'delete',
} as const

/** One kind of operation. */
export type EzStateAction = keyof typeof EzStateAction

/** Turns a failure into what the state shows. A nullish result keeps the error as it is. */
export type EzErrorMapper = {
  // A method, so that a mapper may declare the type of error that it expects.
  map(error: unknown, action: EzStateAction): unknown
}['map']

/** The fields of the state that each kind of operation reports through. */
export const FIELDS = {
  load: { busy: 'loading', done: 'loaded', error: 'loadError' },
  save: { busy: 'saving', done: 'saved', error: 'saveError' },
  update: { busy: 'updating', done: 'updated', error: 'updateError' },
  delete: { busy: 'deleting', done: 'deleted', error: 'deleteError' },
} as const
