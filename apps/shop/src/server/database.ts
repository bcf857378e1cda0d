import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { type Remote, wrap } from 'comlink'
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js'
import { HTTPException } from 'hono/http-exception'
import type { DatabaseMode } from '../contract'
import type { Queries } from './database-worker'

const SLOW_DELAY = 1500

/** The shop's database, behind a switch that the demo uses to slow it down or turn it off. */
export class Database {
  mode: DatabaseMode = 'on'
  /** How many queries have been sent. */
  queries = 0

  private constructor(
    /** The same for every process that has this database open, and for no other. */
    readonly identity: string,
    private readonly worker: Worker,
    private readonly remote: Remote<Queries>,
  ) {}

  /** Opens the file at `path`, and fills it if it is new. */
  static async open(path: string): Promise<Database> {
    const worker = new Worker(new URL('database-worker.js', import.meta.url), { workerData: path })
    const remote = wrap<Queries>(nodeEndpoint(worker))
    try {
      // `once` rejects if the worker throws while it opens the file.
      const [identity] = await Promise.all([remote.identity(), once(worker, 'message')])
      return new Database(identity, worker, remote)
    } catch (cause) {
      throw new Error(`shop: cannot use ${path} as its database: ${(cause as Error).message}`, {
        cause,
      })
    }
  }

  async run<T>(query: (queries: Remote<Queries>) => Promise<T>): Promise<T> {
    if (this.mode === 'slow') await sleep(SLOW_DELAY)
    if (this.mode === 'off') {
      throw new HTTPException(503, { message: 'The database is switched off.' })
    }
    this.queries++
    return query(this.remote)
  }

  /** Ends the database's thread once it has run the queries that it was sent. */
  async close(): Promise<void> {
    await this.remote.identity()
    await this.worker.terminate()
  }
}
