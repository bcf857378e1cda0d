import { abortable, systemClock } from '@stowage/core'
import { type Backend, type Change, type Guard, rawId } from './backend'
import { type EntryItem, type Item, isValid, parseItem, tokenNames } from './items'

/** What a store keeps between calls. */
export interface Site {
  /** The store's name, for errors. */
  readonly owner: string
  readonly backend: Backend
  /**
   * Tokens in writes that ran past their deadline. Such a write may yet land, on top of a later
   * removal, so these count as missing.
   */
  readonly revoked: Set<string>
}

/** What belongs to one call. */
export interface Call {
  /** Aborts at the deadline. */
  readonly signal: AbortSignal
  /** Takes a failure that the call goes on from. */
  readonly report: (error: unknown) => void
  /** Called when a write that ran past the deadline lands after all. */
  readonly onLate?: (() => void) | undefined
}

const MOST_REVOKED = 10_000

/** The items that one call has read, and its way to the backend. */
export class Snapshot {
  readonly site: Site
  readonly call: Call
  readonly #seen = new Map<string, { id: string | undefined; item: Item | undefined } | undefined>()

  constructor(site: Site, call: Call) {
    this.site = site
    this.call = call
  }

  /** Reads those of `names` that it has not read yet. */
  async fetch(names: readonly string[]): Promise<void> {
    const { owner, backend, revoked } = this.site
    const { signal, report } = this.call
    const wanted = [...new Set(names)].filter((name) => !this.#seen.has(name))
    if (!wanted.length) return
    signal.throwIfAborted()
    const raws = await abortable(backend.read(wanted), signal)
    wanted.forEach((name, i) => {
      const raw = raws[i]
      if (raw === undefined) return void this.#seen.set(name, undefined)
      const item = parseItem(owner, name, raw)
      if (item instanceof Error) report(item)
      const usable = !(item instanceof Error) && !revoked.has(item.id)
      this.#seen.set(name, { id: rawId(raw), item: usable ? item : undefined })
    })
  }

  /** Reads entries with all of their tokens, and those of `tags`. */
  async fetchEntries(names: readonly string[], tags: readonly string[] = []): Promise<void> {
    await this.fetch(names.flatMap((name) => [name, ...tokenNames(name, tags)]))
    await this.fetch(names.flatMap((name) => tokenNames(name, this.entry(name)?.tags ?? [])))
  }

  /** Whether the backend held anything under `name`, usable or not. */
  has(name: string): boolean {
    return this.#seen.get(name) !== undefined
  }

  item(name: string): Item | undefined {
    return this.#seen.get(name)?.item
  }

  entry(name: string): EntryItem | undefined {
    return this.item(name) as EntryItem | undefined
  }

  validEntry(name: string): EntryItem | undefined {
    const entry = this.entry(name)
    const idOf = (token: string): string | undefined => this.item(token)?.id
    return entry && isValid(name, entry, idOf, systemClock.now()) ? entry : undefined
  }

  guard(name: string): Guard {
    return [name, this.#seen.get(name)?.id]
  }

  /** Makes the changes. If one of `unchanged` is known to differ from its reading, answers false. */
  async write(changes: readonly Change[], unchanged: readonly string[] = []): Promise<boolean> {
    const { signal, onLate } = this.call
    signal.throwIfAborted()
    const guards = unchanged.map((name) => this.guard(name))
    const writing = this.site.backend.write(changes, guards, signal)
    return abortable(writing, signal, () => {
      for (const [, item] of changes) if (item) this.#revoke(item.id)
      void writing.then(onLate, onLate)
    })
  }

  #revoke(id: string): void {
    const { revoked } = this.site
    if (revoked.add(id).size > MOST_REVOKED) revoked.delete(revoked.values().next().value as string)
  }
}
