/** What went wrong, for programs. Codes are stable; messages are for people and may change. */
export type ErrorCode =
  /** An option, key or other argument breaks a rule. Nothing was changed. */
  | 'INVALID_ARGUMENT'
  /** A loader's result has the wrong shape. */
  | 'INVALID_RESULT'
  /** A stored entry or a message is unreadable or fails validation. It counts as a miss. */
  | 'CORRUPT_ENTRY'
  /** A value has no stored form. */
  | 'UNSERIALIZABLE'
  /** Input is past a stated limit. */
  | 'TOO_LARGE'
  /** A load ran past its `timeout`. */
  | 'TIMEOUT'
  /** The shared tier failed, or did not answer by its deadline. */
  | 'UNAVAILABLE'
  /** The cache or store has been closed. */
  | 'CLOSED'

/** An error that Stowage raises. Test `code`, not the class: two copies of core may be loaded. */
export class StowageError extends Error {
  override readonly name: string = 'StowageError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') {
    return `${JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)} (a string)`
  }
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'an array' : 'an object'
  return String(value)
}

/** Builds the error "`owner`: `name` must be `rule`, got `value`." */
export function invalid(
  owner: string,
  name: string,
  rule: string,
  value: unknown,
  code: ErrorCode = 'INVALID_ARGUMENT',
): StowageError {
  return new StowageError(code, `${owner}: ${name} must be ${rule}, got ${describe(value)}.`)
}

/** Throws unless `value` is a function. */
export function checkFunction(owner: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw invalid(owner, name, 'a function', value)
}

/** Throws unless `options` is an object whose every property is one of `known`. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw invalid(owner, 'options', 'an object', options)
  }
  for (const name in options) {
    if (known.includes(name)) continue
    const value = (options as Record<string, unknown>)[name]
    throw new StowageError(
      'INVALID_ARGUMENT',
      `${owner}: unknown option ${name}, given ${describe(value)}. The options are ${known.join(', ')}.`,
    )
  }
}
