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
