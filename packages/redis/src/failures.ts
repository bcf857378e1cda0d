import { type ErrorCode, StowageError } from '@stowage/core'
import { OWNER } from './options'

/** Sends a failure that no call rejects with to the caches. */
export type Report = (error: unknown) => void

/** The error "RedisStore: `message`.", followed by the message of its cause. */
export function failure(code: ErrorCode, message: string, cause?: unknown): StowageError {
  if (cause === undefined) return new StowageError(code, `${OWNER}: ${message}.`)
  const detail = cause instanceof Error ? cause.message : String(cause)
  return new StowageError(code, `${OWNER}: ${message}: ${detail}`, { cause })
}

/** Whether Redis itself answered with this error, as opposed to not answering. */
export function isRefusal(error: unknown): error is Error {
  return (error as Error | undefined)?.name === 'ReplyError'
}

/** Gives an error from ioredis a code. */
export function coded(error: unknown): StowageError {
  if (error instanceof StowageError) return error
  const what = isRefusal(error) ? 'Redis refused the command' : 'the connection failed'
  return failure('UNAVAILABLE', what, error)
}

/** A key as it stands in a message. */
export function quote(key: string): string {
  return JSON.stringify(key.length > 100 ? `${key.slice(0, 100)}…` : key)
}

export function ignore(): void {}
