// What the key-value, Web Storage and IndexedDB tiers store: format 1, in docs/browser-storage.md.
//
// Such stores cannot check and write in one step, so safety does not rest on a check. Each key, each
// tag and the tier as a whole has a token with a random id. An entry carries the ids that its tokens
// had before its load began, and is valid only while they all still have them. A write replaces or
// removes a token, so a slow load's entry is invalid however late it lands:
//
//   A: reads token 7 ── load ─────────── stores an entry stamped 7
//   B:                   removes token 7
//   C:                                                    finds no token 7: a miss

import { type SharedEntry, StowageError } from '@stowage/core'

/** The format's version. */
export const FORMAT = 1

export interface Token {
  readonly v: typeof FORMAT
  readonly id: string
  /** The time, by the system clock, from which the item may be reclaimed. */
  readonly until: number
}

export interface EntryItem extends Token, Omit<SharedEntry, 'version'> {
  /** The ids of the tokens that {@link tokenNames} lists, in that order. */
  readonly stamps: readonly string[]
}

export type Item = Token | EntryItem

const ALL = 'all'

// Lone surrogates and control characters are escaped: a store that keeps UTF-8 would merge them.
const escaped = (text: string): string => JSON.stringify(text).slice(1, -1)

export const entryName = (key: string): string => `e:${escaped(key)}`
export const keyTokenName = (key: string): string => `k:${escaped(key)}`

/** The name of a tag's token, or with no tag, of the token that every entry depends on. */
export const groupTokenName = (tag?: string): string =>
  tag === undefined ? ALL : `t:${escaped(tag)}`

export const isTokenName = (name: string): boolean => name === ALL || /^[kt]:/.test(name)
export const isEntryName = (name: string): boolean => name.startsWith('e:')

/** The tokens that the entry named `name` depends on, its key's first. */
export function tokenNames(name: string, tags: readonly string[]): [string, ...string[]] {
  return [`k${name.slice(1)}`, ALL, ...tags.map((tag) => groupTokenName(tag))]
}

/** 64 random bits, in text of a fixed length: replacing a token needs no more room. */
export function randomId(): string {
  const words = crypto.getRandomValues(new Uint32Array(2))
  return Array.from(words, (word) => word.toString(36).padStart(7, '0')).join('')
}

export const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.findIndex((text) => typeof text !== 'string') < 0

const isTime = (value: unknown): boolean => typeof value === 'number' && value === value

function isItem(name: string, raw: unknown): raw is Item {
  if (typeof raw !== 'object' || !raw) return false
  const item = raw as Partial<EntryItem>
  if (item.v !== FORMAT || typeof item.id !== 'string' || !isTime(item.until)) return false
  if (!isEntryName(name)) return true
  return (
    [item.storedAt, item.freshUntil, item.expiresAt].every(isTime) &&
    isTexts(item.tags) &&
    isTexts(item.stamps) &&
    item.stamps.length === item.tags.length + 2
  )
}

/** Checks what a backend holds under `name`. */
export function parseItem(owner: string, name: string, raw: unknown): Item | StowageError {
  if (isItem(name, raw)) return raw
  const message = `${owner}: the item ${name.slice(0, 80)} is not in format ${FORMAT}, so it counts as missing.`
  return new StowageError('CORRUPT_ENTRY', message, raw instanceof Error ? { cause: raw } : {})
}

/** Whether an entry is within its time and every one of its tokens stands. */
export function isValid(
  name: string,
  entry: EntryItem,
  idOf: (token: string) => string | undefined,
  now: number,
): boolean {
  return (
    now < entry.until &&
    tokenNames(name, entry.tags).every((token, i) => idOf(token) === entry.stamps[i])
  )
}

export function toSharedEntry(item: EntryItem): SharedEntry {
  const { value, storedAt, freshUntil, expiresAt, tags, id } = item
  return { value, storedAt, freshUntil, expiresAt, tags, version: id }
}
