// A key is a text from which the arguments could be rebuilt, so two lists share one only if they are equal.
//
//   1,"a",2n,{"b":[true,null]},Date(0),Set(1,2),Map(["k",1]),#7
//
// `#7` stands for something that has only an identity. Properties and the members of Maps and Sets are
// sorted. `^0` points back at the outermost open container. A container that lies on a cycle is written once
// and labelled `=3`; later it is `@3`, since spelling out every path through a dense graph would never end.
//
// These keys are written to shared tiers: a change of format orphans every entry there.

import { type ErrorCode, StowageError } from '@stowage/core'
import { identityOf } from './identity'

const MAX_DEPTH = 256
const MAX_LENGTH = 1_000_000

/** Lone surrogates are escaped because they would not survive UTF-8. */
const NEEDS_ESCAPE = /["\\\ud800-\udfff]/

/** With `portable`, what has only an identity is refused. */
function writeKey(args: readonly unknown[], portable: boolean): string {
  const open: object[] = []
  let labels: Map<object, number> | undefined
  let backReferences = 0
  let length = 0
  let position = 0

  function refuse(code: ErrorCode, fault: string): never {
    throw new StowageError(code, `memoize: argument ${position} ${fault}. Use the key option.`)
  }

  function spend(characters: number): void {
    if ((length += characters) > MAX_LENGTH) {
      refuse('TOO_LARGE', `takes the key past ${MAX_LENGTH} characters`)
    }
  }

  function write(value: unknown): string {
    if (typeof value === 'string') {
      spend(value.length + 3)
      return NEEDS_ESCAPE.test(value) ? JSON.stringify(value) : `"${value}"`
    }
    spend(3)
    if (typeof value === 'object' && value) return writeObject(value)
    if (typeof value === 'function' || typeof value === 'symbol') return writeIdentity(value)
    const text = typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : `${value}`
    spend(text.length - 2)
    return text
  }

  function writeObject(value: object): string {
    const depth = open.indexOf(value)
    const label = labels?.get(value)
    if (depth >= 0 || label) {
      backReferences++
      return label ? `@${label}` : `^${depth}`
    }
    if (open.push(value) > MAX_DEPTH) refuse('TOO_LARGE', `is nested over ${MAX_DEPTH} levels deep`)
    const before = backReferences
    const text = writeContent(value)
    open.pop()
    if (before === backReferences) return text
    labels ??= new Map()
    return `${text}=${labels.set(value, labels.size + 1).size}`
  }

  function writeContent(value: object): string {
    const list = value as unknown[]
    // A subclass may have state that cannot be seen from here, so only these prototypes count.
    switch (Object.getPrototypeOf(value)) {
      case Object.prototype:
        return writeProperties(value) || '{}'
      case null:
        return `Bare()${writeProperties(value)}`
      case Date.prototype:
        return `Date(${+value})${writeProperties(value)}`
      case Set.prototype:
        return `Set(${[...list].map(write).sort()})${writeProperties(value)}`
      case Map.prototype:
        return `Map(${[...list].map(write).sort()})${writeProperties(value)}`
      case Array.prototype:
        if (list.length > MAX_LENGTH) spend(list.length)
        // With holes or named properties, it has other own keys than its indexes and then `length`.
        return `${Reflect.ownKeys(list).slice(list.length).map(String)}` === 'length'
          ? `[${list.map(write)}]`
          : `Array()${writeProperties(value)}`
    }
    return writeIdentity(value)
  }

  /** Empty if there are none. */
  function writeProperties(value: object): string {
    const names: (string | symbol)[] = Object.getOwnPropertyNames(value).sort()
    const symbols = Object.getOwnPropertySymbols(value)
    if (symbols.length) names.push(...symbols.sort((a, b) => identityOf(a) - identityOf(b)))
    let text = ''
    for (const name of names)
      text += `${text ? ',' : '{'}${write(name)}:${write(value[name as never])}`
    return text && `${text}}`
  }

  function writeIdentity(value: object | symbol): string {
    if (!portable) return `#${identityOf(value)}`
    const name =
      typeof value === 'object' ? value.constructor?.name : (value as { name?: string }).name
    return refuse(
      'UNSERIALIZABLE',
      `holds the ${typeof value} ${name ?? String(value)}, which has only an identity`,
    )
  }

  let key = ''
  for (const arg of args) key += position++ ? `,${write(arg)}` : write(arg)
  return key
}

/**
 * A text that two argument lists share only if they are equal. Plain objects, arrays, Dates, Maps and Sets
 * count by content, whatever the order of their properties or members; other objects, functions and symbols
 * by identity, which means nothing outside this process.
 *
 * Throws `TOO_LARGE` past 256 levels of nesting or about 1,000,000 characters.
 */
export function argumentsKey(args: readonly unknown[]): string {
  return writeKey(args, false)
}

/** Like {@link argumentsKey}, but the same in every process: it refuses what has only an identity. */
export function portableKey(args: readonly unknown[]): string {
  return writeKey(args, true)
}
