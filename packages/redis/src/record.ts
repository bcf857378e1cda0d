// The string under an entry's key. docs/redis-format.md specifies it, and lua/pieces.ts is its other half.
//
//   stowage1[ leaseId until keepUntil stamps tags]\n
//   [version stamps freshUntil expiresAt storedAt encoding tags\n
//   value]

import type { Entry, SharedEntry } from '@stowage/core'
import { ID_LENGTH } from './ids'
import type { Serializer, Settings } from './options'
import { decodeBytes, decodeText, encodeValue } from './value-codec'

/** What an entry or a lease depends on: the clear token and its tags' tokens, as they were. */
export interface Stamped {
  readonly stamps: string
  readonly tags: readonly string[]
}

export interface StoredEntry extends SharedEntry, Stamped {}

/** What a record says of its entry or its lease. `id` is the entry's version or the lease's id. */
export interface Heading extends Stamped {
  readonly id: string
}

const NO_TAGS: readonly string[] = Object.freeze([])
const TIME = '(-?(?:[\\d.]+(?:e[+-]\\d+)?|Infinity))'
const ENTRY = new RegExp(
  `^stowage1(?: [^\\n]*)?\\n(?:$|(\\S{12}) (\\w+) ${TIME} ${TIME} ${TIME} (\\w) ([^\\n]+)\\n)`,
)
const LEASE = /^stowage1 (\S{12}) \d+ -?\d+ (\w+) ([^\n]+)\n/
const NEWLINE = 10

/** Milliseconds for Redis to keep an entry: 0 is not at all, and -1 is for ever. */
export function lifetimeOf({ storedAt, expiresAt }: Entry): number {
  const lifetime = Math.max(Math.ceil(expiresAt - storedAt), 0)
  // Scripts count in doubles, which this keeps exact. It is over 30,000 years.
  return lifetime > 1e15 ? -1 : lifetime
}

/** An entry's part of a record, from `freshUntil` on. The script adds what comes before. */
export function encodeEntry(entry: Entry, settings: Settings): string | Buffer {
  const [encoding, data] = encodeValue(entry.value, settings)
  const { freshUntil, expiresAt, storedAt, tags } = entry
  const line = `${freshUntil} ${expiresAt} ${storedAt} ${encoding} ${JSON.stringify(tags)}\n`
  return typeof data === 'string' ? line + data : Buffer.concat([Buffer.from(line), data])
}

export function isTagList(tags: unknown): tags is string[] {
  return Array.isArray(tags) && tags.every((tag) => typeof tag === 'string')
}

function parseTags(json: string, stamps: string): readonly string[] {
  const tags: unknown = json === '[]' ? NO_TAGS : JSON.parse(json)
  if (isTagList(tags) && stamps.length === (tags.length + 1) * ID_LENGTH) return tags
  throw new Error('its tags do not match its stamps.')
}

/** Where the value starts: after the second line. */
function valueStart(record: Buffer): number {
  return record.indexOf(NEWLINE, record.indexOf(NEWLINE) + 1) + 1 || record.length
}

/** The record's entry, or `undefined` if it holds only a lease. Throws if it is unreadable. */
export function decodeEntry(
  record: Buffer,
  serializer: Serializer | undefined,
): StoredEntry | undefined {
  const text = record.toString()
  const fields = ENTRY.exec(text)
  if (!fields) throw new Error('it is not in a format that this release knows.')
  if (fields[1] === undefined) return undefined
  const stamps = fields[2]!
  const freshUntil = Number(fields[3])
  const expiresAt = Number(fields[4])
  const storedAt = Number(fields[5])
  if (Number.isNaN(freshUntil) || Number.isNaN(expiresAt) || Number.isNaN(storedAt)) {
    throw new Error('its times are not numbers.')
  }
  const encoding = fields[6]!
  const tags = parseTags(fields[7]!, stamps)
  const value =
    encoding === 'v' || encoding === 'b'
      ? decodeBytes(encoding, record, valueStart(record), serializer)
      : decodeText(encoding, text.slice(fields[0].length), serializer)
  return { value, storedAt, freshUntil, expiresAt, tags, version: fields[1], stamps }
}

function heading(fields: RegExpExecArray | null): Heading | undefined {
  if (fields?.[1] === undefined) return undefined
  try {
    return { id: fields[1], stamps: fields[2]!, tags: parseTags(fields.at(-1)!, fields[2]!) }
  } catch {
    return undefined
  }
}

/** Reads no further than the first two lines. */
export function entryHeading(record: Buffer): Heading | undefined {
  return heading(ENTRY.exec(record.toString('utf8', 0, valueStart(record))))
}

/** Reads no further than the first line. */
export function leaseHeading(record: Buffer): Heading | undefined {
  return heading(LEASE.exec(record.toString('utf8', 0, record.indexOf(NEWLINE) + 1)))
}
