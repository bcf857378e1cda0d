import { failure } from './failures'

/** What a walk over a value found. */
export interface Shape {
  /** Whether JSON would bring it back as it is. */
  readonly plain: boolean
  /** Its objects that have no prototype. */
  readonly bare: readonly object[]
  /** Whether it is certain to take more bytes than the limit. The walk stops once it is. */
  readonly tooLarge: boolean
}

const TYPED_ARRAY =
  /^(?:(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Float(?:32|64)|Big(?:Int|Uint)64)Array$/

/** An object's key, an array's index, or a function that writes the step if it is ever needed. */
type Step = string | number | (() => string)

function showStep(step: Step): string {
  if (typeof step === 'function') return step()
  if (typeof step === 'number' || /^\d+$/.test(step)) return `[${step}]`
  return /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`
}

class Walk implements Shape {
  plain = true
  readonly bare: object[] = []
  readonly #seen = new Set<object>()
  readonly #path: Step[] = []
  #room: number

  constructor(limit: number) {
    this.#room = limit
  }

  get tooLarge(): boolean {
    return this.#room < 0
  }

  visit(value: unknown): void {
    this.#room--
    switch (typeof value) {
      case 'string':
        this.#room -= value.length
        return
      case 'number':
        if (!Number.isFinite(value) || Object.is(value, -0)) this.plain = false
        return
      case 'boolean':
        return
      case 'undefined':
      case 'bigint':
        this.plain = false
        return
      case 'object':
        if (value === null) return
        // JSON would copy an object that is met twice, or never finish.
        if (this.#seen.has(value)) this.plain = false
        else this.#visitObject(value)
        return
      default:
        this.#refuse(`a ${typeof value}`)
    }
  }

  #visitObject(value: object): void {
    this.#seen.add(value)
    const prototype = Object.getPrototypeOf(value) as object | null
    // By name, since a test runner or `node:vm` has built-in classes of its own.
    const type = prototype && Object.hasOwn(prototype, 'constructor') && prototype.constructor?.name
    if (type === 'Array' && Array.isArray(value)) return this.#visitArray(value)
    if (type === 'Object' && !Object.getPrototypeOf(prototype)) return this.#visitFields(value)
    this.plain = false
    if (!prototype) {
      this.bare.push(value)
      return this.#visitFields(value)
    }
    const builtIn = Object.prototype.toString.call(value).slice(8, -1)
    if (type !== builtIn && !(type === 'Buffer' && Buffer.isBuffer(value))) {
      this.#refuse(`an instance of ${type || 'an unnamed class'}`)
    } else if (type === 'Map') {
      this.#visitItems((value as Map<unknown, unknown>).keys(), 'keys')
      this.#visitItems((value as Map<unknown, unknown>).values(), 'values')
    } else if (type === 'Set') {
      this.#visitItems((value as Set<unknown>).values(), 'values')
    } else if (type === 'ArrayBuffer' || type === 'DataView' || TYPED_ARRAY.test(builtIn)) {
      this.#room -= (value as ArrayBuffer).byteLength
    } else if (type !== 'Date' && type !== 'RegExp') this.#refuse(`an instance of ${type}`)
  }

  #visitArray(array: unknown[]): void {
    let index = 0
    for (; index < array.length && index in array; index++) {
      if (!this.#step(index, array[index])) return
    }
    // What is left follows a hole, or is a named property.
    const keys = Object.keys(array)
    if (index < array.length || index < keys.length) this.plain = false
    this.#visitFields(array, keys.slice(index))
  }

  #visitFields(object: object, keys = Object.keys(object)): void {
    for (const key of keys) {
      if (!this.#step(key, (object as Record<string, unknown>)[key])) return
    }
    for (const symbol of Object.getOwnPropertySymbols(object)) {
      if (Object.getOwnPropertyDescriptor(object, symbol)?.enumerable) {
        this.#refuse(`an object with the key ${String(symbol)}`)
      }
    }
  }

  #visitItems(items: Iterable<unknown>, method: string): void {
    let index = 0
    const step = (): string => `.${method}()[${index}]`
    for (const item of items) {
      if (!this.#step(step, item)) return
      index++
    }
  }

  /** Visits a member, and returns whether to go on. */
  #step(step: Step, member: unknown): boolean {
    this.#path.push(step)
    this.visit(member)
    this.#path.pop()
    return !this.tooLarge
  }

  #refuse(what: string): never {
    const path = this.#path.map(showStep).join('')
    const advice = 'Store plain data, or give a serializer'
    throw failure('UNSERIALIZABLE', `value${path} is ${what}, which has no stored form. ${advice}`)
  }
}

/** Walks `value`. Throws, naming the path, at anything that would not come back as it went in. */
export function shapeOf(value: unknown, maxBytes: number): Shape {
  const walk = new Walk(maxBytes)
  walk.visit(value)
  return walk
}
