import calculateSlot from 'cluster-key-slot'
import type { Cluster, Redis } from 'ioredis'
import { isRefusal } from './failures'
import type { Script } from './lua/script'

export type Argument = string | number | Buffer

/** What most scripts return: a word, and details. */
export type Reply = [status: Buffer, ...details: (Buffer | undefined)[]]

/** Only a Cluster tells `'wrong type'` from `null`. */
export type Stored = Buffer | null | 'wrong type'

type Send = (args: readonly Argument[]) => Promise<unknown>

const LONGEST_MGET = 1000

function ifWrongType(error: unknown): Stored {
  if (isRefusal(error) && error.message.startsWith('WRONGTYPE')) return 'wrong type'
  throw error
}

/**
 * Sends commands through the user's client. Those of one tick leave in one write per node, each still
 * a command of its own, so that ioredis follows a Cluster's redirections for each.
 */
export class Commands {
  readonly cluster: Cluster | undefined
  /** How many commands ioredis holds for us, those whose callers have given up included. */
  unanswered = 0
  readonly #client: Redis | Cluster
  readonly #senders = new Map<string, Send>()
  #corked: Redis['stream'][] | undefined

  constructor(client: Redis | Cluster) {
    this.#client = client
    this.cluster = client.isCluster ? (client as Cluster) : undefined
  }

  /** The connections to the masters. */
  nodes(): Redis[] {
    return this.cluster?.nodes('master') ?? [this.#client as Redis]
  }

  /** Something that stays the same for as long as `key`, with its `keyPrefix`, is on the same server. */
  serverOf(key: string): unknown {
    return this.cluster ? this.cluster.slots[calculateSlot(key)]?.[0] : this.nodes()[0]!.stream
  }

  /** Strings in the reply are Buffers. */
  send<T>(name: string, args: readonly Argument[]): Promise<T> {
    if (!this.#corked) this.#cork()
    const reply = (this.#senders.get(name) ?? this.#addSender(name))(args) as Promise<T>
    this.unanswered++
    reply.then(this.#answered, this.#answered)
    return reply
  }

  run<T = Reply>(script: Script, keys: readonly string[], args: readonly Argument[]): Promise<T> {
    const rest = [keys.length, ...keys, ...args]
    return this.send<T>('evalsha', [script.sha, ...rest]).catch((error: unknown) => {
      if (!isRefusal(error) || !error.message.startsWith('NOSCRIPT')) throw error
      return this.send<T>('eval', [script.source, ...rest])
    })
  }

  /** The strings under `keys`, from the masters, in one round trip per node. */
  getAll(keys: readonly string[]): Promise<Stored[]> {
    if (this.cluster) {
      // MGET cannot cross slots, and stalls while its slot moves. GETEX is never sent to a replica.
      const get = this.cluster.options.scaleReads === 'master' ? 'get' : 'getex'
      return Promise.all(keys.map((key) => this.send<Stored>(get, [key]).catch(ifWrongType)))
    }
    if (keys.length && keys.length <= LONGEST_MGET) return this.send('mget', keys)
    const parts: Promise<Stored[]>[] = []
    for (let start = 0; start < keys.length; start += LONGEST_MGET) {
      parts.push(this.send('mget', keys.slice(start, start + LONGEST_MGET)))
    }
    return Promise.all(parts).then((replies) => replies.flat())
  }

  readonly #answered = (): void => void this.unanswered--

  // Unlike the client's methods, these skip its auto-pipelining, which would add a turn of the event
  // loop, and hold each batch back until the one before it is answered.
  #addSender(name: string): Send {
    const send = (this.#client.createBuiltinCommand(name).buffer as Send).bind(this.#client)
    this.#senders.set(name, send)
    return send
  }

  #cork(): void {
    this.#corked = this.nodes().map((node) => node.stream)
    for (const stream of this.#corked) stream?.cork()
    process.nextTick(this.#uncork)
  }

  readonly #uncork = (): void => {
    const streams = this.#corked!
    this.#corked = undefined
    for (const stream of streams) stream?.uncork()
  }
}
