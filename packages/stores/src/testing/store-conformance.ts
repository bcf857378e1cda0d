import type { Store } from '@stowage/core'
import { type ConformanceCase, expectEqual } from './conformance-case'

type AnyStore = Store<unknown, unknown>
type Pass = (milliseconds: number) => unknown

function expectHeld(store: AnyStore, key: unknown, value: unknown): void {
  const name = typeof key === 'string' ? JSON.stringify(key) : String(key)
  expectEqual(store.has(key), value !== undefined, `has(${name})`)
  if (store.peek) expectEqual(store.peek(key), value, `peek(${name})`)
  expectEqual(store.get(key), value, `get(${name})`)
}

function expectKeys(store: AnyStore, keys: string[]): void {
  expectEqual([...store.keys()].sort(), keys, 'keys()')
  expectEqual(store.size, keys.length, 'size')
}

const rules: Record<string, (store: AnyStore) => void> = {
  'starts empty, and misses with undefined'(store) {
    for (const key of ['k', '__proto__', 'constructor', 0]) expectHeld(store, key, undefined)
    expectKeys(store, [])
  },

  'returns the very value that was stored'(store) {
    const value = { list: [1] }
    store.set('k', value)
    expectEqual(store.get('k') === value, true, 'get(key) === value')
  },

  'holds falsy values'(store) {
    const values = [0, '', false, null, NaN]
    values.forEach((value, i) => store.set(i, value))
    values.forEach((value, i) => expectHeld(store, i, value))
  },

  'compares keys as a Map does'(store) {
    const texts = ['', '1', 'a', 'A', '__proto__', 'constructor', 'undefined', 'NaN']
    const keys = [...texts, 0, 1, 1n, 1.5, NaN, undefined, null, true, {}, {}, Symbol(), Symbol()]
    keys.forEach((key, i) => store.set(key, i))
    keys.forEach((key, i) => expectHeld(store, key, i))
    expectHeld(store, -0, keys.indexOf(0))
    expectEqual(store.size, keys.length, 'size')
  },

  'replaces a value without adding an entry'(store) {
    store.set('k', 1)
    store.set('k', 2)
    expectHeld(store, 'k', 2)
    expectKeys(store, ['k'])
  },

  'deletes one key and no other'(store) {
    store.set('a', 1)
    store.set('b', 2)
    for (const key of ['a', 'a', 'absent']) store.delete(key)
    expectHeld(store, 'a', undefined)
    expectHeld(store, 'b', 2)
    expectKeys(store, ['b'])
  },

  'clears, and works afterwards'(store) {
    store.set('a', 1)
    store.clear()
    expectHeld(store, 'a', undefined)
    store.set('b', 2)
    expectKeys(store, ['b'])
  },

  'accepts a ttl, even one of 30 days'(store) {
    store.set('k', 1, { ttl: 30 * 86_400_000 })
    expectHeld(store, 'k', 1)
  },

  'never returns an old or a deleted value, however much it evicts'(store) {
    const latest = new Map<number, number>()
    for (let step = 0; step < 20_000; step++) {
      const key = (step * step) % 4999
      const held = store.get(key)
      if (held !== undefined) expectEqual(held, latest.get(key), `get(${key})`)
      for (const target of [store, latest]) {
        if (step % 7) target.set(key, step)
        else target.delete(key)
      }
    }
    expectEqual([...store.keys()].length, store.size, 'the number of keys()')
  },
}

const expiryRules: Record<string, (store: AnyStore, pass: Pass) => Promise<void>> = {
  async 'drops an entry once its ttl has passed, and no other'(store, pass) {
    store.set('short', 1, { ttl: 20 })
    store.set('long', 2, { ttl: 60_000 })
    await pass(50)
    expectEqual([...store.keys()], ['long'], 'keys()')
    expectHeld(store, 'short', undefined)
    expectHeld(store, 'long', 2)
  },

  async 'does not hold a new value to the deadline of the old one'(store, pass) {
    for (const key of ['longer', 'endless']) store.set(key, 'old', { ttl: 20 })
    store.set('longer', 'new', { ttl: 60_000 })
    store.set('endless', 'new')
    await pass(50)
    for (const key of ['longer', 'endless']) expectHeld(store, key, 'new')
  },

  async 'lets a write bring a deadline forward'(store, pass) {
    store.set('k', 'old', { ttl: 60_000 })
    store.set('k', 'new', { ttl: 20 })
    await pass(50)
    expectHeld(store, 'k', undefined)
  },
}

/**
 * The rules of the `Store` contract, as tests. `create` makes an empty store for each, with room for 20
 * entries or more. For a store that honours `ttl`, give `passTime`, which moves its clock or really waits:
 * that adds the rules of expiry.
 */
export function storeConformance(
  create: () => Store<unknown, unknown>,
  { passTime }: { passTime?: (milliseconds: number) => unknown } = {},
): ConformanceCase[] {
  return Object.entries(passTime ? { ...rules, ...expiryRules } : rules).map(([name, rule]) => ({
    name,
    run: async () => rule(create(), passTime!),
  }))
}
