import { expect, it } from 'vitest'
import { deepFreeze } from './freeze'

it('freezes through cycles, maps, sets and objects that were frozen only on top', () => {
  const inner = [{}, {}, {}, {}]
  const value = {
    map: new Map([[inner[0], inner[1]]]),
    set: new Set([inner[2]]),
    top: Object.freeze([inner[3]]),
  }
  value.self = value
  expect(deepFreeze(value)).toBe(value)
  expect([value, ...inner].every(Object.isFrozen)).toBe(true)
})

it('leaves null, typed arrays, regular expressions and getters working', () => {
  const value = deepFreeze({
    none: null,
    bytes: Buffer.from('ab'),
    pattern: /a/g,
    get trap() {
      throw new Error('called')
    },
  })
  expect([value.bytes.length, value.pattern.test('a')]).toEqual([2, true])
})

it('freezes a chain 100,000 deep', () => {
  const last = {}
  let chain = last
  for (let i = 0; i < 100_000; i++) chain = { chain }
  deepFreeze(chain)
  expect(Object.isFrozen(last)).toBe(true)
})
