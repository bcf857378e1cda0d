import { StowageError } from '@stowage/core'

/** The most text that one event may take up, in UTF-16 units. */
export const LONGEST_EVENT = 1 << 20

/** Splits a stream of server-sent events, cut anywhere, into the data of each. Other fields are skipped. */
export class EventParser {
  readonly #decoder = new TextDecoder()
  #line = ''
  #data: string | undefined
  #afterReturn = false

  /** The data of the events that `chunk` completes. It throws on an event that is too long. */
  push(chunk: Uint8Array): string[] {
    const decoded = this.#decoder.decode(chunk, { stream: true })
    if (!decoded) return []
    // A CRLF may be cut in two.
    const text = this.#afterReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded
    this.#afterReturn = decoded.endsWith('\r')

    const events: string[] = []
    text.split(/\r\n?|\n/).forEach((piece, i) => {
      if (i) this.#endLine(events)
      this.#line += piece
      if (this.#line.length + (this.#data?.length ?? 0) > LONGEST_EVENT) {
        const message = `followInvalidations: an event is longer than ${LONGEST_EVENT} characters.`
        throw new StowageError('TOO_LARGE', message)
      }
    })
    return events
  }

  #endLine(events: string[]): void {
    const line = this.#line
    this.#line = ''
    if (!line) {
      if (this.#data !== undefined) events.push(this.#data)
      this.#data = undefined
    } else if (line === 'data' || line.startsWith('data:')) {
      const value = line.slice(line[5] === ' ' ? 6 : 5)
      this.#data = this.#data === undefined ? value : `${this.#data}\n${value}`
    }
  }
}
