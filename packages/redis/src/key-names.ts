import { invalid } from '@stowage/core'
import type { Redis } from 'ioredis'
import { OWNER, type Settings } from './options'

// Escaping '#' makes the last one in a name the end of its prefix, so no two prefixes overlap.
// Braces would choose the Cluster slot, and UTF-8 turns all lone surrogates into one character.
const RESERVED = /[%#{}\p{Surrogate}]/gu
const MAYBE_RESERVED = /[%#{}\ud800-\udfff]/

function escapeUnit(unit: string): string {
  const hex = unit.charCodeAt(0).toString(16).toUpperCase()
  return hex.length > 2 ? `%u${hex}` : `%${hex}`
}

/** `'k'` is an entry and `'t'` is a tag's token. */
export type Kind = 'k' | 't'

/** The names of keys in Redis, as ioredis takes them: without the client's `keyPrefix`. */
export class KeyNames {
  /** The token that every entry depends on. */
  readonly clear: string
  readonly sweep: string
  readonly channel: string
  readonly keyPrefix: string
  readonly #starts: Record<Kind, string>
  readonly #settings: Settings
  readonly #stored = new WeakMap<readonly string[], readonly string[]>()

  constructor(settings: Settings) {
    const { prefix, client } = settings
    const { options, condition } = client as Redis
    this.#settings = settings
    this.#starts = { k: `${prefix}:k#`, t: `${prefix}:t#` }
    this.clear = `${prefix}:m#clear`
    this.sweep = `${prefix}:m#sweep`
    this.keyPrefix = String(options.keyPrefix ?? '')
    // Pub/sub knows neither keyPrefix nor the database number.
    this.channel = `${this.keyPrefix}${prefix}:bus#${condition?.select ?? options.db ?? 0}`
  }

  entry(key: string): string {
    return this.#starts.k + this.#escape(key, 'a key')
  }

  tag(tag: string): string {
    return this.#starts.t + this.#escape(tag, 'a tag')
  }

  /** The tokens that a new entry or lease with these tags depends on, in the order of its stamps. */
  tokens(tags: readonly string[]): string[] {
    const { maxTags } = this.#settings
    if (tags.length <= maxTags) return [this.clear, ...tags.map((tag) => this.tag(tag))]
    const rule = `at most maxTags (${maxTags})`
    throw invalid(OWNER, 'the number of tags', rule, tags.length, 'TOO_LARGE')
  }

  /** As `tokens`, for a stored record, whose writer may have had other limits. */
  storedTokens(tags: readonly string[]): readonly string[] {
    let names = this.#stored.get(tags)
    if (!names) {
      names = [this.clear, ...tags.map((tag) => this.#starts.t + tag.replace(RESERVED, escapeUnit))]
      this.#stored.set(tags, names)
    }
    return names
  }

  /** A SCAN pattern for one kind. It also matches some longer prefixes: see `own`. */
  pattern(kind: Kind): string {
    return `${(this.keyPrefix + this.#starts[kind]).replace(/[\\*?[\]]/g, '\\$&')}*`
  }

  /** Of the keys that SCAN found, the names of those that belong to this prefix. */
  own(kind: Kind, found: readonly string[]): string[] {
    const names = found.map((key) => key.slice(this.keyPrefix.length))
    return names.filter((name) => name.lastIndexOf('#') === this.#starts[kind].length - 1)
  }

  #escape(text: string, what: string): string {
    const limit = this.#settings.maxKeyBytes
    // A UTF-16 unit is one to three bytes, so most keys need no count.
    if (text.length * 3 > limit && (text.length > limit || Buffer.byteLength(text) > limit)) {
      throw invalid(OWNER, what, `at most maxKeyBytes (${limit}) long`, text, 'TOO_LARGE')
    }
    return MAYBE_RESERVED.test(text) ? text.replace(RESERVED, escapeUnit) : text
  }
}
