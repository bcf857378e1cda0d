import { NEVER, Subject } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { collectUntil } from '../../test/collect'
import { record } from '../../test/record'
import { ConstantWeakReactiveMap, ReactiveMap, WeakReactiveMap } from '../index'

/** Lends a new key to `use`, and keeps no hold on it. */
function lend(use) {
  const key = {}
  use(key)
  return new WeakRef(key)
}

describe.each([WeakReactiveMap, ConstantWeakReactiveMap])('%o', (Class) => {
  it.each([
    ['a value that refers to it', (key) => ({ key })],
    ['a promise', async (key) => ({ key })],
    ['a load that never ends', () => NEVER],
  ])('lets go of a key with %s, and a subscriber that refers to it', async (_, factory) => {
    const map = new Class('m', factory)
    const key = lend((key) => map.get(key).subscribe(() => key))
    expect(await collectUntil(() => !key.deref())).toBe(true)
    expect(map.has({})).toBe(false)
  })

  it('keeps the value of a key that is held', async () => {
    let loads = 0
    const map = new Class('m', () => ++loads)
    const held = {}
    record(map.get(held)).stop()
    const dropped = lend((key) => map.get(key))
    expect(await collectUntil(() => !dropped.deref())).toBe(true)
    expect(record(map.get(held)).values).toEqual([1])
  })

  it('closes the open source of a collected key', async () => {
    const source = new Subject()
    const map = new Class('m', () => source)
    lend((key) => map.get(key).subscribe().unsubscribe())
    source.next(1)
    expect(source.observed).toBe(true)
    expect(await collectUntil(() => !source.observed)).toBe(true)
    expect(map.has({})).toBe(false)
  })

  it('still serves a subscriber whose key was collected', async () => {
    const source = new Subject()
    const map = new Class('m', () => source)
    let seen
    const key = lend((key) => (seen = record(map.get(key))))
    expect(await collectUntil(() => !key.deref())).toBe(true)
    source.next(1)
    expect(seen.values).toEqual([1])
    seen.stop()
    expect(await collectUntil(() => !source.observed)).toBe(true)
    expect(map.has({})).toBe(false)
  })

  it('refuses a key that is not an object, and a store', () => {
    expect(() => new Class('m', () => 1).get('id')).toThrow('key must be an object, got "id"')
    expect(() => new Class('m', () => 1, { store: new Map() })).toThrow('unknown option store')
  })
})

it('keeps no list of maps', async () => {
  const map = (() => {
    const map = new ReactiveMap('m', () => 1)
    map.get('a').subscribe()
    return new WeakRef(map)
  })()
  expect(await collectUntil(() => !map.deref())).toBe(true)
})
