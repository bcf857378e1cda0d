import type { IDBPDatabase } from 'idb'
import { type Change, type Guard, rawId } from '../item-tier/backend'

/** The one object store. */
export const ITEMS = 'items'

/** A read, or a write that happens only if its guards hold. */
export interface Job {
  readonly reads?: readonly string[]
  readonly changes?: readonly Change[]
  readonly guards?: readonly Guard[]
  readonly signal?: AbortSignal
}

export interface Outcome {
  readonly items: unknown[]
  readonly written: boolean
}

interface Queued extends Job {
  readonly resolve: (outcome: Outcome) => void
  readonly reject: (error: unknown) => void
}

const ignore = (): void => {}

async function transact(database: IDBPDatabase, jobs: readonly Queued[]): Promise<void> {
  const mode = jobs.some(({ changes }) => changes) ? 'readwrite' : 'readonly'
  const transaction = database.transaction(ITEMS, mode as 'readwrite')
  const { store, done } = transaction
  done.catch(ignore)
  const names = new Set(
    jobs.flatMap(({ reads = [], guards = [] }) => [...reads, ...guards.map(([name]) => name)]),
  )
  const found = new Map<string, unknown>()
  await Promise.all([...names].map(async (name) => found.set(name, await store.get(name))))

  const latest = new Map(found)
  const apply = ({ changes = [], guards = [], signal }: Job): boolean => {
    if (signal?.aborted || guards.some(([name, id]) => rawId(latest.get(name)) !== id)) return false
    for (const [name, item] of changes) {
      // A request that fails aborts the transaction, and `done` says why.
      void (item ? store.put(item, name) : store.delete(name)).catch(ignore)
      latest.set(name, item)
    }
    return true
  }
  let written: boolean[]
  try {
    written = jobs.map(apply)
  } catch (error) {
    transaction.abort()
    throw error
  }
  await done
  jobs.forEach(({ reads = [], resolve }, i) =>
    resolve({ items: reads.map((name) => found.get(name)), written: written[i] === true }),
  )
}

/** Runs jobs in order. A transaction is slow to begin and end, so all that are waiting share the next. */
export class Transactions {
  readonly #open: () => Promise<IDBPDatabase>
  readonly #queue: Queued[] = []
  #running = false

  constructor(open: () => Promise<IDBPDatabase>) {
    this.#open = open
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ ...job, resolve, reject })
      if (!this.#running) void this.#drain()
    })
  }

  async #drain(): Promise<void> {
    this.#running = true
    while (this.#queue.length) await this.#attempt(this.#queue.splice(0))
    this.#running = false
  }

  /** A failure is narrowed down by halves, so that one value too large fails no other job. */
  async #attempt(jobs: readonly Queued[]): Promise<void> {
    let database: IDBPDatabase | undefined
    try {
      database = await this.#open()
      await transact(database, jobs)
    } catch (error) {
      if (!database || jobs.length === 1) return jobs.forEach(({ reject }) => reject(error))
      await this.#attempt(jobs.slice(0, jobs.length >> 1))
      await this.#attempt(jobs.slice(jobs.length >> 1))
    }
  }
}
