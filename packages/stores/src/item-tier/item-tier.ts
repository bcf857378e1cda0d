import {
  type Claim,
  type ClaimRequest,
  type Duration,
  type Entry,
  invalid,
  type Lease,
  type SharedChange,
  type SharedConnection,
  type SharedEntry,
  type SharedListener,
  type SharedStore,
  StowageError,
  startTimer,
  toMilliseconds,
} from '@stowage/core'
import type { Backend } from './backend'
import { type Caller, Calls, hasCode, type Work } from './calls'
import * as entries from './entries'
import { entryName, groupTokenName, keyTokenName, toSharedEntry } from './items'
import { type Grant, Leases } from './leases'
import type { Snapshot } from './snapshot'
import { Sweeper } from './sweeper'
import { Tokens } from './tokens'

/** Carries notices of writes to and from other users of a backend. */
export interface Channel {
  post(change: SharedChange): void
  close(): void
}

export type ChannelListener = Pick<SharedListener, 'change' | 'link' | 'error'>

interface ItemTierOptions {
  readonly owner: string
  readonly backend: Backend
  readonly timeout?: Duration | undefined
  readonly maxEntries?: number | undefined
  readonly openChannel?: ((listener: ChannelListener) => Channel | undefined) | undefined
}

const callerOf = (listener: SharedListener): Caller => ({
  report: (error) => listener.error(error),
})

/**
 * A shared tier over anything that holds items by name. When the backend fails, a load is reported
 * and goes on as if it had been stored, so that memory keeps working. A write rejects.
 */
export class ItemTier implements SharedStore {
  readonly #listeners = new Set<SharedListener>()
  readonly #leases = new Leases()
  readonly #tokens = new Tokens()
  readonly #calls: Calls
  readonly #sweeper: Sweeper
  readonly #openChannel: ItemTierOptions['openChannel']
  #channel: Channel | undefined

