import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decodeBytes, decodeText, encodeValue } from './value-codec'

const settings = { maxValueBytes: 100_000 }

function roundTrip(value) {
  const [encoding, data] = encodeValue(value, settings)
  if (typeof data !== 'string') return decodeBytes(encoding, data, 0)
  return decodeText(encoding, Buffer.from(data).toString())
}

const shared = { n: 1 }
const cycle = { shared, again: shared }
cycle.self = cycle

it.each(
  Object.entries({
    scalars: [undefined, NaN, -0, Infinity, -Infinity, 2n ** 80n, '\ud83d'],
    'a lone surrogate in plain data': { '\ude00': '\ud83d' },
    'an undefined field': { a: undefined },
    // eslint-disable-next-line no-sparse-arrays
    holes: [1, , 3, ,],
    'an array with a named property': Object.assign([1], { total: 5 }),
    'the key __proto__': [JSON.parse('{"__proto__":{"a":1}}'), NaN],
    'the keys constructor and toJSON': { constructor: 1, toJSON: 2 },
    'no prototype': { bare: Object.assign(Object.create(null), { a: 1 }) },
    'built-in classes': [new Date(1), /a/giu, new Map([[{}, new Set([1n])]])],
    bytes: [Buffer.from('ab'), new Uint8Array([1]), new Float64Array([1.5, 2]).subarray(1)],
    'more bytes': [new BigInt64Array([1n]), new ArrayBuffer(2), new DataView(new ArrayBuffer(3))],
    cycle,
  }),
)('brings back %s', (_, value) => {
  expect(isDeepStrictEqual(roundTrip(value), value)).toBe(true)
})

it('brings back anything made of the supported kinds', () => {
  const kinds = [
    'BigInt',
    'Map',
    'Set',
    'NullPrototype',
    'SparseArray',
    'TypedArray',
    'UnicodeString',
  ]
  const anything = fc.anything(Object.fromEntries(kinds.map((kind) => [`with${kind}`, true])))
  const rule = fc.property(anything, (value) => isDeepStrictEqual(roundTrip(value), value))
  fc.assert(rule, { seed: 1, numRuns: 1000 })
})

it('stores plain data as JSON, also from another realm', () => {
  const value = runInNewContext('({ a: [1, "two", null, { b: true }] })')
  expect(encodeValue(value, settings)).toEqual(['j', '{"a":[1,"two",null,{"b":true}]}'])
})

class Money {}
class Registry extends Map {}

it.each([
  [() => {}, 'value is a function'],
  [{ user: { 'on save': [Symbol()] } }, 'value.user["on save"][0] is a symbol'],
  [{ price: new Money() }, 'value.price is an instance of Money'],
  [[new Registry()], 'value[0] is an instance of Registry'],
  [
    new Map([
      [1, 1],
      [2, { p: Promise.resolve() }],
    ]),
    'value.values()[1].p is an instance of Promise',
  ],
  [new Map([[new WeakMap(), 1]]), 'value.keys()[0] is an instance of WeakMap'],
  [{ e: new Error('x') }, 'value.e is an instance of Error'],
  [{ [Symbol('id')]: 1 }, 'value is an object with the key Symbol(id)'],
  [Object.create({ inherited: 1 }), 'value is an instance of an unnamed class'],
  [
    {
      get broken() {
        throw new Error('getter')
      },
    },
    'could not be serialised: getter',
  ],
])('refuses what would not come back, by its path (%#)', (value, message) => {
  const refusal = { code: 'UNSERIALIZABLE', message: expect.stringContaining(message) }
  expect(() => encodeValue(value, settings)).toThrow(expect.objectContaining(refusal))
})

it('refuses a value that is too large without walking all of it', () => {
  const value = ['x'.repeat(200_000), () => {}]
  expect(() => encodeValue(value, settings)).toThrow('larger than maxValueBytes (100000)')
})
