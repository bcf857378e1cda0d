import { lru } from '@stowage/policies'
import { expect, it } from 'vitest'
import { coarseClock } from './coarse-clock'
import { MemoryStore } from './memory-store'

const refusal = (message, code = 'INVALID_ARGUMENT') =>
  expect.objectContaining({ code, message: expect.stringContaining(message) })

it.each([
  [100, 'MemoryStore: options must be an object, got 100.'],
  [{ max: 100 }, 'unknown option max, given 100. The options are maxEntries,'],
  [
    { maxEntries: '100' },
    'maxEntries must be a positive integer or Infinity, got "100" (a string).',
  ],
  ...[0, -1, 1.5, NaN, null].map((maxEntries) => [
    { maxEntries },
    `or Infinity, got ${maxEntries}.`,
  ]),
  ...[0, NaN, null].map((maxWeight) => [
    { maxWeight, weigh: Number },
    `maxWeight must be a positive number, got ${maxWeight}.`,
  ]),
  [{ maxWeight: 10 }, 'weigh must be a function when maxWeight is given, got undefined.'],
  [{ weigh: Number }, 'maxWeight must be a positive number when weigh is given'],
  [{ ttl: 0 }, 'ttl must be more than 0 (use Infinity for no expiry), got 0.'],
  [{ ttl: '5 minutes' }, "ttl must be milliseconds or a duration such as '30s'"],
  [{ idleTimeout: '-1s' }, 'idleTimeout must be more than 0'],
  [{ policy: lru }, 'policy must be an eviction policy such as lru(), got a function.'],
  [{ policy: 'lru' }, 'policy must be an eviction policy such as lru(), got "lru"'],
  [{ policy: { create: () => ({ add() {} }) } }, 'policy.create().touch must be a function'],
  [{ onRemove: true }, 'onRemove must be a function, got true.'],
  [{ clock: Date.now }, 'clock must be an object with a now() method, got a function.'],
])('refuses the options %o', (options, message) => {
  expect(() => new MemoryStore(options)).toThrow(refusal(message))
})

it.each([
  [1, { ttl: NaN }, 'ttl must be milliseconds'],
  [1, { tll: 5 }, 'unknown option tll, given 5.'],
  [1, 5000, 'options must be an object, got 5000.'],
  ...[-1, NaN, Infinity, '1', undefined].map((weight) => [
    weight,
    {},
    'the result of weigh must be a finite number, 0 or more, got',
  ]),
])('refuses to set %o with %o, and stays as it was', (value, options, message) => {
  const store = new MemoryStore({ maxWeight: 2, weigh: (value) => value }).set('a', 1).set('b', 1)
  for (const key of ['a', 'new'])
    expect(() => store.set(key, value, options)).toThrow(refusal(message))
  expect(Object.fromEntries(store)).toEqual({ a: 1, b: 1 })
})

it.each([0, 2, -1, undefined])('refuses the victim %o from a policy, and loses nothing', (slot) => {
  const policy = { create: () => ({ add() {}, touch() {}, remove() {}, evict: () => slot }) }
  const store = new MemoryStore({ maxEntries: 1, policy }).set('a', 1)
  expect(() => store.set('b', 2)).toThrow(refusal('victim must be a slot in use', 'INVALID_RESULT'))
  expect([...store]).toEqual([['a', 1]])
})

it.each([0, -1, Infinity, 'soon'])(
  'refuses a coarse clock with a resolution of %o',
  (resolution) => {
    expect(() => coarseClock(resolution)).toThrow(refusal('coarseClock: resolution must be'))
  },
)
