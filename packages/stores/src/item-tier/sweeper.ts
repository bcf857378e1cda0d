import { abortable, startTimer, systemClock } from '@stowage/core'
import type { Change } from './backend'
import type { Caller, Calls } from './calls'
import { isEntryName, isTokenName, tokenNames } from './items'
import type { Leases } from './leases'
import type { Snapshot } from './snapshot'

const SOON = 2000
const LATER = 60_000
/** Items to a call. Writes get their turn between calls. */
const BATCH = 100

/** A sweep meets corrupt items only to remove them. */
const QUIET: Caller = { report() {} }

interface Survivor {
  readonly name: string
  readonly id: string
  readonly storedAt: number
  readonly until: number
  readonly tokens: readonly string[]
}

/** Gives back the room of expired, invalidated, corrupt and surplus entries, and of their tokens. */
export class Sweeper {
  readonly #calls: Calls
  readonly #leases: Leases
  readonly #maxEntries: number
  #report: ((error: unknown) => void) | undefined
  #due = Infinity
  #cancel: (() => void) | undefined
  #writes = 0

  constructor(calls: Calls, leases: Leases, maxEntries: number) {
    this.#calls = calls
    this.#leases = leases
    this.#maxEntries = maxEntries
  }

  /** Begins sweeping in the background, if the backend can be listed. */
  start(report: (error: unknown) => void): void {
    if (this.#calls.site.backend.names) this.#report = report
    this.#schedule(SOON)
  }

  stop(): void {
    this.#report = undefined
    this.#due = Infinity
    this.#cancel?.()
  }

  /** Call after each write. One that failed may have met a full quota. */
  wrote(ok: boolean): void {
    const crowded = ++this.#writes > this.#maxEntries / 4
    this.#schedule(crowded ? 0 : ok ? LATER : SOON)
  }

  async sweep(): Promise<void> {
    const list = this.#calls.site.backend.names
    if (!list) return
    this.#writes = 0
    const names = await this.#calls.now(QUIET, ({ call }) => abortable(list(), call.signal))

    const survivors: Survivor[] = []
    await this.#removeAmong(names.filter(isEntryName), (snapshot, name) => {
      const entry = snapshot.validEntry(name)
      if (!entry) return true
      const { id, storedAt, until, tags } = entry
      survivors.push({ name, id, storedAt, until, tokens: tokenNames(name, tags) })
      return false
    })

    survivors.sort((a, b) => b.storedAt - a.storedAt)
    const surplus = new Map(survivors.splice(this.#maxEntries).map(({ name, id }) => [name, id]))
    await this.#removeAmong([...surplus.keys()], (snapshot, name) => {
      return snapshot.item(name)?.id === surplus.get(name)
    })

    // A token that no entry needs stays until its time: a load elsewhere may have begun under it.
    let next = survivors.reduce((first, { until }) => Math.min(first, until), Infinity)
    const needed = new Set(survivors.flatMap(({ tokens }) => tokens))
    const spare = names.filter((name) => isTokenName(name) && !needed.has(name))
    await this.#removeAmong(spare, (snapshot, name) => {
      const until = snapshot.item(name)?.until ?? 0
      if (until <= systemClock.now()) return true
      next = Math.min(next, until)
      return false
    })
    this.#schedule(Math.max(next - systemClock.now(), LATER))
  }

  /** Removes the items that `isDead` picks, and with each entry its key's token. */
  async #removeAmong(
    names: readonly string[],
    isDead: (snapshot: Snapshot, name: string) => boolean,
  ): Promise<void> {
    for (let from = 0; from < names.length; from += BATCH) {
      const batch = names.slice(from, from + BATCH)
      await this.#calls.inTurn(undefined, QUIET, async (snapshot) => {
        await snapshot.fetchEntries(batch.filter(isEntryName))
        await snapshot.fetch(batch)
        const leased = this.#leases.tokenNames()
        const dead = batch
          .filter((name) => snapshot.has(name) && isDead(snapshot, name))
          .flatMap((name) => (isEntryName(name) ? [name, tokenNames(name, [])[0]] : [name]))
          .filter((name) => !leased.has(name))
        const changes = dead.map((name): Change => [name, undefined])
        if (dead.length && !(await snapshot.write(changes, dead))) this.#schedule(SOON)
      })
    }
  }

  #schedule(delay: number): void {
    const due = systemClock.now() + delay
    if (!this.#report || due >= this.#due) return
    this.#cancel?.()
    this.#due = due
    this.#cancel = startTimer(delay, () => {
      this.#due = Infinity
      this.sweep().catch((error) => this.#report?.(error))
    })
  }
}
