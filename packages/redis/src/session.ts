import type { SharedConnection, SharedListener } from '@stowage/core'
import { Author } from './author'
import type { Backend } from './backend'
import { Bus } from './bus'
import { Calls } from './calls'
import { Claims } from './claims'
import { Commands } from './commands'
import { failure } from './failures'
import { KeyNames } from './key-names'
import type { Settings } from './options'
import { Reader } from './reader'
import { Sweeper } from './sweeper'
import { Tokens } from './tokens'
import { Waiters } from './waiters'
import { WriteOrder } from './write-order'
import { Writer } from './writer'

/** All that a store has open, from its first connection until its last one closes. */
export class Session {
  readonly #connections = new Map<Author, SharedConnection>()
  readonly #waiters = new Waiters()
  readonly #backend: Backend
  readonly #bus: Bus
  readonly #reader: Reader
  readonly #writer: Writer
  readonly #sweeper: Sweeper
  /** As the connections were last told. */
  #linkUp = true

  constructor(settings: Settings) {
    const names = new KeyNames(settings)
    const commands = new Commands(settings.client)
    const report = (error: unknown): void => this.#tell((listener) => listener.error(error))
    this.#bus = new Bus(settings, commands, names.channel, {
      notice: (notice) => {
        for (const author of this.#connections.keys()) author.hear(notice)
        this.#waiters.wake(notice.change)
      },
      link: (up) => {
        this.#setLink(up)
        calls.resume()
      },
      error: report,
    })
    const calls = new Calls(settings, commands, this.#bus, (state) =>
      this.#tell((listener) => listener.breaker(state)),
    )
    const tokens = new Tokens(settings, commands, names)
    this.#backend = { settings, names, commands, calls, tokens, order: new WriteOrder(), report }
    this.#sweeper = new Sweeper(this.#backend)
    this.#reader = new Reader(this.#backend)
    this.#writer = new Writer(this.#backend, this.#waiters, this.#sweeper)
    // With lazyConnect, nothing opens until the client does or a call needs it.
    if (settings.client.status !== 'wait') this.#bus.start()
  }

  get ended(): boolean {
    return !this.#connections.size
  }

  connect(listener: SharedListener): SharedConnection {
    const backend = this.#backend
    const author = new Author(listener, backend.names.channel)
    const claims = new Claims({ backend, author, waiters: this.#waiters, sweeper: this.#sweeper })
    const report = (error: unknown): void => listener.error(error)
    let closing: Promise<void> | undefined
    const closed = (): Promise<never> | undefined =>
      closing && Promise.reject(failure('CLOSED', 'the store or its cache has been closed'))

    const connection: SharedConnection = {
      read: (keys) => closed() ?? this.#reader.read(keys, report),
      claim: (requests) => closed() ?? claims.claim(requests),
      set: (key, entry) => closed() ?? this.#writer.set(author, key, entry),
      delete: (key) => closed() ?? this.#writer.delete(author, key),
      expire: (key, now, grace) => closed() ?? this.#writer.expire(author, key, now, grace),
      deleteByTag: (tag) => closed() ?? this.#writer.invalidate(author, tag),
      clear: () => closed() ?? this.#writer.invalidate(author),
      checkLink: () => this.#bus.check(),
      close: () => (closing ??= this.#disconnect(author, claims)),
    }
    this.#connections.set(author, connection)
    // The cache is not ready to listen until this returns.
    queueMicrotask(() => {
      const { state } = backend.calls.breaker
      if (!this.#linkUp) listener.link(false)
      if (state !== 'closed') listener.breaker(state)
    })
    return connection
  }

  async close(): Promise<void> {
    const closings = [...this.#connections.values()].map((connection) => connection.close())
    // A cache that outlives its store hears no more notices, and must not trust its memory.
    this.#bus.close()
    this.#setLink(false)
    this.#backend.calls.resume()
    await Promise.all(closings)
  }

  async #disconnect(author: Author, claims: Claims): Promise<void> {
    await Promise.all([claims.close(), this.#backend.order.drain()])
    this.#connections.delete(author)
    if (!this.ended) return
    const { calls, commands } = this.#backend
    for (const part of [this.#bus, this.#sweeper, this.#writer, calls, commands]) part.close()
    this.#waiters.wake({ type: 'clear' })
  }

  #setLink(up: boolean): void {
    if (up === this.#linkUp) return
    this.#linkUp = up
    this.#tell((listener) => listener.link(up))
  }

  #tell(what: (listener: SharedListener) => void): void {
    for (const { listener } of this.#connections.keys()) what(listener)
  }
}
