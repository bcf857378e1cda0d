import {
  abortable,
  type Cache,
  type CacheChange,
  type CacheKey,
  checkOptions,
  type Duration,
  invalid,
  StowageError,
  startTimer,
  toMilliseconds,
} from '@stowage/core'
import { checkCache } from './check-cache'
import type { Notice } from './notice'

const OWNER = 'streamInvalidations'

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  // These two keep proxies from storing, compressing or holding back the stream.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
}

/** The options of {@link streamInvalidations}. */
export interface StreamInvalidationsOptions {
  /** The keys that this connection may hear of: a list, or a test that returns `true`. Default: none. */
  keys?: readonly CacheKey[] | ((key: CacheKey) => boolean)
  /** The tags that it may hear of. Default: none. */
  tags?: readonly string[] | ((tag: string) => boolean)
  /** How often a sign of life is sent. The browser gives up after two are missed. Default `'15s'`. */
  heartbeat?: Duration
  /** A reader that falls this far behind is dropped, and revalidates on its return. Default 262,144. */
  maxBufferedBytes?: number
  /** Ends the stream, as on shutdown or when a session ends. */
  signal?: AbortSignal
}

function toTest<T>(
  name: string,
  allowed: readonly T[] | ((item: T) => boolean),
): (item: T) => boolean {
  if (Array.isArray(allowed)) {
    const items = new Set<T>(allowed)
    return (item) => items.has(item)
  }
  if (typeof allowed !== 'function') throw invalid(OWNER, name, 'an array or a function', allowed)
  return (item) => {
    const answer: unknown = allowed(item)
    // An async test's promise would otherwise pass for a yes.
    if (typeof answer === 'boolean') return answer
    throw invalid(OWNER, `the result of ${name}`, 'true or false', answer, 'INVALID_RESULT')
  }
}

/** Hands each notice that a connection may hear to `send`, until the returned function is called. */
function subscribe(
  cache: Cache,
  { keys = [], tags = [] }: StreamInvalidationsOptions,
  send: (notice: Notice) => void,
): () => void {
  const hearsKey = toTest('keys', keys)
  const hearsTag = toTest('tags', tags)
  if ([keys, tags].every((allowed) => Array.isArray(allowed) && !allowed.length)) return () => {}

  return cache.on('change', (change: CacheChange) => {
    if (change.namespace.length) return
    switch (change.type) {
      // A load is no news: told of it, each page would reload and cause the next.
      case 'load':
        return
      case 'clear':
      case 'reset':
        return send({ type: change.type })
      case 'tag':
        if (hearsTag(change.tag)) send({ type: 'tag', tag: change.tag })
        return
      default:
        if (!hearsKey(change.key)) return
        send({ type: change.type === 'delete' ? 'delete' : 'expire', key: change.key })
    }
  })
}

/**
 * Answers `request` with server-sent events that tell of writes to `cache`, whichever process made
 * them, for `followInvalidations` to apply. Only the keys and tags that `options` allows are told, never
 * those of a namespace below `cache`, and never a value.
 */
export function streamInvalidations(
  cache: Cache,
  request: Request,
  options: StreamInvalidationsOptions = {},
): Response {
  checkCache(OWNER, cache)
  checkOptions(OWNER, options, ['keys', 'tags', 'heartbeat', 'maxBufferedBytes', 'signal'])
  const { maxBufferedBytes = 262_144 } = options
  const heartbeat = toMilliseconds(options.heartbeat ?? 15_000, OWNER, 'heartbeat')
  if (!(heartbeat > 0 && heartbeat < Infinity)) {
    throw invalid(OWNER, 'heartbeat', 'above 0 and finite', options.heartbeat)
  }
  if (!(Number.isInteger(maxBufferedBytes) && maxBufferedBytes > 0)) {
    throw invalid(OWNER, 'maxBufferedBytes', 'a positive integer', maxBufferedBytes)
  }
  if (options.signal !== undefined && typeof options.signal?.aborted !== 'boolean') {
    throw invalid(OWNER, 'signal', 'an AbortSignal', options.signal)
  }
  if (!request?.signal) throw invalid(OWNER, 'request', 'a web-standard Request', request)
  // No one would read or cancel the body.
  if (request.method === 'HEAD') return new Response(null, { headers: HEADERS })

  const encoder = new TextEncoder()
  let controller!: ReadableStreamDefaultController<Uint8Array>
  let stopBeat: (() => void) | undefined
  let markEnded!: () => void
  const ended = new Promise<void>((resolve) => (markEnded = resolve))
  let open = true

  const end = (): boolean => {
    if (!open) return false
    open = false
    unsubscribe()
    stopBeat?.()
    markEnded()
    return true
  }
  const write = (text: string): void => {
    if (!open) return
    controller.enqueue(encoder.encode(text))
    if ((controller.desiredSize ?? 0) >= 0) return
    end()
    // Unlike `close`, this frees what is queued and has the server hang up.
    const message = `${OWNER}: the reader fell more than ${maxBufferedBytes} bytes behind, and was dropped.`
    controller.error(new StowageError('TOO_LARGE', message))
  }
  const send = (notice: Notice): void => write(`data: ${JSON.stringify(notice)}\n\n`)
  const beat = (): void => {
    stopBeat = startTimer(heartbeat, () => (beat(), write(':\n\n')))
  }

  const body = new ReadableStream<Uint8Array>(
    { start: (given) => void (controller = given), cancel: () => void end() },
    new ByteLengthQueuingStrategy({ highWaterMark: maxBufferedBytes }),
  )
  // The browser revalidates on 'open', so by then every later write must be on its way to it.
  const unsubscribe = subscribe(cache, options, send)
  beat()
  send({ type: 'open', heartbeat })
  for (const signal of [request.signal, options.signal]) {
    if (signal) abortable(ended, signal, () => end() && controller.close()).catch(() => {})
  }
  return new Response(body, { headers: HEADERS })
}
