// Values as JSON. What JSON cannot hold is written as {"$": kind, "v": content}, and so is a plain
// object that has a "$" of its own.

import { StowageError } from '@stowage/core'

const DEEPEST = 200

type Pair = [unknown, unknown]

const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (char) => char.charCodeAt(0))
const nodeBuffer = (): { from(bytes: Uint8Array): Uint8Array } | undefined =>
  (globalThis as { Buffer?: ReturnType<typeof nodeBuffer> }).Buffer

function malformed(): never {
  throw new TypeError('A value is of an unknown kind, or is not written as its kind is.')
}

const asText = (content: unknown, shape = /(?:)/): string =>
  typeof content === 'string' && shape.test(content) ? content : malformed()
const asList = (content: unknown): unknown[] => (Array.isArray(content) ? content : malformed())
const asPairs = (content: unknown): Pair[] =>
  asList(content).map((pair) => (asList(pair).length === 2 ? (pair as Pair) : malformed()))

// The constructors alone would make a value of almost anything, and so hide a corrupt entry.
const REVIVERS = new Map<unknown, (content: unknown) => unknown>([
  ['undefined', () => undefined],
  ['number', (name) => Number(asText(name, /^(NaN|-0|-?Infinity)$/))],
  ['bigint', (digits) => BigInt(asText(digits, /^-?\d+$/))],
  ['Date', (time) => (typeof time === 'number' ? new Date(time) : malformed())],
  ['Map', (pairs) => new Map(asPairs(pairs))],
  ['Set', (members) => new Set(asList(members))],
  ['Object', (pairs) => Object.fromEntries(asPairs(pairs).map(([name, v]) => [asText(name), v]))],
  ['Uint8Array', (text) => fromBase64(asText(text))],
  ['Buffer', (text) => nodeBuffer()?.from(fromBase64(asText(text))) ?? fromBase64(asText(text))],
])

/** The built-in class that `value` is a direct instance of, in any realm, or else `undefined`. */
function builtInKind(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null
  if (!prototype) return 'Object'
  // A name alone proves nothing: Immutable.js has a Map, and an iterator inherits Object's.
  const name = Object.hasOwn(prototype, 'constructor') && prototype.constructor?.name
  const brand = Object.prototype.toString.call(value).slice(8, -1)
  if (name === 'Object') return Object.getPrototypeOf(prototype) ? undefined : name
  return brand === (name === 'Buffer' ? 'Uint8Array' : name) ? (name as string) : undefined
}

function describeInstance(value: object): string {
  const name = value.constructor?.name
  if (name && name !== 'Object') return `an instance of ${name}`
  return Symbol.iterator in value ? 'an iterator' : 'an object with a prototype of its own'
}

/** Throws `UNSERIALIZABLE`, naming `owner` and the kind, for what would not come back as it went in. */
export function toText(root: unknown, owner: string): string {
  const refuse = (what: string): never => {
    const message = `${owner}: ${what} cannot be stored. Use JSON's types, undefined, Date, Map, Set, BigInt, Uint8Array or Buffer.`
    throw new StowageError('UNSERIALIZABLE', message)
  }
  const encode = (value: unknown, depth: number): unknown => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (value === undefined) return { $: 'undefined' }
    if (typeof value === 'bigint') return { $: 'bigint', v: String(value) }
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return { $: 'number', v: '-0' }
      return Number.isFinite(value) ? value : { $: 'number', v: String(value) }
    }
    if (typeof value !== 'object') return refuse(`a ${typeof value}`)
    if (depth > DEEPEST) return refuse(`a value that is circular or over ${DEEPEST} levels deep`)

    const inner = (member: unknown): unknown => encode(member, depth + 1)
    const kind = builtInKind(value)
    if (kind === 'Array') return Array.from(value as unknown[], inner)
    if (kind === 'Date') return { $: kind, v: inner((value as Date).getTime()) }
    if (kind === 'Set') return { $: kind, v: Array.from(value as Set<unknown>, inner) }
    if (kind === 'Map') {
      return { $: kind, v: Array.from(value as Map<unknown, unknown>, (pair) => pair.map(inner)) }
    }
    if (kind === 'Uint8Array' || kind === 'Buffer') {
      return { $: kind, v: toBase64(value as Uint8Array) }
    }
    if (kind !== 'Object') return refuse(describeInstance(value))
    const pairs = Object.entries(value).map(([name, member]) => [name, inner(member)])
    return Object.hasOwn(value, '$') ? { $: 'Object', v: pairs } : Object.fromEntries(pairs)
  }
  return JSON.stringify(encode(root, 0))
}

function revive(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map(revive)
  if (!Object.hasOwn(value, '$')) {
    return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, revive(member)]))
  }
  const { $: kind, v: content } = value as Record<string, unknown>
  return (REVIVERS.get(kind) ?? malformed)(revive(content))
}

/** Throws on text that {@link toText} cannot have made. */
export function fromText(text: string): unknown {
  return revive(JSON.parse(text))
}
