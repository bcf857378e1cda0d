import {
  type Claim,
  type ClaimRequest,
  type Clock,
  type Entry,
  type Lease,
  type Schema,
  type SharedConnection,
  type SharedEntry,
  StowageError,
} from '@stowage/core'
import type { Copies, Ticket } from './copies'
import { protect } from './entry'
import { Gatherer } from './gatherer'
import { FAILED, Lookup } from './lookup'
import type { Reporter } from './reporter'
import type { Id } from './scope'
import type { Settings } from './settings'
import type { Watchers } from './watchers'

type Bid = Exclude<Claim, { status: 'found' }> | Lookup

async function validated(entry: SharedEntry, schema: Schema, id: Id): Promise<SharedEntry> {
  const { issues, value } = await schema['~standard'].validate(entry.value)
  if (!issues) return { ...entry, value }
  const reasons = issues.map(({ message }) => message).join('; ')
  const message = `Cache: the shared entry ${JSON.stringify(id)} failed validation: ${reasons}`
  throw new StowageError('CORRUPT_ENTRY', message, { cause: issues })
}

interface Parts {
  readonly copies: Copies
  readonly watchers: Watchers
  readonly reporter: Reporter
  readonly clock: Clock
}

/** The shared tier as reads use it: batched, validated, copied to memory, and never rejecting. */
export class SharedTier {
  readonly connection: SharedConnection
  readonly #parts: Parts
  readonly #reads: Gatherer<string, SharedEntry | undefined>
  readonly #claims: Gatherer<ClaimRequest, Claim>

  constructor(connection: SharedConnection, parts: Parts) {
    this.connection = connection
    this.#parts = parts
    const report = (error: unknown): void => parts.reporter.error(error)
    this.#reads = new Gatherer((keys) => connection.read(keys), report)
    this.#claims = new Gatherer((requests) => connection.claim(requests), report)
  }

  /** Looks for the entry of `id`, and passes what it finds to `then`. */
  lookup<T>(id: Id, settings: Settings, then: (lookup: Lookup) => T | Promise<T>): Promise<T> {
    const ticket = this.#parts.copies.beforeRead(id)
    return this.#reads.ask(id as string, (found) => this.#take(id, found, ticket, settings, then))
  }

  /** Asks for a lease. An entry found in its place comes as a lookup, and so does a failure. */
  claim(request: ClaimRequest, settings: Settings): Promise<Bid> {
    const { copies } = this.#parts
    const id = request.key
    const ticket = copies.beforeRead(id)
    return this.#claims.ask<Bid>(request, (claim) => {
      const failed = claim instanceof Error
      if (!failed && claim.status !== 'found') return (copies.discard(ticket), claim)
      return this.#take(id, failed ? claim : claim.entry, ticket, settings, (lookup) => lookup)
    })
  }

  /** Stores a load's result in both tiers if its lease still holds, and says whether it did. */
  async commit(
    id: Id,
    lease: Lease,
    entry: Entry | undefined,
    settings: Settings,
  ): Promise<boolean> {
    const { copies, reporter } = this.#parts
    const ticket = copies.beforeWrite(id)
    try {
      if (await lease.commit(entry)) {
        copies.afterWrite(ticket, entry, settings.grace)
        return true
      }
    } catch (error) {
      reporter.error(error, settings.onError)
    }
    copies.discard(ticket)
    return false
  }

  /** Whether the lease is known to be valid. */
  async holds(lease: Lease): Promise<boolean> {
    try {
      return await lease.held()
    } catch (error) {
      this.#parts.reporter.error(error)
      return false
    }
  }

  /** Whether a claim fails. A lease that it is granted goes straight back. */
  async refuses(id: Id, seen: string | undefined, settings: Settings): Promise<boolean> {
    const bid = await this.claim({ key: id as string, tags: [], seen, force: false }, settings)
    if ('lease' in bid)
      await bid.lease.release().catch((error) => this.#parts.reporter.error(error))
    return bid === FAILED
  }

  #take<T>(
    id: Id,
    found: SharedEntry | undefined | Error,
    ticket: Ticket | undefined,
    settings: Settings,
    then: (lookup: Lookup) => T | Promise<T>,
  ): T | Promise<T> {
    const { copies, reporter } = this.#parts
    if (found instanceof Error) return (copies.discard(ticket), then(FAILED))
    const version = found?.version
    if (!settings.validate || found?.value === undefined) {
      return then(this.#admit(id, version, found, ticket, settings))
    }
    return validated(found, settings.validate, id)
      .catch((error) => void reporter.error(error, settings.onError))
      .then((entry) => then(this.#admit(id, version, entry, ticket, settings)))
  }

  /** It must not throw: the read would keep its reservation, and its batch would wait for it. */
  #admit(
    id: Id,
    version: string | undefined,
    found: Entry | undefined,
    ticket: Ticket | undefined,
    settings: Settings,
  ): Lookup {
    const { clock, copies, watchers, reporter } = this.#parts
    try {
      const now = found ? clock.now() : NaN
      const entry = found && now < found.expiresAt ? found : undefined
      if (entry) {
        protect(entry.value, settings)
        watchers.learn(id, entry.tags)
      }
      copies.afterRead(ticket, entry)
      return new Lookup(entry, version, now)
    } catch (error) {
      copies.discard(ticket)
      reporter.error(error, settings.onError)
      return new Lookup(undefined, version)
    }
  }
}
