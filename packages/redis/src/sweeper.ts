import { performance } from 'node:perf_hooks'
import { type Entry, startTimer } from '@stowage/core'
import type { Backend } from './backend'
import { failure, ignore } from './failures'
import { newId } from './ids'
import type { Kind } from './key-names'
import { DROP, DROP_TOKEN, HEADINGS, MARK_TOKEN, SWEEP_TURN } from './lua/upkeep-scripts'
import { entryHeading, leaseHeading, lifetimeOf } from './record'

/** What expires sooner than this is left to expire. */
const SHORT_LIFE = 60_000
/** Lets a burst of invalidations share one sweep. */
const FIRST_DELAY = 1000
/** How often to look for a sweep that a process asked for and did not live to make. */
const CHECK_EVERY = 60_000
/** How long a turn outlives a sweeper that died. */
const TURN = 30_000
/** After a sweep the fleet rests this many times as long as it took. */
const REST = 20
const PAGE = 250
const MAX_MARKED = 100_000
/** Deleting an entry by key leaves its tags' tokens, for ever if it had no expiry. */
const ENDLESS_WRITES_PER_SWEEP = 10_000

/**
 * Gives back the space of invalid entries, and of tokens that no entry needs. Correctness never depends
 * on it. One process sweeps at a time, a page at a time, in three passes: mark the tags' tokens; drop
 * invalid entries, noting the tokens of the rest; drop the other tokens, unless a write has used them.
 */
export class Sweeper {
  readonly #backend: Backend
  #stopTimer = ignore
  #state: 'idle' | 'due' | 'sweeping' | 'closed' = 'idle'
  #wanted = false
  #endlessWrites = 0

  constructor(backend: Backend) {
    this.#backend = backend
    if (backend.settings.sweep) this.#schedule('idle', CHECK_EVERY)
    else this.#state = 'closed'
  }

  /**
   * `left` is the deleted token's time to live, which is that of its longest-lived entry. Resolves once
   * Redis has the request, since the caller may be a script that is about to end. Never rejects.
   */
  async noteInvalidated(left: number): Promise<void> {
    if (left === -1 || left > SHORT_LIFE) await this.#want()
  }

  noteStored(entry: Entry): void {
    if (!entry.tags.length || lifetimeOf(entry) >= 0) return
    if (++this.#endlessWrites % ENDLESS_WRITES_PER_SWEEP === 0) void this.#want()
  }

  close(): void {
    this.#state = 'closed'
    this.#stopTimer()
  }

  async #want(): Promise<void> {
    if (this.#state === 'closed' || this.#wanted) return
    this.#wanted = true
    if (this.#state === 'idle') this.#schedule('due', FIRST_DELAY)
    await this.#step('want', newId(), 0).catch(ignore)
  }

  #schedule(state: 'idle' | 'due', delay: number): void {
    if (this.#state === 'closed') return
    this.#state = state
    this.#stopTimer()
    this.#stopTimer = startTimer(delay, () => void this.#takeTurn())
  }

  async #takeTurn(): Promise<void> {
    if (this.#backend.settings.client.status !== 'ready') return this.#schedule('idle', CHECK_EVERY)
    this.#state = 'sweeping'
    // Asking again covers what was invalidated since we last asked, should another have swept since.
    const request = this.#wanted ? newId() : ''
    this.#wanted = false
    try {
      const [status, detail] = await this.#step('take', request, TURN)
      if (status === 'wait') return this.#schedule('due', Math.min(Number(detail), CHECK_EVERY))
      if (status === 'go') {
        const start = performance.now()
        await this.#sweep()
        await this.#step('finish', detail!, Math.ceil((performance.now() - start) * REST))
      }
    } catch (error) {
      const { report } = this.#backend
      if (!this.#closed()) report(failure('UNAVAILABLE', 'a sweep was put off', error))
    }
    if (this.#wanted) this.#schedule('due', FIRST_DELAY)
    else this.#schedule('idle', CHECK_EVERY)
  }

  async #sweep(): Promise<void> {
    const { commands, names } = this.#backend
    const mark = newId()
    const unused = new Set<string>()
    const markToken = async (name: string): Promise<void> => {
      if (unused.size >= MAX_MARKED) return
      if (await commands.run(MARK_TOKEN, [name], [mark, SHORT_LIFE])) unused.add(name)
    }
    await this.#scan('t', (page) => Promise.all(page.map(markToken)))
    await this.#scan('k', async (page) => {
      for (const tags of await this.#dropInvalid(page)) {
        for (const token of names.storedTokens(tags)) unused.delete(token)
      }
    })
    const tokens = [...unused]
    while (tokens.length) {
      const page = tokens.splice(-PAGE)
      await this.#call(() =>
        Promise.all(page.map((name) => commands.run(DROP_TOKEN, [name], [mark]))),
      )
    }
  }

  /** Resolves to the tags of what remains. */
  async #dropInvalid(page: readonly string[]): Promise<(readonly string[])[]> {
    const { commands, tokens } = this.#backend
    const records = await Promise.all(
      page.map((name) => commands.run<Buffer | null>(HEADINGS, [name], [])),
    )
    const headings = records.flatMap((record) =>
      record ? [entryHeading(record), leaseHeading(record)] : [undefined, undefined],
    )
    const valid = await tokens.judge(headings)
    const invalidIds = headings.map((heading, i) => (heading && !valid[i] ? heading.id : ''))
    await Promise.all(
      page.flatMap((name, i) => {
        const ids = invalidIds.slice(2 * i, 2 * i + 2)
        return ids.some(Boolean) ? commands.run(DROP, [name], ids) : []
      }),
    )
    return headings.flatMap((heading, i) => (valid[i] ? [heading!.tags] : []))
  }

  async #scan(kind: Kind, visit: (page: string[]) => Promise<unknown>): Promise<void> {
    const { commands, names } = this.#backend
    let renewed = performance.now()
    for (const node of commands.nodes()) {
      let cursor = '0'
      do {
        await this.#call(async () => {
          const [next, found] = await node.scan(cursor, 'MATCH', names.pattern(kind), 'COUNT', PAGE)
          cursor = next
          await visit(names.own(kind, found))
        })
        if (performance.now() - renewed < TURN / 3) continue
        renewed = performance.now()
        await this.#step('continue', '', TURN)
      } while (cursor !== '0')
    }
  }

  async #step(step: string, request: string, duration: number): Promise<string[]> {
    const { commands, names } = this.#backend
    const reply = await this.#call(() =>
      commands.run(SWEEP_TURN, [names.sweep], [step, request, duration]),
    )
    return reply.map(String)
  }

  #closed(): boolean {
    return this.#state === 'closed'
  }

  async #call<T>(work: () => Promise<T>): Promise<T> {
    if (this.#closed()) throw failure('CLOSED', 'the store is closed')
    return this.#backend.calls.run(work)
  }
}
