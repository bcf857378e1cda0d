/** A value with its deadlines, which are readings of the writer's clock. */
export interface Entry<V = unknown> {
  /** `undefined` is a remembered "not found". */
  readonly value: V
  readonly storedAt: number
  /** Fresh before this time. `Infinity` is for ever, and -1 marks an entry that `expire` made stale. */
  readonly freshUntil: number
  /** Gone from this time on, which may be `Infinity`. Keep it for `expiresAt - storedAt`. */
  readonly expiresAt: number
  readonly tags: readonly string[]
}

/** An entry as a shared store returns it. */
export interface SharedEntry extends Entry {
  /** Differs for every `set` and `commit` of the key. `expire` keeps it. */
  readonly version: string
}

/** A request for the right to load one key. */
export interface ClaimRequest {
  readonly key: string
  /** The tags that the result will carry. Deleting one voids the lease. */
  readonly tags: readonly string[]
  /** The version of the entry that the caller has read and wants to replace, if it found one. */
  readonly seen: string | undefined
  /** Grant the lease whatever is there, voiding any other. */
  readonly force: boolean
}

/** The answer to a {@link ClaimRequest}. */
export type Claim =
  /** The key holds a valid entry other than the one seen. This comes before the other two. */
  | { readonly status: 'found'; readonly entry: SharedEntry }
  /** Another holds a valid lease. `retry` resolves once it is worth asking again, and never rejects. */
  | { readonly status: 'busy'; readonly retry: Promise<void> }
  | { readonly status: 'granted'; readonly lease: Lease }

/**
 * The right to store one load's result. The store keeps it alive until `commit` or `release`, and the
 * key's entry stays readable meanwhile. A write to the key, to one of its tags, or a `clear` voids it.
 */
export interface Lease {
  /** Asks the store whether the lease is valid still. */
  held(): Promise<boolean>
  /**
   * Stores `entry`, or removes the old entry if given none, provided that the lease is valid, and
   * resolves to whether it was. It ends the lease and wakes those waiting, even when it rejects.
   */
  commit(entry: Entry | undefined): Promise<boolean>
  /** Ends the lease, leaves the entry as it is, and wakes those waiting. Safe to repeat. */
  release(): Promise<void>
}

/** A notice of a write. `'load'` is a commit. */
export type SharedChange =
  | { readonly type: 'set' | 'load'; readonly key: string; readonly tags: readonly string[] }
  | { readonly type: 'delete' | 'expire'; readonly key: string }
  | { readonly type: 'tag'; readonly tag: string }
  | { readonly type: 'clear' }

/** `'open'`: calls fail at once. `'half-open'`: a trial call is deciding. `'closed'`: all is well. */
export type BreakerState = 'closed' | 'open' | 'half-open'

/** How a shared store talks to a cache. None of these throws. */
export interface SharedListener {
  /**
   * A write through any other connection. A connection's own writes are not echoed, except one that it
   * rejected and that took effect all the same.
   */
  change(change: SharedChange): void
  /**
   * Whether notices are arriving. The link counts as up from the start, so a store that is not yet
   * listening says so before it answers anything. A gap, however short, is `false` and then `true`.
   */
  link(up: boolean): void
  breaker(state: BreakerState): void
  /** A failure that no call rejects with, such as a corrupt entry that was read as a miss. */
  error(error: unknown): void
}

/**
 * One cache's use of a shared store. Every call settles within the store's deadline, and a write
 * resolves only once confirmed. Writes to one key take effect in the order of their calls.
 *
 * The two batch calls answer by position, with an `Error` in place of a key that failed alone.
 */
export interface SharedConnection {
  /** The valid entries, fresh or stale, as they are at some moment after the call. */
  read(keys: readonly string[]): Promise<(SharedEntry | undefined | Error)[]>
  claim(requests: readonly ClaimRequest[]): Promise<(Claim | Error)[]>
  set(key: string, entry: Entry): Promise<void>
  delete(key: string): Promise<void>
  /**
   * Voids the key's lease. If its entry is fresh at `now`, sets `freshUntil` to -1 and `expiresAt` to
   * `now` plus its grace, which removes an entry that has none. The grace is `expiresAt - freshUntil`;
   * for an entry that is fresh for ever it is the `grace` given here.
   */
  expire(key: string, now: number, grace: number): Promise<void>
  deleteByTag(tag: string): Promise<void>
  clear(): Promise<void>
  /**
   * Called before each read of memory, so it must be cheap. A store whose heartbeat is overdue reports
   * the link down here, since a process that was frozen may read before its timers run.
   */
  checkLink?(): void
  /** Releases this connection's leases. With the last connection goes all that the store opened. */
  close(): Promise<void>
}

/** A tier that outlives a process or is shared between several, such as Redis or IndexedDB. */
export interface SharedStore {
  /** Called once by each cache that uses the store. */
  connect(listener: SharedListener): SharedConnection
}
