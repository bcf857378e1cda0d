// Keys and tags are stored under ids, which keep namespaces and key types apart:
//
//   'ada'  →  ada          '@ada'  →  @/@ada          7  →  @#7
//   'ada' in namespace('users')  →  @users/ada
//
// Clearing a namespace deletes a tag that all its entries carry: `@users/@`.
// Shared tiers persist these ids, so the encoding must never change.

import { type CacheKey, invalid } from '@stowage/core'

/** A key as the tiers know it. It is a number only in a cache with no shared tier. */
export type Id = string | number

const WHOLE_NAMESPACE = '@'
const CONSTANTS = [undefined, null, true, false]

function encode(key: unknown): string {
  if (typeof key === 'string') return key[0] === '@' ? `@/${key}` : key
  if (typeof key === 'bigint') return `@#${key}n`
  if (typeof key === 'symbol' || Object(key) === key) {
    throw invalid('Cache', 'key', 'a string or a number', key)
  }
  return `@#${String(key)}`
}

function decodePrimitive(text: string): unknown {
  const constant = CONSTANTS.findIndex((value) => String(value) === text)
  if (constant >= 0) return CONSTANTS[constant]
  return /^-?\d+n$/.test(text) ? BigInt(text.slice(0, -1)) : Number(text)
}

/** The key or tag that an id stands for. `whole` marks the tag that clears `namespace`. */
export function decode(id: Id): { namespace: string[]; key: CacheKey; whole: boolean } {
  const namespace: string[] = []
  if (typeof id === 'number') return { namespace, key: id, whole: false }
  let rest = id
  for (let part; (part = /^@([^/#]+)\//.exec(rest)); rest = rest.slice(part[0].length)) {
    namespace.push(part[1]!.replace(/%(25|2f|23)/g, decodeURIComponent))
  }
  const key = rest.startsWith('@#') ? decodePrimitive(rest.slice(2)) : rest.replace(/^@\//, '')
  return { namespace, key: key as CacheKey, whole: rest === WHOLE_NAMESPACE }
}

/** The root of a cache, or one of its namespaces. */
export class Scope {
  readonly path: readonly string[]
  readonly #prefix: string
  /** The prefixes of this scope and of those around it. */
  readonly #prefixes: readonly string[]
  readonly #namespaceTags: readonly string[]
  readonly #isRoot: boolean
  readonly #plainNumbers: boolean

  /** `plainNumbers` leaves number keys as they are, which memory finds faster than text. */
  constructor(plainNumbers: boolean, path: readonly string[] = [], prefixes = ['']) {
    this.path = path
    this.#prefix = prefixes.at(-1)!
    this.#prefixes = prefixes
    this.#namespaceTags = prefixes.slice(1).map((prefix) => prefix + WHOLE_NAMESPACE)
    this.#isRoot = !path.length
    this.#plainNumbers = plainNumbers
  }

  child(name: string): Scope {
    if (typeof name !== 'string' || !name) {
      throw invalid('Cache', 'a namespace', 'a string that is not empty', name)
    }
    const escaped = name.replace(/[%/#]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
    const prefixes = [...this.#prefixes, `${this.#prefix}@${escaped}/`]
    return new Scope(false, [...this.path, name], prefixes)
  }

  id(key: CacheKey): Id {
    const plain = typeof key === 'string' && this.#isRoot && key.charCodeAt(0) !== 64 // '@'
    return plain ? key : this.#encodedId(key)
  }

  tag(tag: string): string {
    if (typeof tag !== 'string') throw invalid('Cache', 'tag', 'a string', tag)
    return this.#prefix + encode(tag)
  }

  /** The tag whose deletion clears this scope. The root has none. */
  get clearingTag(): string | undefined {
    return this.#namespaceTags.at(-1)
  }

  /** All that an entry with these tags carries, so that this scope or one around it can delete it. */
  entryTags(tags: readonly string[]): readonly string[] {
    if (!tags.length) return this.#namespaceTags
    const all = new Set(this.#namespaceTags)
    for (const prefix of this.#prefixes) for (const tag of tags) all.add(prefix + encode(tag))
    return [...all]
  }

  #encodedId(key: CacheKey): Id {
    return typeof key === 'number' && this.#plainNumbers ? key : this.#prefix + encode(key)
  }
}
