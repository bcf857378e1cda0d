// A key is a text from which the arguments could be rebuilt, so two lists share one only if they are equal.
//
//   1,"a",2n,{"b":[true,null]},Date(0),Set(1,2),Map("k":1),#7
//
// `#7` stands for something that has only an identity. Properties and the members of Maps and Sets are
// sorted. `^0` points back at the outermost open container. A container that lies on a cycle is written once
// and labelled `=3`; later it is `@3`, since spelling out every path through a dense graph would never end.
//
// These keys are written to shared tiers: a change of format orphans every entry there.

import { StowageError } from '@stowage/core'
import { identityOf } from './identity'

const MAX_DEPTH = 256
const MAX_LENGTH = 1_000_000

const OWNER = 'memoize'
/** Lone surrogates are escaped because they would not survive UTF-8. */
const NEEDS_ESCAPE = /["\\\ud800-\udfff]/

function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`
}

class KeyWriter {
  readonly #portable: boolean
  readonly #open: object[] = []
  #labels: Map<object, number> | undefined
  #backReferences = 0
  #length = 0
  #position = 0

  constructor(portable: boolean) {
    this.#portable = portable
  }

  list(args: readonly unknown[]): string {
    let key = ''
    for (let i = 0; i < args.length; i++) {
      this.#position = i + 1
      key += i ? ',' + this.#value(args[i]) : this.#value(args[i])
    }
    return key
  }

  #value(value: unknown): string {
    if (typeof value === 'string') {
      this.#spend(value.length + 3)
      return quote(value)
    }
    if (typeof value === 'object' && value) return this.#object(value)
    if (typeof value === 'function' || typeof value === 'symbol') return this.#identity(value)
    const text = typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : `${value}`
    this.#spend(text.length + 1)
    return text
  }

  #object(value: object): string {
    this.#spend(3)
    const open = this.#open
    const depth = open.indexOf(value)
    const label = this.#labels?.get(value)
    if (depth >= 0 || label !== undefined) {
      this.#backReferences++
      return depth >= 0 ? `^${depth}` : `@${label}`
    }
    if (open.push(value) > MAX_DEPTH)
      throw this.#tooLarge(`is nested over ${MAX_DEPTH} levels deep`)
    const before = this.#backReferences
    const text = this.#content(value)
    open.pop()
    if (text === undefined) return this.#identity(value)
    if (before === this.#backReferences) return text
    const labels = (this.#labels ??= new Map())
    labels.set(value, labels.size)
    return `${text}=${labels.size - 1}`
  }

  /** `undefined` for an object that may have state this cannot see, as any subclass may. */
  #content(value: object): string | undefined {
    const prototype: unknown = Object.getPrototypeOf(value)
    if (prototype === Object.prototype) return this.#properties(value) || '{}'
    if (prototype === Array.prototype && Array.isArray(value)) return this.#array(value)
    let head: string
    if (prototype === null) head = 'Bare()'
    else if (prototype === Date.prototype) head = `Date(${this.#value(+value)})`
    else if (prototype === Set.prototype) {
      head = `Set(${sorted(value as Set<unknown>, (member) => this.#value(member))})`
    } else if (prototype === Map.prototype) {
      const pair = ([key, member]: unknown[]): string =>
        `${this.#value(key)}:${this.#value(member)}`
      head = `Map(${sorted(value as Map<unknown, unknown>, pair)})`
    } else return undefined
    return head + this.#properties(value)
  }

  #array(array: unknown[]): string {
    this.#spend(array.length)
    let plain = !Object.getOwnPropertySymbols(array).length
    plain &&= Object.values(array).length === array.length
    for (let i = 0; plain && i < array.length; i++) plain = i in array
    // An array with holes or with named properties is written out as an object is.
    if (!plain) return `Array()${this.#properties(array)}`
    let text = '['
    for (let i = 0; i < array.length; i++) text += (i ? ',' : '') + this.#value(array[i])
    return text + ']'
  }

  /** Empty if there are none. */
  #properties(value: object): string {
    const record = value as Record<PropertyKey, unknown>
    const names = Object.getOwnPropertyNames(value)
    this.#spend(names.length)
    let text = ''
    for (const name of sortNames(names)) {
      text += (text ? ',' : '{') + this.#value(name) + ':' + this.#value(record[name])
    }
    const symbols = Object.getOwnPropertySymbols(value)
    if (symbols.length) {
      const pair = (name: symbol): string => `${this.#value(name)}:${this.#value(record[name])}`
      text += (text ? ',' : '{') + sorted(symbols, pair)
    }
    return text && text + '}'
  }

  #identity(value: object | symbol): string {
    this.#spend(3)
    if (!this.#portable) return `#${identityOf(value)}`
    const kind =
      typeof value === 'object'
        ? `an instance of ${value.constructor?.name || 'an unnamed class'}`
        : typeof value === 'function'
          ? `the function ${(value as () => void).name || '(anonymous)'}`
          : String(value)
    const what = `argument ${this.#position}${this.#pathTo(value)} is ${kind}`
    throw new StowageError(
      'UNSERIALIZABLE',
      `${OWNER}: ${what}, which has only an identity, so other processes could not match it. ` +
        'Pass plain data, or leave it out with the key option.',
    )
  }

  #pathTo(value: unknown): string {
    const chain = [...this.#open, value]
    const steps = this.#open.map(
      (parent, i) => Object.entries(parent).find(([, child]) => child === chain[i + 1])?.[0] ?? '…',
    )
    return steps.length ? ` at ${steps.join('.')}` : ''
  }

  #spend(characters: number): void {
    if ((this.#length += characters) > MAX_LENGTH) {
      throw this.#tooLarge(`takes the key past ${MAX_LENGTH} characters`)
    }
  }

  #tooLarge(fault: string): StowageError {
    const advice = 'Use the key option to pick what identifies a call.'
    return new StowageError('TOO_LARGE', `${OWNER}: argument ${this.#position} ${fault}. ${advice}`)
  }
}

function sorted<T>(members: Iterable<T>, write: (member: T) => string): string {
  return Array.from(members, write).sort().join()
}

/** For a few names, this is several times faster than `Array.prototype.sort`. */
function sortNames(names: string[]): string[] {
  if (names.length > 16) return names.sort()
  for (let i = 1; i < names.length; i++) {
    const name = names[i]!
    let j = i
    for (; j > 0 && names[j - 1]! > name; j--) names[j] = names[j - 1]!
    names[j] = name
  }
  return names
}

/**
 * A text that two argument lists share only if they are equal. Plain objects, arrays, Dates, Maps and Sets
 * count by content, whatever the order of their properties or members; other objects, functions and symbols
 * by identity, which means nothing outside this process.
 *
 * Throws `TOO_LARGE` past 256 levels of nesting or about 1,000,000 characters.
 */
export function argumentsKey(args: readonly unknown[]): string {
  return new KeyWriter(false).list(args)
}

/** Like {@link argumentsKey}, but the same in every process: it refuses what has only an identity. */
export function portableKey(args: readonly unknown[]): string {
  return new KeyWriter(true).list(args)
}
