import { checkOptions, type Duration, invalid, toMilliseconds } from '@stowage/core'
import type { Cluster, Redis } from 'ioredis'

/** An ioredis `Redis` or `Cluster`, of version 5 or 6. It is typed by shape so that either fits. */
export interface RedisClient {
  readonly status: string
  readonly isCluster: boolean
  createBuiltinCommand(name: string): unknown
}

/** Turns values into text or bytes and back. Every process that shares a prefix needs the same one. */
export interface Serializer {
  /** Never given `undefined`, which is stored without it. If it throws, the value is refused. */
  serialize(value: unknown): string | Uint8Array
  /** Given text or bytes, whichever `serialize` returned. If it throws, the entry is a reported miss. */
  deserialize(data: string | Uint8Array): unknown
}

/** The options of a {@link RedisStore}. */
export interface RedisStoreOptions {
  /** Your client. The store sends its commands through it, and never closes it. */
  client: RedisClient
  /** Starts every key, after the client's `keyPrefix`. One prefix is one cache. Default `'stowage'`. */
  prefix?: string
  /** The deadline of every call, waiting for a connection included. Default 1 s. */
  timeout?: Duration
  /** How many calls in a row must go unanswered to open the breaker. Default 3; `Infinity` is never. */
  breakerThreshold?: number
  /** How long an open breaker fails calls at once before it lets one try. Default 1 s. */
  breakerCooldown?: Duration
  /** How long a lease outlives a holder that died. A live one renews it. Default 3 s. */
  leaseTtl?: Duration
  /** A load that takes longer loses its lease and is not stored. Default 1 minute; may be `Infinity`. */
  maxLeaseTime?: Duration
  /** How long the subscriber may be silent before its link counts as down. Default 1.8 s. */
  linkTimeout?: Duration
  /** The longest key or tag, in bytes of UTF-8. Default 8 KiB. */
  maxKeyBytes?: number
  /** The largest value, in bytes once serialised. Default 8 MiB. */
  maxValueBytes?: number
  /** The most tags on one entry. Default 1,000. */
  maxTags?: number
  /** Default: JSON for plain data, and Node's structured clone for the rest. */
  serializer?: Serializer
  /** Whether to SCAN in the background for what `clear` and `deleteByTag` left. Default `true`. */
  sweep?: boolean
}

export const OWNER = 'RedisStore'

const DURATIONS = {
  timeout: 1000,
  breakerCooldown: 1000,
  leaseTtl: 3000,
  maxLeaseTime: 60_000,
  linkTimeout: 1800,
}
const COUNTS = { breakerThreshold: 3, maxKeyBytes: 8192, maxValueBytes: 8 << 20, maxTags: 1000 }
const NUMBERS = { ...DURATIONS, ...COUNTS }
const KNOWN = ['client', 'prefix', 'serializer', 'sweep', ...Object.keys(NUMBERS)]
const DAY = 86_400_000

/** The options, checked, with their defaults and with durations in milliseconds. */
export interface Settings extends Readonly<typeof NUMBERS> {
  readonly client: Redis | Cluster
  readonly prefix: string
  readonly serializer: Serializer | undefined
  readonly sweep: boolean
}

export function settingsOf(options: RedisStoreOptions): Settings {
  checkOptions(OWNER, options, KNOWN)
  const { client, prefix = 'stowage', serializer, sweep = true } = options
  if (typeof client?.createBuiltinCommand !== 'function' || typeof client.status !== 'string') {
    throw invalid(OWNER, 'client', 'an ioredis Redis or Cluster', client)
  }
  if (typeof prefix !== 'string' || !prefix || /\p{Surrogate}/u.test(prefix)) {
    throw invalid(OWNER, 'prefix', 'a well-formed string that is not empty', prefix)
  }
  const methods = [serializer?.serialize, serializer?.deserialize]
  if (serializer !== undefined && methods.some((method) => typeof method !== 'function')) {
    throw invalid(OWNER, 'serializer', 'an object with serialize and deserialize', serializer)
  }
  if (typeof sweep !== 'boolean') throw invalid(OWNER, 'sweep', 'true or false', sweep)

  const numbers = { ...NUMBERS }
  for (const name of Object.keys(DURATIONS) as (keyof typeof DURATIONS)[]) {
    const duration = toMilliseconds(options[name] ?? DURATIONS[name], OWNER, name)
    const bounded = name !== 'maxLeaseTime'
    if (duration <= 0 || (bounded && duration > DAY)) {
      throw invalid(OWNER, name, bounded ? 'above 0 and at most a day' : 'above 0', options[name])
    }
    numbers[name] = Math.ceil(duration)
  }
  for (const name of Object.keys(COUNTS) as (keyof typeof COUNTS)[]) {
    const count = (numbers[name] = options[name] ?? COUNTS[name])
    if (!(Number.isInteger(count) && count > 0) && count !== Infinity) {
      throw invalid(OWNER, name, 'a positive integer or Infinity', count)
    }
  }
  return { client: client as Redis | Cluster, prefix, serializer, sweep, ...numbers }
}
