import { abortable, StowageError, startTimer } from '@stowage/core'
import type { Notice } from '../sse-server/notice'
import { EventParser } from './event-parser'
import { parseNotice } from './parse-notice'

/** How long the server has to open the stream. */
const OPENING_TIME = 10_000
/** Allowed on top of two heartbeats, for a busy network or server. */
const SLACK = 1000

const unavailable = (problem: string): StowageError =>
  new StowageError('UNAVAILABLE', `followInvalidations: ${problem}.`)

/**
 * Reads one connection, giving `onNotice` each event, or `undefined` for one it cannot read. Resolves
 * when the server ends the stream. Rejects when it fails or falls silent, or when `connection` aborts.
 */
export async function readStream(
  request: (init: RequestInit) => Promise<Response>,
  connection: AbortController,
  onNotice: (notice: Notice | undefined) => void,
): Promise<void> {
  const { signal } = connection
  let patience = OPENING_TIME
  const inTime = <T>(promise: Promise<T>): Promise<T> => {
    const giveUp = (): void => connection.abort(unavailable(`nothing came for ${patience} ms`))
    return abortable(promise, signal).finally(startTimer(patience, giveUp))
  }

  const headers = { accept: 'text/event-stream' }
  const response = await inTime(request({ headers, cache: 'no-store', signal }))
  const reader = response.body?.getReader()
  try {
    const type = response.headers.get('content-type') ?? 'no content type'
    if (!response.ok || !reader || !/^text\/event-stream\b/i.test(type)) {
      throw unavailable(`expected an event stream, got status ${response.status} with ${type}`)
    }
    const parser = new EventParser()
    for (;;) {
      const { done, value } = await inTime(reader.read())
      if (done) return
      for (const data of parser.push(value)) {
        signal.throwIfAborted()
        const notice = parseNotice(data)
        if (notice?.type === 'open') patience = 2 * notice.heartbeat + SLACK
        onNotice(notice)
      }
    }
  } finally {
    reader?.cancel().catch(() => {})
  }
}
