import { performance } from 'node:perf_hooks'
import { type BreakerState, startTimer } from '@stowage/core'
import type { Redis } from 'ioredis'
import { Breaker } from './breaker'
import type { Bus } from './bus'
import { onClientEvent } from './client-events'
import type { Commands } from './commands'
import { coded, failure, ignore, isRefusal } from './failures'
import type { Settings } from './options'

/** One call to Redis, of any number of commands. */
export interface Call {
  /** On the clock of `performance.now()`. */
  readonly deadline: number
  /** Once it is, nothing more should be sent for it. */
  readonly settled: boolean
}

interface OpenCall extends Call {
  settled: boolean
  readonly reject: (error: unknown) => void
  next: OpenCall | undefined
}

/** With commands for this many keys unanswered, further calls are refused. */
const MAX_UNANSWERED = 100_000

/**
 * Gives each call a deadline, puts it to the breaker, and holds it until the client is connected.
 * ioredis would queue it without limit, and send it long after its caller had gone.
 */
export class Calls {
  readonly breaker: Breaker
  readonly #settings: Settings
  readonly #commands: Commands
  readonly #bus: Bus
  readonly #held = new Map<Call, () => void>()
  readonly #stopListening: () => void
  /** The list of calls from the oldest that is open. It is by deadline, so one timer serves them all. */
  #oldest: OpenCall | undefined
  #newest: OpenCall | undefined
  #stopTimer: (() => void) | undefined
  #stopHolding: (() => void) | undefined

  constructor(
    settings: Settings,
    commands: Commands,
    bus: Bus,
    onBreaker: (state: BreakerState) => void,
  ) {
    this.#settings = settings
    this.#commands = commands
    this.#bus = bus
    this.breaker = new Breaker(settings, onBreaker)
    this.#stopListening = onClientEvent(settings.client, 'ready', () => {
      this.breaker.succeeded()
      this.resume()
    })
  }

  /** Runs `work` when commands can be sent. */
  run<T>(work: (call: Call) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const { client, timeout } = this.#settings
      if (client.status === 'end') throw failure('UNAVAILABLE', 'the client has been closed')
      if (this.#commands.unanswered >= MAX_UNANSWERED) {
        throw failure('UNAVAILABLE', `Redis has yet to answer for ${MAX_UNANSWERED} keys`)
      }
      if (!this.breaker.admit()) {
        throw failure('UNAVAILABLE', 'the circuit breaker is open, since Redis is not answering')
      }
      const deadline = performance.now() + timeout
      const call: OpenCall = { deadline, settled: false, reject, next: undefined }
      if (this.#oldest) this.#newest!.next = call
      else this.#oldest = call
      this.#newest = call
      this.#stopTimer ??= startTimer(timeout, this.#onTimer)
      const start = (): void =>
        void work(call).then(
          (result) => this.#settle(call, true) && resolve(result),
          (error: unknown) => this.#settle(call, isRefusal(error)) && reject(coded(error)),
        )
      if (this.#canSend()) start()
      else this.#hold(call, start)
    })
  }

  /** Starts the calls that are held, if nothing holds them any longer. */
  resume(): void {
    if (!this.#canSend()) return
    for (const [call, start] of this.#held) {
      this.#letGo(call)
      start()
    }
  }

  /** Calls that are open still settle. */
  close(): void {
    this.#stopListening()
    this.resume()
    if (this.#oldest) return
    this.#stopTimer?.()
    this.#stopTimer = undefined
  }

  #canSend(): boolean {
    const { status, stream } = this.#settings.client as Redis
    return status === 'ready' && stream?.writable !== false && !this.#bus.starting
  }

  #hold(call: Call, start: () => void): void {
    const { client } = this.#settings
    this.#held.set(call, start)
    // With no socket open, nothing else keeps the process alive for the caller.
    this.#stopHolding ??= startTimer(Number.MAX_SAFE_INTEGER, ignore, true)
    if (client.status === 'wait') client.connect().catch(ignore)
    this.#bus.start()
  }

  #letGo(call: Call): void {
    if (!this.#held.delete(call) || this.#held.size) return
    this.#stopHolding?.()
    this.#stopHolding = undefined
  }

  #settle(call: OpenCall, answered: boolean): boolean {
    if (call.settled) return false
    call.settled = true
    for (let first = this.#oldest; first?.settled; first = this.#oldest) {
      this.#oldest = first.next
      // A call that Redis never answers stays in ioredis, and must not keep the later ones.
      first.next = undefined
    }
    if (!this.#oldest) this.#newest = undefined
    if (answered) this.breaker.succeeded()
    else this.breaker.failed()
    return true
  }

  // After a pause of this process, timers run before the replies that arrived meanwhile are read.
  readonly #onTimer = (): void => void setImmediate(this.#expire, performance.now())

  readonly #expire = (now: number): void => {
    const { client, timeout } = this.#settings
    for (let call; (call = this.#oldest);) {
      if (call.deadline > now) {
        this.#stopTimer = startTimer(Math.ceil(call.deadline - performance.now()), this.#onTimer)
        return
      }
      this.#letGo(call)
      this.#settle(call, false)
      const state = `the client's status is "${client.status}"`
      call.reject(failure('UNAVAILABLE', `Redis did not answer within ${timeout} ms; ${state}`))
    }
    this.#stopTimer = undefined
  }
}
