// What a run did, on one clock in milliseconds that all its nodes share.
//
// The origin is versioned by its writes: a key's version goes up when a write to it starts, and a load
// reads the version of the moment that it starts. Each value is the id of the load or set that made it.

interface Call {
  readonly node: number
  readonly start: number
  /** Absent if it never finished. */
  end?: number
}

/** One key of a read. A batch is one of these for each key. */
export interface ReadRecord extends Call {
  /** The method or strategy. */
  readonly op: string
  readonly key: string
  /** `'excused'` is a rejection of the caller's own making: its loader, signal or timeout. */
  outcome?: 'value' | 'miss' | 'excused' | 'error'
  /** The value, or the error's message. */
  result?: string
  /** Whether the caller asked for, or was told of, a stale answer. */
  stale?: boolean
  /** Its place among the keys of its call. */
  readonly position?: number
}

export interface WriteRecord extends Call {
  readonly op: 'set' | 'delete' | 'expire' | 'tag' | 'clear'
  /** Every key that it covers. */
  readonly keys: readonly string[]
  /** What a `set` wrote. */
  readonly value?: string
  confirmed?: boolean
}

/** One key of a call of a loader. */
export interface LoadRecord extends Call {
  readonly key: string
  readonly value: string
  /** The strategy of the read that brought the loader. */
  readonly op: string
  /** When that read began. */
  readonly calledAt: number
  /** From when that read's signal or timeout may have aborted the load. */
  readonly wantedUntil?: number
  ok?: boolean
}

export interface Fault {
  /**
   * - `'deaf'`: the node's notices are lost or late.
   * - `'outage'`: so are its commands.
   * - `'paused'`: the node does not run, being frozen or starved of CPU; or for every node, the tier.
   * - `'killed'`: the node is gone, and its calls with it.
   * - `'loss'`: the tier may lose entries and leases, but no delete.
   * - `'failover'`: the tier may lose confirmed writes.
   */
  readonly kind: 'deaf' | 'outage' | 'paused' | 'killed' | 'loss' | 'failover'
  /** Absent if it affects every node. */
  readonly node?: number
  readonly start: number
  /** Absent if it never ended. */
  end?: number
}

/** A moment at which a node's notices resumed, or it reported that the shared tier had failed. */
export interface Mark {
  readonly kind: 'relink' | 'tier-error'
  readonly node: number
  readonly at: number
  /** The message of a tier's error. */
  readonly message?: string
}

/** How the caches were set up, and what the run may expect of its network. All are milliseconds. */
export interface Terms {
  readonly ttl: number
  readonly grace: number
  readonly refreshAhead: number
  /** How late a notice may be with no fault. 0 if nodes keep nothing in memory. */
  readonly busLatency: number
  /** How long a memory copy may outlive a write elsewhere under faults. 0 likewise. */
  readonly staleness: number
  /** Nodes for which the two above are 0, whatever they are for the rest. */
  readonly withoutMemory?: readonly number[]
  /** The shared tier's deadline. */
  readonly deadline: number
  /** A call that takes longer than this has hung. Time paused does not count. */
  readonly patience: number
  /** The error allowed between the history's clock and the caches'. */
  readonly slack: number
}

export interface History {
  readonly terms: Terms
  readonly reads: ReadRecord[]
  readonly writes: WriteRecord[]
  readonly loads: LoadRecord[]
  readonly faults: Fault[]
  readonly marks: Mark[]
  /** Whatever was still held once every call had ended. */
  readonly leaks: string[]
}

export function emptyHistory(terms: Terms): History {
  return { terms, reads: [], writes: [], loads: [], faults: [], marks: [], leaks: [] }
}

/** How many calls of a cache were made. A batch is one. */
export function countCalls({ reads, writes }: History): number {
  return writes.length + reads.filter(({ position }) => !position).length
}

export interface Finding {
  readonly rule:
    'later-write-wins' | 'one-load' | 'bounded-staleness' | 'failing-cache' | 'hang' | 'leak'
  readonly message: string
  /** The call that it is about. */
  readonly call?: ReadRecord | WriteRecord | LoadRecord
  /** The stated limit that allows it. A finding with none is a breach. */
  readonly limit?: 'failover' | 'outage' | 'loss'
}
