import { performance } from 'node:perf_hooks'
import type { Entry, Lease } from '@stowage/core'
import type { Author } from './author'
import type { Backend } from './backend'
import { failure, ignore, quote } from './failures'
import { COMMIT, RELEASE, RENEW } from './lua/lease-scripts'
import { encodeEntry, lifetimeOf } from './record'
import type { Sweeper } from './sweeper'
import type { Waiters } from './waiters'

export const RENEWALS_PER_TTL = 3

/** What the leases of one connection share. */
export interface Holder {
  readonly backend: Backend
  readonly author: Author
  readonly waiters: Waiters
  readonly sweeper: Sweeper
  /** Those to renew. A lease takes itself out when it ends. */
  readonly leases: Set<RedisLease>
}

export interface Terms {
  /** The claim's, until Redis grants the lease and adds to it. */
  id: string
  readonly key: string
  readonly tags: readonly string[]
  /** The names in Redis of the entry and its tokens. */
  readonly name: string
  readonly tokens: readonly string[]
  /** Known here only on a Cluster. */
  stamps: string
}

/** A lease lives in its entry's own record, so whatever replaces or removes that voids it. */
export class RedisLease implements Lease {
  readonly #holder: Holder
  readonly #terms: Terms
  readonly #since = performance.now()
  #renewing = false

  constructor(holder: Holder, terms: Terms) {
    this.#holder = holder
    this.#terms = terms
  }

  async held(): Promise<boolean> {
    const { leases, backend } = this.#holder
    return leases.has(this) && backend.calls.run(() => this.#prolong(0))
  }

  async commit(entry: Entry | undefined): Promise<boolean> {
    const { leases, backend, author, waiters, sweeper } = this.#holder
    if (!leases.delete(this)) return false
    const { id, key, tags, name, tokens, stamps } = this.#terms
    const change = { type: 'load', key, tags } as const
    let stored = false
    try {
      const lifetime = entry ? lifetimeOf(entry) : 0
      // The stamps are those of the lease's tags, in their order.
      const rest = entry ? encodeEntry({ ...entry, tags }, backend.settings) : ''
      const args = [...author.announcement(id, change), id, lifetime, rest]
      const write = backend.calls.run(async (call) => {
        if (!(await backend.tokens.confirm(tokens, stamps, lifetime)) || call.settled) return false
        const reply = await backend.commands.run(COMMIT, backend.tokens.keys(name, tokens), args)
        // On a Cluster a tag can be deleted between the check and the commit. No reader accepts the
        // entry then, and it replaced only what this load was to replace, but our caller must know.
        return author.wrote(reply) && backend.tokens.confirm(tokens, stamps, 0)
      })
      stored = await author.follow(id, write)
      if (stored && entry) sweeper.noteStored(entry)
      return stored
    } finally {
      if (stored) waiters.wake(change)
      else void this.withdraw()
    }
  }

  async release(): Promise<void> {
    if (this.#holder.leases.delete(this)) await this.withdraw()
  }

  /** Takes the lease out of Redis if it is there. Failing that, it runs out by itself. */
  async withdraw(): Promise<void> {
    const { backend, author, waiters } = this.#holder
    const { id, key, name } = this.#terms
    const change = { type: 'release', key } as const
    const args = [...author.announcement('', change), id]
    await backend.calls.run(() => backend.commands.run(RELEASE, [name], args)).catch(ignore)
    waiters.wake(change)
  }

  /** Never rejects: a renewal that fails is tried again, and `commit` finds out if that was too late. */
  async renew(): Promise<void> {
    const { backend, author } = this.#holder
    const { leaseTtl, maxLeaseTime } = backend.settings
    const age = performance.now() - this.#since
    // Most loads end before they need it.
    if (this.#renewing || age < leaseTtl / RENEWALS_PER_TTL / 2) return
    if (age < maxLeaseTime) {
      this.#renewing = true
      const held = await backend.calls.run(() => this.#prolong(leaseTtl)).catch(() => true)
      this.#renewing = false
      if (held) return
    } else {
      const what = `the load of ${quote(this.#terms.key)} ran past maxLeaseTime (${maxLeaseTime} ms)`
      author.listener.error(failure('TIMEOUT', `${what}, so its result will not be stored`))
    }
    await this.release()
  }

  async #prolong(lifetime: number): Promise<boolean> {
    const { commands, tokens } = this.#holder.backend
    const terms = this.#terms
    const [[status], current] = await Promise.all([
      commands.run(RENEW, tokens.keys(terms.name, terms.tokens), [terms.id, lifetime]),
      tokens.confirm(terms.tokens, terms.stamps, lifetime),
    ])
    return current && status.toString() === 'held'
  }
}
