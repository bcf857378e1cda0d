import {
  type Claim,
  type ClaimRequest,
  type Clock,
  checkOptions,
  type Entry,
  type SharedChange,
  type SharedConnection,
  type SharedEntry,
  type SharedListener,
  type SharedStore,
  StowageError,
  systemClock,
} from '@stowage/core'

interface Row {
  readonly entry: SharedEntry
  /** On this store's clock, which need not agree with the writer's. */
  readonly keepUntil: number
}

interface Grant {
  readonly holder: SharedListener
  readonly tags: readonly string[]
  readonly ended: Promise<void>
  readonly end: () => void
}

/**
 * A shared tier within one process, for tests: caches that are given the same one behave as a fleet.
 * Values are copied with `structuredClone`. It has no bound, and deleting a tag scans every entry.
 */
export class MemorySharedStore implements SharedStore {
  readonly #rows = new Map<string, Row>()
  readonly #grants = new Map<string, Grant>()
  readonly #listeners = new Set<SharedListener>()
  readonly #clock: Clock
  #versions = 0

  constructor(options: { clock?: Clock } = {}) {
    checkOptions('MemorySharedStore', options, ['clock'])
    this.#clock = options.clock ?? systemClock
  }

  connect(listener: SharedListener): SharedConnection {
    this.#listeners.add(listener)
    const call = async <T>(act: () => T): Promise<T> => {
      if (this.#listeners.has(listener)) return act()
      throw new StowageError('CLOSED', 'MemorySharedStore: the connection is closed.')
    }
    const write = (change: SharedChange, act: () => void): Promise<void> =>
      call(() => {
        act()
        this.#announce(change, listener)
      })

    return {
      read: (keys) => call(() => keys.map((key) => this.#read(key))),
      claim: (requests) => call(() => requests.map((request) => this.#claim(request, listener))),
      set: (key, entry) =>
        write({ type: 'set', key, tags: entry.tags }, () => this.#put(key, entry)),
      delete: (key) => write({ type: 'delete', key }, () => this.#put(key, undefined)),
      expire: (key, now, grace) =>
        write({ type: 'expire', key }, () => this.#expire(key, now, grace)),
      deleteByTag: (tag) => write({ type: 'tag', tag }, () => this.#purge(tag)),
      clear: () => write({ type: 'clear' }, () => this.#purge()),
      close: async () => {
        this.#listeners.delete(listener)
        for (const grant of this.#grants.values()) if (grant.holder === listener) grant.end()
      },
    }
  }

  #announce(change: SharedChange, writer: SharedListener): void {
    for (const listener of this.#listeners) if (listener !== writer) listener.change(change)
  }

  #read(key: string): SharedEntry | undefined {
    const row = this.#rows.get(key)
    if (row && this.#clock.now() < row.keepUntil) return structuredClone(row.entry)
    this.#rows.delete(key)
    return undefined
  }

  #put(key: string, entry: Entry | undefined): void {
    if (entry) {
      const { value, storedAt, freshUntil, expiresAt, tags } = entry
      const version = String(++this.#versions)
      this.#rows.set(key, {
        entry: structuredClone({ value, storedAt, freshUntil, expiresAt, tags, version }),
        keepUntil: this.#clock.now() + (expiresAt - storedAt),
      })
    } else this.#rows.delete(key)
    this.#grants.get(key)?.end()
  }

  #expire(key: string, now: number, graceIfEndless: number): void {
    const entry = this.#read(key)
    if (entry && now < entry.freshUntil) {
      const endless = entry.freshUntil === Infinity
      const grace = endless ? graceIfEndless : entry.expiresAt - entry.freshUntil
      this.#rows.set(key, {
        entry: { ...entry, freshUntil: -1, expiresAt: now + grace },
        keepUntil: this.#clock.now() + grace,
      })
    }
    this.#grants.get(key)?.end()
  }

  #purge(tag?: string): void {
    const matches = (tags: readonly string[]): boolean => tag === undefined || tags.includes(tag)
    for (const [key, { entry }] of this.#rows) if (matches(entry.tags)) this.#rows.delete(key)
    for (const grant of this.#grants.values()) if (matches(grant.tags)) grant.end()
  }

  #claim({ key, tags, seen, force }: ClaimRequest, holder: SharedListener): Claim {
    const entry = this.#read(key)
    const rival = this.#grants.get(key)
    if (!force && entry && entry.version !== seen) return { status: 'found', entry }
    if (!force && rival) return { status: 'busy', retry: rival.ended }
    rival?.end()

    let wake: () => void
    const held = (): boolean => this.#grants.get(key) === grant
    const grant: Grant = {
      holder,
      tags,
      ended: new Promise((resolve) => (wake = resolve)),
      end: () => {
        if (held()) this.#grants.delete(key)
        wake()
      },
    }
    this.#grants.set(key, grant)

    const commit = async (result: Entry | undefined): Promise<boolean> => {
      if (!held()) return false
      grant.end()
      this.#put(key, result)
      this.#announce({ type: 'load', key, tags }, holder)
      return true
    }
    return {
      status: 'granted',
      lease: { held: async () => held(), commit, release: async () => grant.end() },
    }
  }
}
