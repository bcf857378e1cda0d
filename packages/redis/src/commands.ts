import calculateSlot from 'cluster-key-slot'
import type { Cluster, Redis } from 'ioredis'
import { guardAsking } from './asking'
import { isRefusal } from './failures'
import type { Script } from './lua/script'

export type Argument = string | number | Buffer

/** What most scripts return: a word, and details. */
export type Reply = [status: Buffer, ...details: (Buffer | undefined)[]]

/** Only a Cluster tells `'wrong type'` from `null`. */
export type Stored = Buffer | null | 'wrong type'

type Send = (args: readonly Argument[]) => Promise<unknown>

/** Jobs for one script that will go as one command. */
interface Batch {
  readonly script: Script
  readonly keys: string[]
  readonly args: Argument[]
  readonly jobs: { resolve(reply: unknown): void; reject(error: unknown): void }[]
  size: number
}

// Redis does nothing else during a command, so none may be long.
const LONGEST_MGET = 1000
const MOST_JOBS = 100
const LARGEST_BATCH = 1 << 20

function ifWrongType(error: unknown): Stored {
  if (isRefusal(error) && error.message.startsWith('WRONGTYPE')) return 'wrong type'
  throw error
}

/**
 * Sends commands through the user's client, those of one tick in one write per node. On a Cluster each
 * key has a command of its own, so that ioredis can follow its redirection.
 */
export class Commands {
  readonly cluster: Cluster | undefined
  /** For how many keys ioredis holds commands of ours, those whose callers have given up included. */
  unanswered = 0
  readonly #client: Redis | Cluster
  readonly #senders = new Map<string, Send>()
  readonly #stopGuarding: (() => void) | undefined
  #batches: Batch[] = []
  readonly #filling = new Map<Script, Batch>()

  constructor(client: Redis | Cluster) {
    this.#client = client
    this.cluster = client.isCluster ? (client as Cluster) : undefined
    this.#stopGuarding = this.cluster && guardAsking(this.cluster)
  }

  close(): void {
    this.#stopGuarding?.()
  }

  /** The connections to the masters. */
  nodes(): Redis[] {
    return this.cluster?.nodes('master') ?? [this.#client as Redis]
  }

  /** Something that stays the same for as long as `key`, with its `keyPrefix`, is on the same server. */
  serverOf(key: string): unknown {
    return this.cluster ? this.cluster.slots[calculateSlot(key)]?.[0] : this.nodes()[0]!.stream
  }

  /** The strings under `keys`, from the masters, in one round trip per node. */
  getAll(keys: readonly string[]): Promise<Stored[]> {
    if (this.cluster) {
      // MGET cannot cross slots, and stalls while its slot moves. GETEX is never sent to a replica.
      const name = this.cluster.options.scaleReads === 'master' ? 'get' : 'getex'
      const get = (key: string): Promise<Stored> =>
        this.#send<Stored>(name, [key], 1).catch(ifWrongType)
      return this.#inOneWrite(() => Promise.all(keys.map(get)))
    }
    if (keys.length && keys.length <= LONGEST_MGET) return this.#send('mget', keys, keys.length)
    const parts: Promise<Stored[]>[] = []
    for (let start = 0; start < keys.length; start += LONGEST_MGET) {
      parts.push(this.getAll(keys.slice(start, start + LONGEST_MGET)))
    }
    return Promise.all(parts).then((replies) => replies.flat())
  }

  /** Runs one job of a script, at the end of this tick. Strings in the reply are Buffers. */
  run<T = Reply>(script: Script, keys: readonly string[], args: readonly Argument[]): Promise<T> {
    const batch = this.#filling.get(script) ?? this.#startBatch(script)
    batch.args.push(keys.length, args.length, ...args)
    for (const key of keys) batch.keys.push(key)
    for (const arg of args) if (typeof arg !== 'number') batch.size += arg.length
    const reply = new Promise<T>((resolve, reject) => batch.jobs.push({ resolve, reject }))
    const full = batch.jobs.length === MOST_JOBS || batch.size > LARGEST_BATCH
    if (full || this.cluster) this.#filling.delete(script)
    return reply
  }

  #startBatch(script: Script): Batch {
    const batch: Batch = { script, keys: [], args: [], jobs: [], size: 0 }
    if (this.#batches.push(batch) === 1) process.nextTick(this.#flush)
    this.#filling.set(script, batch)
    return batch
  }

  readonly #flush = (): void => {
    const batches = this.#batches
    this.#batches = []
    this.#filling.clear()
    this.#inOneWrite(() => batches.forEach((batch) => void this.#evaluate(batch)))
  }

  async #evaluate({ script, keys, args, jobs }: Batch): Promise<void> {
    const send = (name: string, code: string): Promise<unknown[]> =>
      this.#send(name, [code, keys.length, ...keys, ...args], jobs.length)
    try {
      const replies = await send('evalsha', script.sha).catch((error: unknown) => {
        if (isRefusal(error) && error.message.startsWith('NOSCRIPT'))
          return send('eval', script.source)
        throw error
      })
      jobs.forEach((job, i) => (isRefusal(replies[i]) ? job.reject : job.resolve)(replies[i]))
    } catch (error) {
      for (const job of jobs) job.reject(error)
    }
  }

  #inOneWrite<T>(send: () => T): T {
    const streams = this.nodes().map((node) => node.stream)
    for (const stream of streams) stream?.cork()
    try {
      return send()
    } finally {
      for (const stream of streams) stream?.uncork()
    }
  }

  #send<T>(name: string, args: readonly Argument[], keys: number): Promise<T> {
    const reply = (this.#senders.get(name) ?? this.#addSender(name))(args) as Promise<T>
    const answered = (): void => void (this.unanswered -= keys)
    this.unanswered += keys
    reply.then(answered, answered)
    return reply
  }

  // Unlike the client's methods, these skip its auto-pipelining, which would add a turn of the event
  // loop, and hold each batch back until the one before it is answered.
  #addSender(name: string): Send {
    const send = (this.#client.createBuiltinCommand(name).buffer as Send).bind(this.#client)
    this.#senders.set(name, send)
    return send
  }
}
