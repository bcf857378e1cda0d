import { deepFreeze } from '@stowage/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { shareStructure } from './share-structure'

it('equals the new value, is the old one when they are equal, and changes neither', () => {
  const value = fc.anything({
    key: fc.constantFrom('a', 'b', '__proto__'),
    values: [fc.constantFrom(0, 1, NaN, null, undefined, '')],
    maxDepth: 3,
    withSparseArray: true,
  })
  const property = fc.property(value, value, (before, after) => {
    expect(shareStructure(deepFreeze(before), deepFreeze(after))).toEqual(after)
    const copy = structuredClone(after)
    expect(shareStructure(copy, structuredClone(after))).toBe(copy)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

it('keeps unchanged parts, and keeps a frozen value frozen', () => {
  const before = { same: { at: new Date(1) }, other: { at: new Date(1) } }
  const after = deepFreeze({ same: { at: new Date(1) }, other: { at: new Date(2) } })
  const result = shareStructure(before, after)
  expect(result.same).toBe(before.same)
  expect(result.other).toBe(after.other)
  expect(Object.isFrozen(result)).toBe(true)
})

it('sees a change of length, of a symbol, or of which keys there are', () => {
  const symbol = Symbol()
  for (const [before, after] of [
    [[1], Object.assign([1], { length: 2 })],
    [{ [symbol]: 1 }, { [symbol]: 2 }],
    [{ a: undefined }, { b: undefined }],
    [{ a: 1, b: 2 }, { a: 1 }],
  ]) {
    expect(shareStructure(before, after)).toBe(after)
  }
})

it('takes instances as changed', () => {
  const after = new Map([[1, 2]])
  expect(shareStructure(new Map(), after)).toBe(after)
})

it('copes with cycles, repeated parts and great depth', () => {
  const build = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, {})
  const cyclic = () => {
    const node = {}
    return Object.assign(node, { a: node, b: node })
  }
  expect(shareStructure(cyclic(), cyclic())).toEqual(cyclic())
  const [wide, twin] = [1, 2].map(() => build(100, (part) => [part, part]))
  expect(shareStructure(wide, twin) === wide).toBe(true)
  const [deep, other] = [1, 2].map(() => build(50_000, (part) => [part]))
  expect(shareStructure(deep, other) === other).toBe(true)
})