  constructor(options: ItemTierOptions) {
    const { owner, backend, timeout = 2000, maxEntries = Infinity } = options
    const deadline = toMilliseconds(timeout, owner, 'timeout')
    if (deadline <= 0) throw invalid(owner, 'timeout', 'above 0', timeout)
    if (maxEntries !== Infinity && !(Number.isInteger(maxEntries) && maxEntries > 0)) {
      throw invalid(owner, 'maxEntries', 'a positive integer or Infinity', maxEntries)
    }
    this.#calls = new Calls({ owner, backend, revoked: new Set() }, deadline, (state) =>
      this.#tell((listener) => listener.breaker(state)),
    )
    this.#sweeper = new Sweeper(this.#calls, this.#leases, maxEntries)
    this.#openChannel = options.openChannel
  }

  connect(listener: SharedListener): SharedConnection {
    if (this.#listeners.add(listener).size === 1) this.#open()
    const whileOpen = async <T>(act: () => Promise<T>): Promise<T> => {
      if (this.#listeners.has(listener)) return act()
      throw new StowageError('CLOSED', `${this.#calls.site.owner}: the connection is closed.`)
    }
    const write = (change: SharedChange, work: Work<unknown>): Promise<void> =>
      whileOpen(() => this.#write(listener, change, work))
    const dropToken = (tag?: string): Work<unknown> => {
      return (snapshot) => snapshot.write([[groupTokenName(tag), undefined]])
    }

    return {
      read: (keys) => whileOpen(() => this.#read(listener, keys)),
      claim: (requests) =>
        whileOpen(() => Promise.all(requests.map((request) => this.#claim(listener, request)))),
      set: (key, entry) =>
        write({ type: 'set', key, tags: entry.tags }, (snapshot) =>
          this.#set(snapshot, key, entry),
        ),
      delete: (key) => write({ type: 'delete', key }, (snapshot) => entries.remove(snapshot, key)),
      expire: (key, now, grace) =>
        write({ type: 'expire', key }, (snapshot) => entries.expire(snapshot, key, now, grace)),
      deleteByTag: (tag) => write({ type: 'tag', tag }, dropToken(tag)),
      clear: () => this.#thenSweep(listener, write({ type: 'clear' }, dropToken())),
      close: async () => {
        this.#listeners.delete(listener)
        await this.#calls.idle()
        this.#leases.endWhere(({ holder }) => holder === listener)
        this.#closeIfUnused()
      },
    }
  }

  async prune(): Promise<void> {
    await this.#sweeper.sweep().finally(() => this.#closeIfUnused())
  }

  #open(): void {
    const error = (cause: unknown): void => this.#tell((listener) => listener.error(cause))
    this.#sweeper.start(error)
    this.#channel ??= this.#openChannel?.({
      change: (change) => {
        this.#leases.overtake(change)
        this.#tell((listener) => listener.change(change))
      },
      link: (up) => this.#tell((listener) => listener.link(up)),
      error,
    })
  }

  #closeIfUnused(): void {
    if (this.#listeners.size) return
    this.#sweeper.stop()
    this.#channel?.close()
    this.#channel = undefined
    this.#calls.site.backend.close?.()
  }

  #tell(tell: (listener: SharedListener) => void): void {
    for (const listener of this.#listeners) tell(listener)
  }

  #announce(change: SharedChange, writer?: SharedListener): void {
    this.#channel?.post(change)
    this.#tell((listener) => listener === writer || listener.change(change))
  }

  /** Takes a step of a load, which gives `undefined` if the backend cannot. */
  async #attempt<T>(snapshot: Snapshot, step: () => Promise<T>): Promise<T | undefined> {
    try {
      return this.#calls.admitsLoads() ? await step() : undefined
    } catch (error) {
      return void snapshot.call.report(this.#calls.explain(error))
    }
  }

  #read(listener: SharedListener, keys: readonly string[]): Promise<(SharedEntry | undefined)[]> {
    return this.#calls.now(callerOf(listener), async (snapshot) => {
      const found = await this.#attempt(snapshot, async () => {
        await snapshot.fetchEntries(keys.map(entryName))
        return keys.map((key) => {
          const entry = snapshot.validEntry(entryName(key))
          if (entry) return toSharedEntry(entry)
          // Under another token, a new entry is on its way from another process.
          const token = snapshot.item(keyTokenName(key))
          const stamp = snapshot.entry(entryName(key))?.stamps[0]
          if (snapshot.has(entryName(key)) && !(token && stamp && token.id !== stamp))
            this.#tidy(key)
          return undefined
        })
      })
      return found ?? keys.map(() => undefined)
    })
  }

  /** Reclaims what is left of a key, in the background. Failing at it loses nothing. */
  #tidy(key: string): void {
    void this.#calls.inTurn(key, { report() {} }, async (snapshot) => {
      if (this.#leases.get(key)) return
      await this.#attempt(snapshot, () => entries.tidy(snapshot, key))
    })
  }

  #claim(listener: SharedListener, { key, tags, seen, force }: ClaimRequest): Promise<Claim> {
    return this.#calls.inTurn(key, callerOf(listener), async (snapshot) => {
      const name = entryName(key)
      const readable = await this.#attempt(snapshot, () =>
        snapshot.fetchEntries([name], tags).then(() => true),
      )
      const entry = readable ? snapshot.validEntry(name) : undefined
      const rival = this.#leases.get(key)
      if (!force && entry && entry.id !== seen) {
        return { status: 'found', entry: toSharedEntry(entry) }
      }
      if (!force && rival) return { status: 'busy', retry: rival.ended }
      const grant = this.#leases.grant(key, tags, listener)
      const begin = (): Promise<entries.Footing> =>
        entries.begin(snapshot, this.#tokens, key, tags, force)
      const footing = readable ? await this.#attempt(snapshot, begin) : undefined
      return { status: 'granted', lease: this.#lease(grant, footing) }
    })
  }

  /** With no `footing`, the lease is known only in this process and its result is not stored. */
  #lease(grant: Grant, footing: entries.Footing | undefined): Lease {
    const { key, holder } = grant
    const inTurn = (work: Work<boolean>): Promise<boolean> =>
      this.#calls.inTurn(key, callerOf(holder), async (snapshot) => {
        return this.#leases.get(key) === grant && work(snapshot)
      })

    const held: Work<boolean> = async (snapshot) => {
      if (!footing) return true
      return (await this.#attempt(snapshot, () => entries.stands(snapshot, key, footing))) ?? true
    }
    const commit = async (snapshot: Snapshot, entry: Entry | undefined): Promise<boolean> => {
      this.#leases.end(grant)
      const stored =
        footing &&
        (await this.#attempt(snapshot, () =>
          entries.commit(snapshot, this.#tokens, key, footing, entry),
        ))
      if (stored) this.#announce({ type: 'load', key, tags: entry?.tags ?? grant.tags }, holder)
      else if (stored === undefined && footing) await this.#dropOutdated(snapshot, key)
      if (stored !== false) this.#sweeper.wrote(stored === true)
      return stored ?? true
    }
    return {
      held: () => inTurn(held),
      commit: (entry) => inTurn((snapshot) => commit(snapshot, entry)),
      release: async () => {
        if (this.#leases.end(grant) && footing && !footing.replaces) this.#tidy(key)
      },
    }
  }

  async #set(snapshot: Snapshot, key: string, entry: Entry): Promise<void> {
    try {
      await entries.set(snapshot, this.#tokens, key, entry)
    } catch (error) {
      if (!hasCode(error, 'UNSERIALIZABLE')) await this.#dropOutdated(snapshot, key)
      throw error
    }
  }

  /** The old value must not outlive a new one that did not fit. The first failure is the one told. */
  async #dropOutdated(snapshot: Snapshot, key: string): Promise<void> {
    if (this.#calls.admitsLoads()) await entries.remove(snapshot, key).catch(() => {})
  }

  #write(writer: SharedListener, change: SharedChange, work: Work<unknown>): Promise<void> {
    const key = 'key' in change ? change.key : undefined
    // An unconfirmed write may have taken effect in part, so others let go of their copies.
    const doubt: SharedChange = change.type === 'set' ? { type: 'delete', key: change.key } : change
    const caller = { ...callerOf(writer), onLate: () => this.#announce(doubt) }
    return this.#calls.inTurn(key, caller, async (snapshot) => {
      this.#leases.overtake(change)
      try {
        await work(snapshot)
      } catch (error) {
        if (hasCode(error, 'UNSERIALIZABLE')) throw error
        this.#sweeper.wrote(false)
        this.#announce(doubt, writer)
        throw error
      }
      this.#sweeper.wrote(true)
      this.#announce(change, writer)
    })
  }

  /** Once `write` is confirmed, waits for the rest of its deadline for the old items to be gone. */
  #thenSweep(listener: SharedListener, write: Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      const sweep = (): Promise<void> => this.prune().catch((error) => listener.error(error))
      const cancel = startTimer(this.#calls.timeout, () => resolve(write), true)
      void write.then(sweep).then(resolve, reject).finally(cancel)
    })
  }
}
