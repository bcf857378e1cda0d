import {
  type Cache,
  checkFunction,
  checkOptions,
  type Duration,
  invalid,
  StowageError,
  startTimer,
  systemClock,
  toMilliseconds,
} from '@stowage/core'
import { checkCache } from '../sse-server/check-cache'
import type { Notice } from '../sse-server/notice'
import { trackDoubts } from './doubts'
import { readStream } from './read-stream'

const OWNER = 'followInvalidations'
const LONGEST_RETRY_DELAY = 30_000
/** Each opening reloads what is watched, so a stream that ends sooner than this counts as a failure. */
const SHORTEST_GOOD_STREAM = 1000

/** The options of {@link followInvalidations}. */
export interface FollowInvalidationsOptions {
  /** Called once the stream is open and what was in doubt has been expired, and when it is lost. */
  onLink?: (up: boolean) => void
  /** Called when a connection fails or an event is unreadable. The stream is tried again regardless. */
  onError?: (error: unknown) => void
  /** The wait before connecting again. It doubles up to 30 s, less up to half at random. Default `'500ms'`. */
  retryDelay?: Duration
  /** Makes each request: the place to add credentials or headers. Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

/** The write that a notice asks for, or `undefined` if it tells of a gap. */
function apply(cache: Cache, notice: Notice): Promise<void> | undefined {
  if ('key' in notice) return cache[notice.type](notice.key)
  if ('tag' in notice) return cache.deleteByTag(notice.tag)
  return notice.type === 'clear' ? cache.clear() : undefined
}

/**
 * Applies to `cache` the writes that `streamInvalidations` tells of at `url`, until the returned function
 * is called. A key that was set or expired on the server is expired here; what was deleted is deleted.
 *
 * It reconnects by itself. Each time the stream opens, the first included, it expires the watched keys
 * and the last 1,000 loaded, since a write may have been missed. Call it before the first read.
 */
export function followInvalidations(
  cache: Cache,
  url: string | URL,
  options: FollowInvalidationsOptions = {},
): () => void {
  checkOptions(OWNER, options, ['onLink', 'onError', 'retryDelay', 'fetch'])
  checkCache(OWNER, cache)
  if (typeof url !== 'string' && !(url instanceof URL)) {
    throw invalid(OWNER, 'url', 'a string or a URL', url)
  }
  for (const name of ['onLink', 'onError', 'fetch'] as const) {
    if (options[name] !== undefined) checkFunction(OWNER, name, options[name])
  }
  const retryDelay = toMilliseconds(options.retryDelay ?? 500, OWNER, 'retryDelay')
  if (retryDelay <= 0) throw invalid(OWNER, 'retryDelay', 'above 0', options.retryDelay)
  const { onLink, onError, fetch: request } = options

  const doubts = trackDoubts(cache)
  let connection: AbortController | undefined
  let cancelRetry: (() => void) | undefined
  let failures = 0
  let openedAt = Infinity
  let up = false
  let stopped = false

  const report = (error: unknown): void => {
    if (!stopped) (async () => onError?.(error))().catch(() => {})
  }
  const link = (now: boolean): void => {
    if (stopped || up === now) return
    up = now
    ;(async () => onLink?.(now))().catch(report)
  }
  // The cache has reported any other failure of a write.
  const stopIfClosed = (error: unknown): void => {
    if ((error as Partial<StowageError>)?.code === 'CLOSED') stop()
  }

  const hear = (notice: Notice | undefined): void => {
    if (!notice) report(new StowageError('CORRUPT_ENTRY', `${OWNER}: an event is unreadable.`))
    const write = notice && apply(cache, notice)
    if (write) return void write.catch(stopIfClosed)
    const expiries = [...doubts.take()].map((key) => cache.expire(key).catch(stopIfClosed))
    if (notice?.type !== 'open') return
    openedAt = systemClock.now()
    const opened = connection
    // Until the shared tier confirms them, a query may still show as fresh what they are to expire.
    void Promise.all(expiries).then(() => connection === opened && link(true))
  }

  const connect = async (): Promise<void> => {
    cancelRetry?.()
    connection = new AbortController()
    try {
      await readStream((init) => (request ?? fetch)(String(url), init), connection, hear)
    } catch (error) {
      report(error)
    }
    connection = undefined
    if (systemClock.now() - openedAt >= SHORTEST_GOOD_STREAM) failures = 0
    openedAt = Infinity
    link(false)
    if (stopped) return
    const longest = Math.max(retryDelay, LONGEST_RETRY_DELAY)
    // At random, so that the pages of a server that restarts do not all return at once.
    const delay = Math.min(retryDelay * 2 ** failures++, longest) * (1 - Math.random() / 2)
    cancelRetry = startTimer(delay, () => void connect())
  }
  const onOnline = (): void => void (connection ?? connect())

  const stop = (): void => {
    stopped = true
    doubts.stop()
    cancelRetry?.()
    connection?.abort()
    globalThis.removeEventListener?.('online', onOnline)
  }

  globalThis.addEventListener?.('online', onOnline)
  void connect()
  return stop
}
