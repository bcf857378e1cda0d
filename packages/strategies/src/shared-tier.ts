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
import type { Copies } from './copies'
import { protect } from './entry'
import { Gatherer } from './gatherer'
import type { Reporter } from './reporter'
import type { Id } from './scope'
import type { Settings } from './settings'
import type { Watchers } from './watchers'

/** What the shared tier holds for a key. */
export interface Lookup {
  /** Whether the tier failed, so that nothing is known. */
  readonly failed: boolean
  /** The entry, if it is there, within its grace and valid. */
  readonly entry?: Entry
  /** The version of whatever is there, even if it cannot be served. */
  readonly version?: string
}

const FAILED: Lookup = { failed: true }
const ABSENT: Lookup = { failed: false }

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

  async lookup(id: Id, settings: Settings): Promise<Lookup> {
    const { copies } = this.#parts
    const ticket = copies.beforeRead(id)
    const found = await this.#reads.ask(id as string)
    if (found instanceof Error) return (copies.discard(ticket), FAILED)
    const entry = found && settings.validate ? await this.#validate(id, found, settings) : found
    const lookup = found ? this.#admit(id, found.version, entry, settings) : ABSENT
    copies.afterRead(ticket, lookup.entry)
    return lookup
  }

  /** Asks for a lease. An entry found in its place comes as a lookup, and so does a failure. */
  async claim(
    request: ClaimRequest,
    settings: Settings,
  ): Promise<Exclude<Claim, { status: 'found' }> | Lookup> {
    const { copies } = this.#parts
    const id = request.key
    const ticket = copies.beforeRead(id)
    const claim = await this.#claims.ask(request)
    if (claim instanceof Error) return (copies.discard(ticket), FAILED)
    if (claim.status !== 'found') return (copies.discard(ticket), claim)
    const entry = await this.#validate(id, claim.entry, settings)
    const lookup = this.#admit(id, claim.entry.version, entry, settings)
    copies.afterRead(ticket, lookup.entry)
    return lookup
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

  async #validate(id: Id, entry: SharedEntry, settings: Settings): Promise<Entry | undefined> {
    if (!settings.validate || entry.value === undefined) return entry
    try {
      return await validated(entry, settings.validate, id)
    } catch (error) {
      this.#parts.reporter.error(error, settings.onError)
      return undefined
    }
  }

  #admit(id: Id, version: string, entry: Entry | undefined, settings: Settings): Lookup {
    if (!entry || this.#parts.clock.now() >= entry.expiresAt) return { failed: false, version }
    protect(entry.value, settings)
    this.#parts.watchers.learn(id, entry.tags)
    return { failed: false, entry, version }
  }
}
