import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { fromText, toText } from './value-text'

const roundTrip = (value) => fromText(toText(value, 'Store'))

it('brings back every value that it accepts', () => {
  const key = fc.oneof(fc.constantFrom('$', 'v', '__proto__', 'constructor'), fc.string())
  const values = [fc.double(), fc.string({ unit: 'binary' }), fc.uint8Array(), fc.boolean()]
  const options = { key, values, withDate: true, withMap: true, withSet: true, withBigInt: true }
  const property = fc.property(fc.anything(options), (value) => {
    expect(roundTrip(value)).toEqual(value)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
  const rare = [Buffer.from('bytes'), '\ud83d', undefined, -0, { a: undefined }, new Date(NaN)]
  expect(roundTrip(rare)).toStrictEqual(rare)
})

it('accepts values from another realm', () => {
  const value = runInNewContext('({ list: [new Date(1), new Map([[1, 2]])] })')
  expect(roundTrip(value)).toStrictEqual({ list: [new Date(1), new Map([[1, 2]])] })
})

const circular = []
circular.push(circular, circular)

it.each([
  ['a function', { f() {} }],
  ['a symbol', [Symbol()]],
  ['an instance of User', new (class User {})()],
  ['an instance of Registry', new (class Registry extends Map {})()],
  ['an instance of Map', new (class Map {})()],
  ['an instance of Date', new (class Date {})()],
  ['an iterator', new Map([[1, 2]]).values()],
  ['an iterator', (function* () {})()],
  ['an object with a prototype of its own', Object.create({ inherited: 1 })],
  ['an instance of RegExp', /a/],
  ['an instance of Float64Array', new Float64Array(1)],
  ['a value that is circular or over 200 levels deep', circular],
])('refuses %s by name', (what, value) => {
  expect(() => toText(value, 'Store')).toThrow(`Store: ${what} cannot be stored.`)
})

it('keeps __proto__ as a field', () => {
  for (const text of ['{"__proto__":{"a":1}}', '{"$":"Object","v":[["__proto__",{"a":1}]]}']) {
    const value = fromText(text)
    expect([Object.keys(value), value.a, {}.a]).toEqual([['__proto__'], undefined, undefined])
  }
})

it.each([
  ['arrays', (inner) => [inner]],
  ['maps', (inner) => new Map([[1, inner]])],
  ['sets', (inner) => new Set([inner])],
])('takes a value of 200 levels of %s, and no more', (_, wrap) => {
  const value = Array.from({ length: 200 }).reduce(wrap, 0)
  expect(toText(roundTrip({ value }), 'Store')).toBe(toText({ value }, 'Store'))
  expect(() => toText({ value: wrap(value) }, 'Store')).toThrow('over 200 levels deep')
})

it.each([
  '{"$":"RegExp","v":"a"}',
  '{"$":"number","v":"x"}',
  '{"$":"bigint","v":""}',
  '{"$":"Date","v":"soon"}',
  '{"$":"Map"}',
  '{"$":"Map","v":[[1]]}',
  '{"$":"Set","v":"abc"}',
  '{"$":"Object","v":[[null,1]]}',
  '{"$":"Uint8Array","v":null}',
])('makes no value of %s', (text) => {
  expect(() => fromText(text)).toThrow('not written as its kind is')
})
