import {
  checkFunction,
  checkOptions,
  type Clock,
  type Duration,
  type EvictionPolicy,
  type Evictor,
  invalid,
  type RemovalCause,
  systemClock,
  toMilliseconds,
} from '@stowage/core'

/** How a `MemoryStore` is bounded, and when its entries expire. */
export interface MemoryStoreOptions<K = unknown, V = unknown> {
  /** The most entries held: a positive integer or `Infinity`. Default 10,000, or none with `maxWeight`. */
  maxEntries?: number
  /** The most total weight held. It needs `weigh`. An entry heavier than this is not stored. */
  maxWeight?: number
  /** The weight of an entry, taken when it is written: a finite number, 0 or more. It needs `maxWeight`. */
  weigh?: (value: V, key: K) => number
  /** Which entry goes when the store is full and none has expired. Default `adaptive()`. */
  policy?: EvictionPolicy<K, V>
  /** How long an entry lasts after it is written. More than 0. Default `Infinity`. */
  ttl?: Duration
  /** How long an entry lasts after its last `get` or `set`. More than 0. Default `Infinity`. */
  idleTimeout?: Duration
  /**
   * Called for each value that leaves, once the call that removed it has done its work, so it may use the
   * store. Writing the value that a key already has removes nothing.
   */
  onRemove?: (key: K, value: V, cause: RemovalCause) => void
  /** Receives what `onRemove` throws or rejects with. Without it, that is only counted in `stats()`. */
  onError?: (error: unknown) => void
  /** Default: `Date.now`, read at each use of an entry that can expire. See also `coarseClock`. */
  clock?: Clock
}

/** The options, checked, with their defaults and with durations in milliseconds. */
export interface Settings<K, V> extends MemoryStoreOptions<K, V> {
  /** The store's name in errors. */
  owner: string
  maxEntries: number
  maxWeight: number
  ttl: number
  idleTimeout: number
  clock: Clock
}

const OPTIONS = [
  'maxEntries',
  'maxWeight',
  'weigh',
  'policy',
  'ttl',
  'idleTimeout',
  'onRemove',
  'onError',
  'clock',
]
const SET_OPTIONS = ['ttl']

function lifetime(owner: string, name: string, duration: Duration = Infinity): number {
  const milliseconds = toMilliseconds(duration, owner, name)
  if (milliseconds > 0) return milliseconds
  throw invalid(owner, name, 'more than 0 (use Infinity for no expiry)', duration)
}

/** `known` lists the options that `owner` takes. */
export function toSettings<K, V>(
  owner: string,
  options: MemoryStoreOptions<K, V>,
  known: readonly string[] = OPTIONS,
): Settings<K, V> {
  checkOptions(owner, options, known)
  const check = (name: keyof typeof options, rule: string, holds: unknown): void => {
    if (!holds) throw invalid(owner, name, rule, options[name])
  }
  const { weigh, onRemove, onError, policy, clock = systemClock } = options
  const { maxWeight = Infinity, maxEntries = maxWeight < Infinity ? Infinity : 10_000 } = options
  const whole = Number.isInteger(maxEntries) || maxEntries === Infinity
  check('maxEntries', 'a positive integer or Infinity', whole && maxEntries > 0)
  check('maxWeight', 'a positive number', typeof maxWeight === 'number' && maxWeight > 0)
  for (const name of ['weigh', 'onRemove', 'onError'] as const) {
    if (options[name] !== undefined) checkFunction(owner, name, options[name])
  }
  check('weigh', 'a function when maxWeight is given', weigh || maxWeight === Infinity)
  check('maxWeight', 'a positive number when weigh is given', !weigh || options.maxWeight)
  check(
    'policy',
    'an eviction policy such as lru()',
    policy === undefined || typeof policy?.create === 'function',
  )
  check('clock', 'an object with a now() method', typeof clock?.now === 'function')
  const ttl = lifetime(owner, 'ttl', options.ttl)
  const idleTimeout = lifetime(owner, 'idleTimeout', options.idleTimeout)
  return { owner, maxEntries, maxWeight, weigh, policy, ttl, idleTimeout, onRemove, onError, clock }
}

export function checkEvictor(evictor: Evictor): void {
  for (const name of ['add', 'touch', 'remove', 'evict'] as const) {
    checkFunction('MemoryStore', `policy.create().${name}`, evictor?.[name])
  }
}

/** The time to live, in milliseconds, of an entry that is written with `options`. */
export function ttlOf<K, V>({ owner, ttl }: Settings<K, V>, options: { ttl?: Duration }): number {
  checkOptions(owner, options, SET_OPTIONS)
  return options.ttl === undefined ? ttl : toMilliseconds(options.ttl, owner, 'ttl')
}

export function weightOf<K, V>({ owner, weigh }: Settings<K, V>, key: K, value: V): number {
  const weight = weigh!(value, key)
  if (Number.isFinite(weight) && weight >= 0) return weight
  throw invalid(owner, 'the result of weigh', 'a finite number, 0 or more', weight)
}
