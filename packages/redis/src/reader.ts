import type { SharedEntry } from '@stowage/core'
import type { Backend } from './backend'
import type { Stored } from './commands'
import { failure, ignore, quote, type Report } from './failures'
import { DROP, WRONG_TYPES } from './lua/upkeep-scripts'
import { decodeEntry, type StoredEntry } from './record'
import { isCurrent, tableOf, tokenOf, type TokenTable } from './tokens'

type Found = SharedEntry | undefined | Error

const MAX_HINTS = 10_000
const LONGEST_AUDIT = 100

/** One call of `read`. A class, since a burst makes V8 put later object literals in the old generation. */
class Request {
  readonly keys: readonly string[]
  readonly answers: Found[]
  /** For each key, its place in the MGET, or -1 if it was refused. */
  readonly places: number[]
  readonly report: Report
  readonly result: Promise<Found[]>
  resolve!: (answers: Found[]) => void
  reject!: (error: unknown) => void

  constructor(keys: readonly string[], report: Report) {
    this.keys = keys
    this.answers = keys.map(() => undefined)
    this.places = keys.map(() => -1)
    this.report = report
    this.result = new Promise((resolve, reject) => {
      this.resolve = resolve
      this.reject = reject
    })
  }
}

/** One key of one request that needs a closer look. */
interface Doubt {
  readonly request: Request
  readonly position: number
  readonly name: string
  readonly entry?: StoredEntry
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
    const request = new Request(keys, report)
    if (this.#gathered.push(request) === 1) {
      // A lone read leaves at once. Under load, the rest of this turn of the event loop joins it.
      if (this.#underWay) setImmediate(this.#flush)
      else process.nextTick(this.#flush)
    }
    return request.result
  }

  readonly #flush = (): void => {
    const requests = this.#gathered
    this.#gathered = []
    const names = this.#plan(requests)
    if (!names.length) return requests.forEach(({ resolve, answers }) => resolve(answers))
    this.#backend.calls
      .run(() => this.#lookUp(requests, names))
      .catch((error: unknown) => requests.forEach(({ reject }) => reject(error)))
  }

  async #lookUp(requests: Request[], names: string[]): Promise<void> {
    const entries = names.length
    let replies: Stored[]
    this.#underWay++
    try {
      replies = await this.#fetch(requests, names)
    } finally {
      this.#underWay--
    }
    const clear = tokenOf(replies[entries])
    let tokens: TokenTable | undefined
    const absent: Doubt[] = []
    const unproven: Doubt[] = []
    for (const request of requests) {
      const { keys, places, answers } = request
      const doubts = unproven.length
      for (let position = 0; position < keys.length; position++) {
        const place = places[position]!
        const stored = replies[place]
        if (stored === null) absent.push({ request, position, name: names[place]! })
        const entry = stored && this.#decode(request, position, stored)
        if (!entry) continue
        const proven = entry.tags.length
          ? this.#isProven(keys[position]!, entry, (tokens ??= tableOf(names, replies, entries)))
          : entry.stamps === clear
        if (proven) answers[position] = entry
        else unproven.push({ request, position, name: names[place]!, entry })
      }
      if (unproven.length === doubts) request.resolve(answers)
    }
    if (absent.length && !this.#backend.commands.cluster) this.#auditTypes(absent)
    if (unproven.length) await this.#judge(unproven)
  }

  /** The names of the entries that `requests` ask for. */
  #plan(requests: readonly Request[]): string[] {
    const names: string[] = []
    for (const { keys, places, answers } of requests) {
      for (let i = 0; i < keys.length; i++) {
        try {
          places[i] = names.push(this.#backend.names.entry(keys[i]!)) - 1
        } catch (error) {
          answers[i] = error as Error
        }
      }
    }
    return names
  }

  /** Adds to `wanted` the tokens that its entries are likely to need, and gets them all. */
  #fetch(requests: readonly Request[], wanted: string[]): Promise<Stored[]> {
    const { commands, names, order } = this.#backend
    // A read sees the writes called before it, even those that were not awaited.
    const writes = order.affecting(wanted)
    wanted.push(names.clear)
    if (this.#hints.size) {
      const lists = new Set<readonly string[] | undefined>()
      for (const { keys } of requests) for (const key of keys) lists.add(this.#hints.get(key))
      for (const name of new Set([...lists].flat())) if (name) wanted.push(name)
    }
    return writes ? writes.then(() => commands.getAll(wanted)) : commands.getAll(wanted)
  }

  #decode(request: Request, position: number, stored: Stored & {}): StoredEntry | undefined {
    try {
      if (stored === 'wrong type') throw new Error('its key is not a string.')
      return decodeEntry(stored, this.#backend.settings.serializer)
    } catch (error) {
      const what = `the entry ${quote(request.keys[position]!)} counts as a miss`
      return void request.report(failure('CORRUPT_ENTRY', what, error))
    }
  }

  #isProven(key: string, { stamps, tags }: StoredEntry, table: TokenTable): boolean {
    const needed = this.#backend.names.storedTokens(tags)
    if (isCurrent(stamps, needed, table)) return true
    if (this.#hints.size >= MAX_HINTS) this.#hints.clear()
    this.#hints.set(key, needed.slice(1))
    return false
  }

  /** A token was not fetched, or differs, which on a Cluster may mean that it was fetched too soon. */
  async #judge(unproven: readonly Doubt[]): Promise<void> {
    const { tokens, commands } = this.#backend
    const valid = await tokens.judge(unproven.map(({ entry }) => entry))
    unproven.forEach(({ request, position, name, entry }, i) => {
      if (valid[i]) request.answers[position] = entry
      else commands.run(DROP, [name], [entry!.version, '']).catch(ignore)
    })
    for (const { request } of unproven) request.resolve(request.answers)
  }

  /** Nobody waits for this. It leaves in the same write as the claims that follow most misses. */
  #auditTypes(absent: Doubt[]): void {
    while (absent.length) {
      const some = absent.splice(0, LONGEST_AUDIT)
      const report = (wrong: number[]): void => {
        for (const i of wrong) this.#decode(some[i]!.request, some[i]!.position, 'wrong type')
      }
      const keys = some.map(({ name }) => name)
      this.#backend.commands.run<number[]>(WRONG_TYPES, keys, []).then(report, ignore)
    }
  }
}
