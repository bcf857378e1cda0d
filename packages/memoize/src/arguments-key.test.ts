import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { argumentsKey, memoize } from './index'

/** Whether `memoize` takes two calls for one. */
function share(first, second) {
  const call = memoize(() => ({}))
  return call(...first) === call(...second)
}

class Buoy {}

describe('two argument lists', () => {
  // Few, confusable leaves, so that equal and nearly equal lists are both common.
  const text = fc.string({ unit: fc.constantFrom(...'1a",:(){}[]#\\'), maxLength: 2 })
  const leaf = fc.oneof(
    text,
    fc.constantFrom(0, -0, 1, 11, NaN, 1n, true, null, undefined, 'null', '1n', '(1,1)', '#1'),
    fc.constantFrom(0, 1).map((time) => new Date(time)),
  )
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      { weight: 4, arbitrary: leaf },
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(text, tie('value'), { maxKeys: 2 }),
      fc.array(tie('value'), { maxLength: 2 }).map((members) => new Set(members)),
      fc.array(fc.tuple(leaf, tie('value')), { maxLength: 2 }).map((pairs) => new Map(pairs)),
    ),
  }))
  const list = fc.array(value, { maxLength: 3 })

  it('share a key only when they are equal', () => {
    const firstWithKey = memoize((...args) => args, { maxEntries: Infinity })
    let shared = 0
    const property = fc.property(list, (args) => {
      const first = firstWithKey(...args)
      if (first.some((arg, i) => !Object.is(arg, args[i]))) shared++
      return isDeepStrictEqual(first, args)
    })
    fc.assert(property, { seed: 1, numRuns: 20_000 })
    expect(shared).toBeGreaterThan(100)
  })

  it('share a key when one is a copy of the other in reverse order', () => {
    const reversed = (item) => {
      if (typeof item !== 'object' || !item) return item
      if (item instanceof Date) return new Date(item)
      if (Array.isArray(item)) return item.map(reversed)
      if (item instanceof Set) return new Set(reversed([...item]).reverse())
      if (item instanceof Map) return new Map(reversed([...item]).reverse())
      const copy = Object.fromEntries(reversed(Object.entries(item)).reverse())
      return Object.setPrototypeOf(copy, Object.getPrototypeOf(item))
    }
    fc.assert(
      fc.property(list, (args) => share(args, reversed(args))),
      { seed: 2, numRuns: 1000 },
    )
  })

  const tag = Symbol('tag')
  const hidden = (value) => Object.defineProperty({}, 'hidden', { value })

  it.each([
    [
      [1, 23],
      [12, 3],
    ],
    [
      [1, 23],
      ['1', 23],
    ],
    [[1, 23], ['(1,23)']],
    [[1, 23], [[1, 23]]],
    [['a","b'], ['a', 'b']],
    [[], [undefined]],
    [[0], [-0]],
    [[{}], [{ a: undefined }]],
    [[new Array(1)], [[undefined]]],
    [[Object.assign([1], { note: 1 })], [[1]]],
    [[{ [tag]: 1 }], [{ [tag]: 2 }]],
    [[hidden(1)], [hidden(2)]],
    [[JSON.parse('{"__proto__":1}')], [{}]],
    [[{ toJSON: () => 1 }], [1]],
    [[new Buoy()], [new Buoy()]],
    [[/a/], [/a/]],
    [[new Uint8Array(1)], [new Uint8Array(1)]],
    [[new (class extends Map {})()], [new Map()]],
    [[() => 1], [() => 1]],
    [[Symbol('a')], [Symbol('a')]],
  ])('stay apart (%#)', (first, second) => {
    expect([share(first, second), share(first, first)]).toEqual([false, true])
  })

  it('match identities at any depth, and see a mutation', () => {
    const parts = [new Buoy(), share, tag, Symbol.for('tag')]
    expect(share([{ parts }], [{ parts: [...parts] }])).toBe(true)
    const before = argumentsKey([parts])
    parts.pop()
    expect(argumentsKey([parts])).not.toBe(before)
  })

  it('match whether a part is shared or copied', () => {
    const part = { a: 1 }
    expect(share([[part, part]], [[{ a: 1 }, { a: 1 }]])).toBe(true)
  })

  it('compare cycles by shape', () => {
    const loop = (toRoot) => {
      const root = { child: {} }
      root.child.back = toRoot ? root : root.child
      return [root]
    }
    expect([share(loop(true), loop(true)), share(loop(true), loop(false))]).toEqual([true, false])
  })

  it('may be graphs in which every node points at every other', () => {
    const graph = (last) => {
      const nodes = Array.from({ length: 40 }, (_, id) => ({ id: id === 39 ? last : id }))
      for (const node of nodes) node.others = [...nodes]
      return nodes
    }
    expect([share(graph(1), graph(1)), share(graph(1), graph(2))]).toEqual([true, false])
  })
})

it('writes the format that shared tiers hold', () => {
  const args = [1, 'a"\ud800', 2n, { b: [true, null], a: undefined }, new Date(5), new Set([2, 1])]
  expect(argumentsKey([...args, new Map([['k', -0]])])).toBe(
    '1,"a\\"\\ud800",2n,{"a":undefined,"b":[true,null]},Date(5),Set(1,2),Map(["k",-0])',
  )
})

describe('limits', () => {
  const repeat = (times, wrap) => Array.from({ length: times }).reduce(wrap, 1)

  it('takes 256 levels, and a lone string of any length', () => {
    expect(argumentsKey([repeat(256, (inner) => [inner])])).toHaveLength(513)
    expect(share(['x'.repeat(2e6)], ['x'.repeat(2e6)])).toBe(true)
  })

  it.each([
    ['257 levels', () => repeat(257, (inner) => [inner]), 'is nested over 256 levels'],
    ['100,000 levels', () => repeat(1e5, (inner) => ({ inner })), 'is nested over 256 levels'],
    ['a long string', () => 'x'.repeat(1e6), 'takes the key past 1000000'],
    ['a vast sparse array', () => new Array(2 ** 32 - 1), 'takes the key past'],
    [
      'parts that double 60 times',
      () => repeat(60, (inner) => [inner, inner]),
      'takes the key past',
    ],
  ])('refuses %s', (_, make, fault) => {
    const message = expect.stringContaining(`memoize: argument 2 ${fault}`)
    expect(() => memoize(() => 1)(0, make())).toThrow(
      expect.objectContaining({ code: 'TOO_LARGE', message }),
    )
  })
})

it('keeps no argument alive', async () => {
  const call = memoize(() => 1)
  const buoy = new WeakRef(new Buoy())
  call(buoy.deref())
  await new Promise(setImmediate)
  gc()
  expect([buoy.deref(), call.cache.size]).toEqual([undefined, 1])
})
