import type { SharedEntry } from '@stowage/core'
import type { Backend } from './backend'
import type { Stored } from './commands'
import { failure, ignore, quote, type Report } from './failures'
import { DROP, IS_WRONG_TYPE } from './lua/upkeep-scripts'
import { decodeEntry, type StoredEntry } from './record'
import { isCurrent, tokenOf, type TokenTable } from './tokens'

type Found = SharedEntry | undefined | Error

interface Request {
  readonly keys: readonly string[]
  readonly report: Report
  readonly resolve: (found: Found[]) => void
  readonly reject: (error: unknown) => void
}

/** One key of one request. */
interface Lookup {
  readonly key: string
  readonly name: string
  readonly report: Report
  readonly answers: Found[]
  readonly position: number
}

interface Unproven {
  readonly lookup: Lookup
  readonly entry: StoredEntry
}

const MAX_HINTS = 10_000

function reportUnreadable({ key, report }: Lookup, cause: unknown): void {
  report(failure('CORRUPT_ENTRY', `the entry ${quote(key)} counts as a miss`, cause))
}

/** Answers the reads of one tick together: entries and their tokens, mostly in one round trip. */
export class Reader {
  readonly #backend: Backend
  /** The tags' tokens that each key needed last time, so that they can be fetched along with it. */
  readonly #hints = new Map<string, readonly string[]>()
  #gathered: Request[] = []
  #underWay = 0

  constructor(backend: Backend) {
    this.#backend = backend
  }

  read(keys: readonly string[], report: Report): Promise<Found[]> {
    return new Promise((resolve, reject) => {
      if (this.#gathered.push({ keys, report, resolve, reject }) > 1) return
      // A lone read leaves at once. Under load, the rest of this turn of the event loop joins it.
      if (this.#underWay) setImmediate(this.#flush)
      else process.nextTick(this.#flush)
    })
  }

  readonly #flush = (): void => {
    const requests = this.#gathered
    this.#gathered = []
    const lookups: Lookup[] = []
    const answers = requests.map((request) => this.#plan(request, lookups))
    const { calls } = this.#backend
    const done = lookups.length ? calls.run(() => this.#lookUp(lookups)) : Promise.resolve()
    this.#underWay++
    done.then(
      () => {
        this.#underWay--
        requests.forEach((request, i) => request.resolve(answers[i]!))
      },
      (error: unknown) => {
        this.#underWay--
        for (const request of requests) request.reject(error)
      },
    )
  }

  #plan({ keys, report }: Request, lookups: Lookup[]): Found[] {
    const answers: Found[] = []
    for (const key of keys) {
      try {
        const name = this.#backend.names.entry(key)
        lookups.push({ key, name, report, answers, position: answers.length })
        answers.push(undefined)
      } catch (error) {
        answers.push(error as Error)
      }
    }
    return answers
  }

  async #lookUp(lookups: readonly Lookup[]): Promise<void> {
    const { commands, names, order } = this.#backend
    const wanted = lookups.map((lookup) => lookup.name)
    // A read sees the writes called before it, even those that were not awaited.
    const writes = order.affecting(wanted)
    if (writes) await writes
    wanted.push(names.clear)
    if (this.#hints.size) {
      const hinted = new Set<string>()
      for (const { key } of lookups) this.#hints.get(key)?.forEach((name) => hinted.add(name))
      for (const name of hinted) wanted.push(name)
    }
    const replies = await commands.getAll(wanted)
    const table: TokenTable = new Map()
    for (let i = lookups.length; i < wanted.length; i++) table.set(wanted[i]!, tokenOf(replies[i]))

    const unproven: Unproven[] = []
    lookups.forEach((lookup, i) => {
      if (replies[i] === null) return commands.cluster ? undefined : this.#auditType(lookup)
      const entry = this.#decode(lookup, replies[i]!)
      if (!entry) return
      if (this.#isProven(lookup.key, entry, table)) lookup.answers[lookup.position] = entry
      else unproven.push({ lookup, entry })
    })
    if (unproven.length) await this.#judge(unproven)
  }

  #decode(lookup: Lookup, stored: NonNullable<Stored>): StoredEntry | undefined {
    try {
      if (stored === 'wrong type') throw new Error('its key is not a string.')
      return decodeEntry(stored, this.#backend.settings.serializer)
    } catch (error) {
      reportUnreadable(lookup, error)
      return undefined
    }
  }

  #isProven(key: string, { stamps, tags }: StoredEntry, table: TokenTable): boolean {
    const { names } = this.#backend
    if (!tags.length) return stamps === table.get(names.clear)
    const needed = names.storedTokens(tags)
    if (isCurrent(stamps, needed, table)) return true
    if (this.#hints.size >= MAX_HINTS) this.#hints.clear()
    this.#hints.set(key, needed.slice(1))
    return false
  }

  /** A token was not fetched, or differs, which on a Cluster may mean that it was fetched too soon. */
  async #judge(unproven: readonly Unproven[]): Promise<void> {
    const { tokens, commands } = this.#backend
    const valid = await tokens.judge(unproven.map(({ entry }) => entry))
    unproven.forEach(({ lookup, entry }, i) => {
      if (valid[i]) lookup.answers[lookup.position] = entry
      else commands.run(DROP, [lookup.name], [entry.version, '']).catch(ignore)
    })
  }

  /** Nobody waits for this. It leaves in the same write as the claims that follow most misses. */
  #auditType(lookup: Lookup): void {
    const report = (wrong: unknown): unknown => wrong && this.#decode(lookup, 'wrong type')
    this.#backend.commands.run(IS_WRONG_TYPE, [lookup.name], []).then(report, ignore)
  }
}
