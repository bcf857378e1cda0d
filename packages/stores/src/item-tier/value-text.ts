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

const REVIVERS = new Map<unknown, (content: never) => unknown>([
  ['undefined', () => undefined],
  ['number', (text: string) => Number(text)],
  ['bigint', (digits: string) => BigInt(digits)],
  ['Date', (time: number) => new Date(time)],
  ['Map', (pairs: Pair[]) => new Map(pairs)],
  ['Set', (members: unknown[]) => new Set(members)],
  ['Object', (pairs: Pair[]) => Object.fromEntries(pairs)],
  ['Uint8Array', fromBase64],
  ['Buffer', (text: string) => nodeBuffer()?.from(fromBase64(text)) ?? fromBase64(text)],
])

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
    // By name, since the value may come from another realm, and a subclass would not come back.
    const prototype = Object.getPrototypeOf(value) as object | null
    const kind = prototype ? prototype.constructor?.name : 'Object'
    if (kind === 'Array' && Array.isArray(value)) return Array.from(value, inner)
    if (kind === 'Date') return { $: kind, v: inner(Date.prototype.getTime.call(value)) }
    if (kind === 'Set' || kind === 'Map') return { $: kind, v: inner([...(value as Set<unknown>)]) }
    if (kind === 'Uint8Array' || kind === 'Buffer')
      return { $: kind, v: toBase64(value as Uint8Array) }
    if (kind !== 'Object') return refuse(`an instance of ${kind || 'a class'}`)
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
  const reviver = REVIVERS.get(kind)
  if (!reviver) throw new TypeError('A value is of an unknown kind.')
  return reviver(revive(content) as never)
}

/** Throws on text that {@link toText} cannot have made. */
export function fromText(text: string): unknown {
  return revive(JSON.parse(text))
}
