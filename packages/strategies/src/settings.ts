import {
  checkOptions,
  type Duration,
  invalid,
  type Protection,
  type Schema,
  type Strategy,
  toMilliseconds,
} from '@stowage/core'

/** The options of one call over the cache's defaults, checked, with durations in milliseconds. */
export interface Settings {
  readonly strategy: Strategy
  /** Whether the strategy answers with a fresh entry. Not an option. */
  readonly servesHits: boolean
  readonly ttl: number | ((value: unknown) => Duration)
  readonly grace: number
  readonly tags: readonly string[]
  readonly jitter: number
  readonly notFoundTtl: number
  readonly cacheable: ((value: unknown) => boolean) | undefined
  readonly protection: Protection
  readonly validate: Schema | undefined
  readonly signal: AbortSignal | undefined
  readonly timeout: number
  readonly softTimeout: number
  readonly refreshAhead: number
  readonly retryDelay: number
  readonly onError: ((error: unknown) => void) | undefined
}

const OPTION_DEFAULTS: Omit<Settings, 'servesHits'> = {
  strategy: 'cache-first',
  ttl: Infinity,
  grace: 0,
  tags: [],
  jitter: 0,
  notFoundTtl: 0,
  cacheable: undefined,
  protection: 'none',
  validate: undefined,
  signal: undefined,
  timeout: Infinity,
  softTimeout: Infinity,
  refreshAhead: 0,
  retryDelay: 0,
  onError: undefined,
}

export const DEFAULTS: Settings = { ...OPTION_DEFAULTS, servesHits: true }

export const SETTING_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(OPTION_DEFAULTS)

const STRATEGIES: readonly Strategy[] = [
  'cache-first',
  'stale-while-revalidate',
  'fetch-first',
  'fetch-only',
  'cache-only',
  'reload',
]

const SPANS = ['grace', 'notFoundTtl', 'timeout', 'softTimeout', 'refreshAhead', 'retryDelay']

// Call sites pass the same few texts again and again, and parsing one costs more than a hit.
const parsedDurations = /* @__PURE__ */ new Map<unknown, number>()

function duration(owner: string, name: string, value: unknown): number {
  const known = parsedDurations.get(value)
  if (known !== undefined) return known
  const ms = toMilliseconds(value as Duration, owner, name)
  if (typeof value === 'string' && parsedDurations.size < 256) parsedDurations.set(value, ms)
  return ms
}

function tagsOf(owner: string, value: unknown, base: readonly string[]): string[] {
  if (!Array.isArray(value)) throw invalid(owner, 'tags', 'an array of strings', value)
  for (const tag of value) {
    if (typeof tag !== 'string') throw invalid(owner, 'each of tags', 'a string', tag)
  }
  return base.length ? base.concat(value) : value.slice()
}

function span(owner: string, name: string, value: unknown): number {
  const ms = duration(owner, name, value)
  let rule = ms < 0 ? '0 or more' : ''
  if (name === 'timeout' && ms <= 0) rule = 'more than 0, or Infinity for none'
  if (name === 'refreshAhead' && ms > 0 && ms < 1) rule = "a duration such as '10s', not a share"
  if (rule) throw invalid(owner, name, rule, value)
  return ms
}

/** The rule that `value` breaks, for an option that is used as it is given. */
function brokenRule(name: string, value: unknown): string | false {
  switch (name) {
    case 'strategy':
      return !STRATEGIES.includes(value as Strategy) && `one of ${STRATEGIES.join(', ')}`
    case 'signal':
      return !(value as AbortSignal | null)?.throwIfAborted && 'an AbortSignal'
    case 'protection':
      return value !== 'freeze' && value !== 'none' && "'freeze' or 'none'"
    case 'jitter':
      return !(typeof value === 'number' && value >= 0 && value <= 1) && 'from 0 to 1'
    case 'validate':
      return !(value as Schema | null)?.['~standard'] && 'a Standard Schema'
    default:
      return typeof value !== 'function' && 'a function'
  }
}

function parse(owner: string, name: string, value: unknown): unknown {
  if (SPANS.includes(name)) return span(owner, name, value)
  const rule = brokenRule(name, value)
  if (rule) throw invalid(owner, name, rule, value)
  return value
}

/** Lays `options` over `base`. An option that is `undefined` counts as not given. */
export function resolveSettings(owner: string, base: Settings, options: unknown): Settings {
  if (options === undefined) return base
  // This runs on every call that has options, so the slower `checkOptions` only words the errors.
  if (typeof options !== 'object' || !options || Array.isArray(options))
    checkOptions(owner, options, SETTING_NAMES)
  const given = options as Record<string, unknown>
  const settings: Record<string, unknown> = { ...base }
  for (const name in given) {
    const value = given[name]
    if (name === 'ttl') {
      if (value !== undefined)
        settings.ttl = typeof value === 'function' ? value : duration(owner, name, value)
    } else if (name === 'tags') {
      if (value !== undefined) settings.tags = tagsOf(owner, value, base.tags)
    } else if (!SETTING_NAMES.includes(name)) checkOptions(owner, options, SETTING_NAMES)
    else if (value !== undefined) settings[name] = parse(owner, name, value)
  }
  const { strategy } = settings
  settings.servesHits =
    strategy !== 'fetch-first' && strategy !== 'fetch-only' && strategy !== 'reload'
  return settings as unknown as Settings
}
