import { performance } from 'node:perf_hooks'
import { type Entry, type SharedChange, startTimer } from '@stowage/core'
import type { Redis } from 'ioredis'
import type { Author } from './author'
import type { Backend } from './backend'
import type { Call } from './calls'
import { onClientEvent } from './client-events'
import type { Argument, Reply } from './commands'
import { failure, isRefusal } from './failures'
import { newId } from './ids'
import type { Script } from './lua/script'
import { DELETE, EXPIRE, SET } from './lua/write-scripts'
import { encodeEntry, lifetimeOf } from './record'
import { ServerClock } from './server-clock'
import type { Sweeper } from './sweeper'
import type { Waiters } from './waiters'
import type { Ordered } from './write-order'

interface Write extends Ordered {
  readonly change: SharedChange
  readonly script: Script
  /** The script's arguments after the deadline. */
  readonly args?: (id: string) => Argument[] | Promise<Argument[]>
}

/** Sends writes in order, each with its notice, and fenced so that none runs after it has rejected. */
export class Writer {
  readonly #backend: Backend
  readonly #waiters: Waiters
  readonly #sweeper: Sweeper
  readonly #clock: ServerClock
  readonly #watched = new Map<Redis, () => void>()
  /** An argument of every set under way. ioredis encodes a command anew to send it again. */
  #attempt = Buffer.from('1')

  constructor(backend: Backend, waiters: Waiters, sweeper: Sweeper) {
    this.#backend = backend
    this.#waiters = waiters
    this.#sweeper = sweeper
    this.#clock = new ServerClock(backend)
  }

  async set(author: Author, key: string, entry: Entry): Promise<void> {
    const { names, settings } = this.#backend
    const name = names.entry(key)
    const tokens = names.tokens(entry.tags)
    const rest = encodeEntry(entry, settings)
    const lifetime = lifetimeOf(entry)
    const change = { type: 'set', key, tags: entry.tags } as const
    const write = { name, effect: 'replace', change } as const
    if (!lifetime) return void (await this.#write(author, { ...write, tokens: [], script: DELETE }))
    const args = async (id: string): Promise<Argument[]> => {
      const stamps = await this.#backend.tokens.stamp(tokens, lifetime)
      return [this.#firstAttempt(), id, stamps, lifetime, rest]
    }
    await this.#write(author, { ...write, tokens, script: SET, args })
    this.#sweeper.noteStored(entry)
  }

  async delete(author: Author, key: string): Promise<void> {
    const name = this.#backend.names.entry(key)
    const change = { type: 'delete', key } as const
    await this.#write(author, { name, tokens: [], effect: 'replace', change, script: DELETE })
  }

  async expire(author: Author, key: string, now: number, grace: number): Promise<void> {
    await this.#write(author, {
      name: this.#backend.names.entry(key),
      tokens: [],
      effect: 'amend',
      change: { type: 'expire', key },
      script: EXPIRE,
      args: () => [now, grace],
    })
  }

  /** Deletes a tag, or without one clears. */
  async invalidate(author: Author, tag?: string): Promise<void> {
    const { names } = this.#backend
    const [, left] = await this.#write(author, {
      name: tag === undefined ? names.clear : names.tag(tag),
      tokens: [],
      effect: 'invalidate',
      change: tag === undefined ? { type: 'clear' } : { type: 'tag', tag },
      script: DELETE,
    })
    await this.#sweeper.noteInvalidated(tag === undefined ? -1 : Number(left))
  }

  close(): void {
    for (const stop of this.#watched.values()) stop()
  }

  #write(author: Author, write: Write): Promise<Reply> {
    const id = newId()
    const outcome = this.#backend.order.add(write, (turn) =>
      this.#backend.calls.run(async (call) => {
        const successor = turn && (await turn)
        return successor ? successor.outcome : this.#send(call, author, write, id)
      }),
    )
    return author.follow(id, outcome)
  }

  async #send(call: Call, author: Author, write: Write, id: string): Promise<Reply> {
    const { commands, tokens } = this.#backend
    const keys = tokens.keys(write.name, write.tokens)
    while (!call.settled) {
      const fence = this.#clock.translate(write.name, call.deadline)
      const [deadline, rest = []] = await Promise.all([fence, write.args?.(id)])
      if (call.settled) break
      const args = [...author.announcement(id, write.change), deadline, ...rest]
      const reply = await commands.run(write.script, keys, args).catch((error: unknown) => {
        if (isRefusal(error)) throw error
      })
      if (reply && author.wrote(reply)) {
        this.#waiters.wake(write.change)
        return reply
      }
      if (reply?.[0].toString() !== 'late') break
      this.#clock.forget()
    }
    // The command may be on its way still. Rejecting now would let it run after a newer write.
    await new Promise<void>((wake) => startTimer(call.deadline - performance.now(), wake, true))
    throw failure('UNAVAILABLE', 'the connection was lost before Redis confirmed the write')
  }

  #firstAttempt(): Buffer {
    for (const node of this.#backend.commands.nodes()) {
      if (this.#watched.has(node)) continue
      const stop = onClientEvent(node, 'close', () => {
        this.#attempt.write('2')
        this.#attempt = Buffer.from('1')
        this.#watched.delete(node)
        stop()
      })
      this.#watched.set(node, stop)
    }
    return this.#attempt
  }
}
