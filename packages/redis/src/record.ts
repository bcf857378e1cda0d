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

/** A class, since after one burst of reads V8 would put every later literal in the old generation. */
export class StoredEntry implements SharedEntry, Stamped {
  declare value: unknown
  declare storedAt: number
  declare freshUntil: number
  declare expiresAt: number
  declare tags: readonly string[]
  declare version: string
  declare stamps: string
}

/** What a record says of its entry or its lease. `id` is the entry's version or the lease's id. */
export interface Heading extends Stamped {
  readonly id: string
}

const NO_TAGS: readonly string[] = Object.freeze([])
const ENTRY = /^stowage1(?: [^\n]*)?\n(\S{12}) (\w+) \S+ \S+ \S+ \w ([^\n]+)\n/
const LEASE = /^stowage1 (\S{12}) \d+ -?\d+ (\w+) ([^\n]+)\n/
const MAGIC = 'stowage1'
const NEWLINE = 10
const SPACE = 32
const ZERO = 48
const MOST_TAG_LISTS = 1000
const LONGEST_TAG_LIST = 500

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

/** Most entries share their list with many others, as all of a namespace's do. */
const tagLists = new Map<string, readonly string[]>()

function parseNewTags(json: string): readonly string[] {
  const tags: unknown = JSON.parse(json)
  if (!isTagList(tags)) throw new Error('its tags are not a list of strings.')
  if (tagLists.size >= MOST_TAG_LISTS) tagLists.clear()
  // Written anew, since `json` is a slice that would keep its whole record alive.
  if (json.length <= LONGEST_TAG_LIST) tagLists.set(JSON.stringify(tags), Object.freeze(tags))
  return tags
}

function parseTags(json: string, stamps: string): readonly string[] {
  const tags = json === '[]' ? NO_TAGS : (tagLists.get(json) ?? parseNewTags(json))
  if (stamps.length === (tags.length + 1) * ID_LENGTH) return tags
  throw new Error('its tags do not match its stamps.')
}

/** Where the value starts: after the second line. */
function valueStart(record: Buffer): number {
  return record.indexOf(NEWLINE, record.indexOf(NEWLINE) + 1) + 1 || record.length
}

/** `Number(text.slice(start, end))`, but faster for the whole numbers that most times are. */
function parseTime(text: string, start: number, end: number): number {
  let time = 0
  let at = start
  for (; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO
    if (digit < 0 || digit > 9) break
    time = time * 10 + digit
  }
  if (at < end || end - start > 15) time = Number(text.slice(start, end))
  if (end <= start || Number.isNaN(time)) throw new Error('its times are not numbers.')
  return time
}

/** The record's entry, or `undefined` if it holds only a lease. Throws if it is unreadable. */
export function decodeEntry(
  record: Buffer,
  serializer: Serializer | undefined,
): StoredEntry | undefined {
  const text = record.toString()
  const leased = text.charCodeAt(MAGIC.length) === SPACE
  const start = (leased ? text.indexOf('\n') : MAGIC.length) + 1
  if (!text.startsWith(MAGIC) || text.charCodeAt(start - 1) !== NEWLINE) {
    throw new Error('it is not in a format that this release knows.')
  }
  if (start === text.length) return undefined

  // Where each field ends. Every hit comes this way, and a regular expression is slower.
  const version = start + ID_LENGTH
  const stamps = text.indexOf(' ', version + 1)
  const fresh = text.indexOf(' ', stamps + 1)
  const expires = text.indexOf(' ', fresh + 1)
  const stored = text.indexOf(' ', expires + 1)
  const line = text.indexOf('\n', stored + 1)
  if (text.charCodeAt(version) !== SPACE || stamps < 0 || stored < 0 || line < 0) {
    throw new Error('it is cut short.')
  }
  const encoding = text[stored + 1]!
  const entry = new StoredEntry()
  entry.version = text.slice(start, version)
  entry.stamps = text.slice(version + 1, stamps)
  entry.tags = parseTags(text.slice(stored + 3, line), entry.stamps)
  entry.freshUntil = parseTime(text, stamps + 1, fresh)
  entry.expiresAt = parseTime(text, fresh + 1, expires)
  entry.storedAt = parseTime(text, expires + 1, stored)
  entry.value =
    encoding === 'v' || encoding === 'b'
      ? decodeBytes(encoding, record, valueStart(record), serializer)
      : decodeText(encoding, text.slice(line + 1), serializer)
  return entry
}

function heading(fields: RegExpExecArray | null): Heading | undefined {
  if (!fields) return undefined
  try {
    return { id: fields[1]!, stamps: fields[2]!, tags: parseTags(fields[3]!, fields[2]!) }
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
