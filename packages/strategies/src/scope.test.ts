import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decode, Scope } from './scope'

const text = (minLength) =>
  fc.string({ unit: fc.constantFrom(...'@/#%25fan1\n'), minLength, maxLength: 6 })
const key = fc.oneof(
  text(0),
  fc.double().map((n) => n + 0),
  fc.bigInt(),
  fc.constantFrom(undefined, null, true),
)
const scopeOf = (path) => path.reduce((scope, name) => scope.child(name), new Scope(false))

it('decodes every id to its namespace and key, so no two collide', () => {
  fc.assert(
    fc.property(fc.array(text(1), { maxLength: 3 }), key, (namespace, key) => {
      expect(decode(scopeOf(namespace).id(key))).toEqual({ namespace, key, whole: false })
    }),
    { seed: 1, numRuns: 3000 },
  )
})

it('decodes any text that a notice may carry', () => {
  fc.assert(
    fc.property(text(0), (id) => void expect(decode(`@${id}`).namespace).toBeInstanceOf(Array)),
    { seed: 1, numRuns: 3000 },
  )
})

it('keeps the ids that shared tiers have stored', () => {
  const users = scopeOf(['us/ers'])
  const root = scopeOf([])
  expect([root.id('ada'), root.id('@ada'), root.id(7), users.id('ada')]).toEqual([
    'ada',
    '@/@ada',
    '@#7',
    '@us%2fers/ada',
  ])
  expect(users.entryTags(['t'])).toEqual(['@us%2fers/@', 't', '@us%2fers/t'])
})
