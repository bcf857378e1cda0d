interface Flags {
  /** Whether a load is under way or waiting to retry, whatever the status. */
  readonly fetching: boolean
  /** Whether `data` is past its `ttl` or has been invalidated. False with no data. */
  readonly stale: boolean
  /** Whether `data` includes a change by `mutate` that no stored or loaded value has confirmed. */
  readonly optimistic: boolean
  /** Whether `data` belongs to the key before this one, as `keepPreviousData` allows. */
  readonly previous: boolean
}

/** What a query emits. Testing `status` narrows `data`. */
export type QueryState<T> = Flags &
  (
    | { readonly status: 'pending'; readonly data: undefined; readonly error: undefined }
    | { readonly status: 'success'; readonly data: T; readonly error: undefined }
    /** The last load failed. `data` is what was shown before, unless its entry was deleted or set. */
    | { readonly status: 'error'; readonly data: T | undefined; readonly error: unknown }
  )

/** The state with no key. */
export const IDLE: QueryState<never> = {
  status: 'pending',
  data: undefined,
  error: undefined,
  fetching: false,
  stale: false,
  optimistic: false,
  previous: false,
}

export function isSameState<T>(a: QueryState<T>, b: QueryState<T>): boolean {
  return (
    Object.is(a.data, b.data) &&
    a.status === b.status &&
    Object.is(a.error, b.error) &&
    a.fetching === b.fetching &&
    a.stale === b.stale &&
    a.optimistic === b.optimistic &&
    a.previous === b.previous
  )
}
