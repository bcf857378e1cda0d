import type { SharedListener } from '@stowage/core'
import type { Reply } from './commands'
import { failure } from './failures'
import { newId } from './ids'
import { type Change, encodeNotice, type Notice } from './notice'

/** How many rejected writes are remembered in case their notices come. */
const MAX_REJECTED = 10_000

/** One connection as the source of writes. It hears others' notices, and of its own only the surprises. */
export class Author {
  readonly listener: SharedListener
  readonly #id = newId()
  readonly #channel: string
  /** The writes that are not settled, each with its notice if that has come first. */
  readonly #unsettled = new Map<string, Change | undefined>()
  readonly #rejected = new Set<string>()
  #muted = false

  constructor(listener: SharedListener, channel: string) {
    this.listener = listener
    this.#channel = channel
  }

  /** The first two arguments of a script that announces `change`. */
  announcement(id: string, change: Change): [channel: string, notice: string] {
    return [this.#channel, encodeNotice(this.#id, id, change)]
  }

  /** Settles as `write` does, and sees that it is echoed if it rejects and takes effect even so. */
  async follow<T>(id: string, write: Promise<T>): Promise<T> {
    this.#unsettled.set(id, undefined)
    try {
      return await write
    } catch (error) {
      const heard = this.#unsettled.get(id)
      if (heard) this.#tell(heard)
      else if (this.#rejected.add(id).size > MAX_REJECTED) {
        this.#rejected.delete(this.#rejected.values().next().value!)
      }
      throw error
    } finally {
      this.#unsettled.delete(id)
    }
  }

  /** Whether a script's reply says that it wrote. Reports the first of a run that was not published. */
  wrote([reply]: Reply): boolean {
    const status = reply.toString()
    if (status === 'done') this.#muted = false
    else if (status !== 'unannounced') return false
    else if (!this.#muted) {
      this.#muted = true
      const why = `this Redis user may not publish to ${this.#channel}`
      this.listener.error(
        failure('UNAVAILABLE', `other processes were not told of a write: ${why}`),
      )
    }
    return true
  }

  hear({ from, id, change }: Notice): void {
    if (from !== this.#id || this.#rejected.delete(id)) this.#tell(change)
    else if (this.#unsettled.has(id)) this.#unsettled.set(id, change)
  }

  #tell(change: Change): void {
    if (change.type !== 'release') this.listener.change(change)
  }
}
