import type { Clock, Entry, SharedConnection } from '@stowage/core'
import type { Change } from './change'
import type { Copies } from './copies'
import type { Loads } from './loads'
import type { MemoryTier } from './memory-tier'
import type { Pauses } from './pauses'
import type { Reporter } from './reporter'
import type { Id } from './scope'
import type { SharedTier } from './shared-tier'
import type { Watchers } from './watchers'

interface Parts {
  readonly memory: MemoryTier
  readonly shared: SharedTier | undefined
  readonly copies: Copies
  readonly loads: Loads
  readonly pauses: Pauses
  readonly watchers: Watchers
  readonly reporter: Reporter
  readonly clock: Clock
}

/** Whether the shared tier turned a write down before sending it, so that nothing has changed. */
function wasRefused(error: unknown): boolean {
  const code = (error as { code?: unknown } | undefined)?.code
  return code === 'UNSERIALIZABLE' || code === 'TOO_LARGE' || code === 'INVALID_ARGUMENT'
}

/** Applies writes, made here or heard from elsewhere, to the loads and to both tiers. */
export class Writer {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async set(id: Id, entry: Entry, grace: number): Promise<void> {
    const { memory, shared, copies, watchers } = this.#parts
    const change = { type: 'set', key: id, tags: entry.tags } as const
    if (!shared) {
      // First, because a store that refuses the entry must leave everything as it was.
      memory.put(id, entry, { grace })
      this.overtake(change, false)
      return watchers.announce(change, false)
    }
    await this.#write(change, async (connection) => {
      const ticket = copies.beforeWrite(id)
      await connection.set(id as string, entry)
      return () => {
        copies.afterWrite(ticket, entry, grace)
        this.overtake(change, false)
      }
    })
  }

  delete(id: Id): Promise<void> {
    return this.#write({ type: 'delete', key: id }, (connection) => connection.delete(id as string))
  }

  expire(id: Id): Promise<void> {
    const { clock, memory } = this.#parts
    const grace = memory.graceOf(id)
    return this.#write({ type: 'expire', key: id }, (connection) =>
      connection.expire(id as string, clock.now(), grace),
    )
  }

  deleteByTag(tag: string): Promise<void> {
    return this.#write({ type: 'tag', tag }, (connection) => connection.deleteByTag(tag))
  }

  clear(): Promise<void> {
    return this.#write({ type: 'clear' }, (connection) => connection.clear())
  }

  /** Takes in a write made elsewhere. */
  hear(change: Change): void {
    this.invalidate(change, true)
    this.#parts.watchers.announce(change, true)
  }

  /** Removes from this process all that `change` makes out of date. */
  invalidate(change: Change, remote: boolean): void {
    const { memory } = this.#parts
    this.overtake(change, remote)
    if (change.type === 'expire') memory.expire(change.key)
    else if ('key' in change) memory.delete(change.key)
    else if ('tag' in change) memory.deleteByTag(change.tag)
    else memory.clear()
  }

  /** Keeps the loads and lookups that began before `change` from storing anything. */
  overtake(change: Change, remote: boolean): void {
    const { copies, loads, pauses } = this.#parts
    loads.overtake(change, remote)
    // A deleted tag needs no ticket dropped: each remembers its epoch.
    if ('key' in change) {
      copies.tickets.drop(change.key)
      pauses.end(change.key)
    } else if (change.type !== 'tag') {
      copies.tickets.clear()
      pauses.clear()
    }
  }

  /**
   * Invalidates before `send` and again after it, since a read made meanwhile may have copied the old
   * entry. `send` may resolve to a step that takes the place of the second invalidation.
   */
  async #write(
    change: Change,
    send: (connection: SharedConnection) => Promise<void | (() => void)>,
  ): Promise<void> {
    const { shared, watchers, reporter } = this.#parts
    this.invalidate(change, false)
    if (shared) {
      try {
        const settle = await send(shared.connection)
        if (typeof settle === 'function') settle()
        else this.invalidate(change, false)
      } catch (error) {
        this.invalidate(change, false)
        if (wasRefused(error)) throw error
        // It may have taken effect, and whatever prompted it has surely happened.
        reporter.error(error)
        watchers.announce(change, false)
        throw error
      }
    }
    watchers.announce(change, false)
  }
}
