import { performance } from 'node:perf_hooks'
import { startTimer } from '@stowage/core'
import type { Redis, RedisOptions } from 'ioredis'
import { onClientEvent } from './client-events'
import type { Commands } from './commands'
import { failure, ignore, type Report } from './failures'
import { decodeNotice, type Notice } from './notice'
import type { Settings } from './options'

export interface BusListener {
  notice(notice: Notice): void
  link(up: boolean): void
  error: Report
}

// Each subscriber lives for one connection. ioredis would reconnect and resubscribe without saying
// when the gap ended, and a Cluster's own subscriber would not even say that there was one.
const SUBSCRIBER: RedisOptions = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: () => null,
  reconnectOnError: null,
  failoverDetector: false,
  autoResubscribe: false,
  enableAutoPipelining: false,
  enableOfflineQueue: true,
  disconnectTimeout: 0,
}
const FIRST_RETRY = 50
const LONGEST_RETRY = 1000
const BEATS_PER_TIMEOUT = 6

function addressOf({ stream }: Redis): string {
  return `${stream?.remoteAddress}:${stream?.remotePort}`
}

/** The subscription to the notices of writes, and the heartbeat that says whether to trust it. */
export class Bus {
  #state: 'idle' | 'starting' | 'up' | 'down' | 'closed' = 'idle'
  readonly #settings: Settings
  readonly #commands: Commands
  readonly #channel: string
  readonly #listener: BusListener
  readonly #stopListening: () => void
  #subscriber: Redis | undefined
  /** Replies and notices share one ordered stream, so a pong vouches for all that preceded its ping. */
  #trustedUntil = Infinity
  #failures = 0
  #stopStarting = ignore
  #stopWatchdog = ignore
  #stopNext = ignore

  constructor(settings: Settings, commands: Commands, channel: string, listener: BusListener) {
    this.#settings = settings
    this.#commands = commands
    this.#channel = channel
    this.#listener = listener
    this.#stopListening = onClientEvent(settings.client, 'ready', () => {
      if (this.#state === 'idle') this.start()
      else if (!this.#subscriber) this.#attempt()
    })
  }

  /** Whether the link has yet to be found up or down. Nothing may be answered until it has. */
  get starting(): boolean {
    return this.#state === 'idle' || this.#state === 'starting'
  }

  /** Safe to repeat. */
  start(): void {
    if (this.#state !== 'idle') return
    this.#state = 'starting'
    // The calls that wait for us need the rest of their deadline.
    this.#stopStarting = startTimer(this.#settings.timeout / 2, () => this.#setLink(false))
    this.#attempt()
  }

  check(): void {
    if (this.#state === 'up' && performance.now() >= this.#trustedUntil) this.#timeOut()
  }

  close(): void {
    this.#state = 'closed'
    this.#stopListening()
    this.#stopStarting()
    this.#hangUp()
  }

  #attempt(): void {
    this.#hangUp()
    const { client } = this.#settings
    const nodes = client.isCluster && client.status !== 'ready' ? [] : this.#commands.nodes()
    // A Cluster passes each notice to all its nodes. Without any, its 'ready' brings us back here.
    const node = nodes[Math.floor(Math.random() * nodes.length)]
    if (!node) return
    const subscriber = (this.#subscriber = node.duplicate(SUBSCRIBER))
    const lose = (cause?: unknown): void => {
      if (subscriber === this.#subscriber) this.#lose(cause ?? 'the connection closed.')
    }
    subscriber.on('error', lose).on('close', () => lose())
    subscriber.on('connect', () => subscriber.stream.unref())
    subscriber.on('message', (_channel: string, message: string) => this.#receive(message))
    this.#trust(performance.now())

    const beat = async (request: () => Promise<unknown>): Promise<void> => {
      const sent = performance.now()
      await request()
      if (subscriber !== this.#subscriber) return
      if (this.#strayed(subscriber, node)) return lose('its server is no longer a master.')
      this.#failures = 0
      this.#trust(sent)
      const pause = this.#settings.linkTimeout / BEATS_PER_TIMEOUT
      this.#stopNext = startTimer(pause, () => void beat(() => subscriber.ping()).catch(lose))
      this.#setLink(true)
    }
    subscriber
      .connect()
      .then(() => beat(() => subscriber.subscribe(this.#channel)))
      .catch(lose)
  }

  /** A master that a failover left behind may still answer pings, while the writes go elsewhere. */
  #strayed(subscriber: Redis, node: Redis): boolean {
    if (this.#commands.cluster) return !this.#commands.nodes().includes(node)
    const monitored = Boolean(node.options.sentinels) && node.status === 'ready'
    return monitored && addressOf(node) !== addressOf(subscriber)
  }

  #receive(message: string): void {
    const notice = decodeNotice(message)
    if (typeof notice === 'object') return this.#listener.notice(notice)
    const kind = notice ? "a later release's" : 'a malformed'
    this.#listener.error(failure('CORRUPT_ENTRY', `${kind} message arrived on ${this.#channel}`))
    if (!notice || this.#state !== 'up') return
    // Something was written and we cannot tell what, which is as good as a gap.
    this.#setLink(false)
    this.#setLink(true)
  }

  #trust(since: number): void {
    this.#trustedUntil = since + this.#settings.linkTimeout
    this.#stopWatchdog()
    this.#stopWatchdog = startTimer(this.#trustedUntil - performance.now(), () => this.#timeOut())
  }

  #timeOut(): void {
    this.#lose(`no answer for ${this.#settings.linkTimeout} ms.`)
  }

  #lose(cause: unknown): void {
    this.#hangUp()
    const pause = Math.min(FIRST_RETRY * 2 ** this.#failures, LONGEST_RETRY)
    this.#stopNext = startTimer(pause, () => this.#attempt())
    const first = this.#failures++ === 0
    this.#setLink(false)
    if (first) this.#listener.error(failure('UNAVAILABLE', 'notices are not arriving', cause))
  }

  #hangUp(): void {
    const subscriber = this.#subscriber
    this.#subscriber = undefined
    this.#stopWatchdog()
    this.#stopNext()
    if (subscriber?.status !== 'end') subscriber?.disconnect()
  }

  #setLink(up: boolean): void {
    const state = up ? 'up' : 'down'
    if (this.#state === state || this.#state === 'closed') return
    this.#state = state
    this.#stopStarting()
    this.#listener.link(up)
  }
}
