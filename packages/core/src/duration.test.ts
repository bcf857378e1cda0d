import fc from 'fast-check'
import { expect, it } from 'vitest'
import { toMilliseconds } from './duration'

const parse = (duration) => toMilliseconds(duration, 'Owner', 'ttl')

it.each([
  ['250ms', 250],
  ['30s', 30_000],
  ['1.5m', 90_000],
  ['.5s', 500],
  ['2h', 7_200_000],
  ['7d', 604_800_000],
  ['-1s', -1000],
  [1500.5, 1500.5],
  [0, 0],
  [Infinity, Infinity],
])('reads %s as %d', (duration, expected) => expect(parse(duration)).toBe(expected))

it.each([
  '',
  '100',
  '5 m',
  '5M',
  '1w',
  '1h30m',
  's',
  '5s\n',
  NaN,
  null,
  undefined,
  5n,
  [['5s']],
  {},
])('refuses %s', (duration) =>
  expect(() => parse(duration)).toThrow(/^Owner: ttl must be milliseconds or a duration .*, got /),
)

it('gives a number or its own error for any input', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789.-emshd ') })
  fc.assert(
    fc.property(
      fc.oneof(text, fc.anything({ withNullPrototype: true, withBigInt: true })),
      (input) => {
        try {
          return !Number.isNaN(parse(input))
        } catch (error) {
          return error.code === 'INVALID_ARGUMENT'
        }
      },
    ),
    { seed: 1, numRuns: 5000 },
  )
})

it('refuses a million digits, and quotes only their start', () => {
  expect(() => parse('1'.repeat(1e6))).toThrow(/got "1{60}…" \(a string\)\.$/)
})
