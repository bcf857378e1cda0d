import {
  checkOptions,
  type Duration,
  invalid,
  type LoadOptions,
  type Protection,
  type Schema,
  type Strategy,
  toMilliseconds,
} from '@stowage/core'

/** The options of one call over the cache's defaults, checked, with durations in milliseconds. */
export interface Settings {
  readonly strategy: Strategy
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

export const DEFAULTS: Settings = {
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

export const SETTING_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(DEFAULTS)

const STRATEGIES: readonly Strategy[] = [
  'cache-first',
  'stale-while-revalidate',
  'fetch-first',
  'fetch-only',
  'cache-only',
  'reload',
]

/** Throws unless `value` is a function. */
export function checkFunction(owner: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw invalid(owner, name, 'a function', value)
}

function parse(owner: string, name: keyof Settings, value: unknown, base: Settings): unknown {
  const refuse = (rule: string): never => {
    throw invalid(owner, name, rule, value)
  }
  switch (name) {
    case 'ttl':
      return typeof value === 'function' ? value : toMilliseconds(value as Duration, owner, name)
    case 'tags':
      if (!Array.isArray(value)) return refuse('an array of strings')
      for (const tag of value) {
        if (typeof tag !== 'string') throw invalid(owner, 'each of tags', 'a string', tag)
      }
      return base.tags.concat(value)
    case 'strategy':
      return STRATEGIES.includes(value as Strategy)
        ? value
        : refuse(`one of ${STRATEGIES.join(', ')}`)
    case 'protection':
      return value === 'freeze' || value === 'none' ? value : refuse("'freeze' or 'none'")
    case 'jitter':
      return typeof value === 'number' && value >= 0 && value <= 1 ? value : refuse('from 0 to 1')
    case 'cacheable':
    case 'onError':
      checkFunction(owner, name, value)
      return value
    case 'validate':
      return (value as Schema | null)?.['~standard'] ? value : refuse('a Standard Schema')
    case 'signal':
      return (value as AbortSignal | null)?.throwIfAborted ? value : refuse('an AbortSignal')
  }
  const span = toMilliseconds(value as Duration, owner, name)
  if (name === 'timeout' && span <= 0) refuse('more than 0, or Infinity for none')
  if (name === 'refreshAhead' && span > 0 && span < 1)
    refuse("a duration such as '10s', not a share")
  return span < 0 ? refuse('0 or more') : span
}

/** Lays `options` over `base`. An option that is `undefined` counts as not given. */
export function resolveSettings(owner: string, base: Settings, options: unknown): Settings {
  if (options === undefined) return base
  checkOptions(owner, options, SETTING_NAMES)
  const given = options as LoadOptions
  const settings: Record<keyof Settings, unknown> = { ...base }
  let name: keyof LoadOptions
  for (name in given) {
    const value = given[name]
    if (value !== undefined) settings[name] = parse(owner, name, value, base)
  }
  return settings as Settings
}
