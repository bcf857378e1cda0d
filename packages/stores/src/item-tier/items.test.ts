import { createCache } from '@stowage/strategies'
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { key, moreTexts, texts, value } from '../../test/fixtures/format-1'
import { connect, entryOf } from '../../test/tier-doubles'
import { KeyValueStore } from '../key-value'

const ENTRY = 'stowage#e:user\\n1'
const open = (changes = {}) =>
  connect(new KeyValueStore({ store: new Map(Object.entries({ ...texts, ...changes })) }))

it('reads format 1', async () => {
  const peer = open()
  expect(await peer.value(key)).toStrictEqual(value)
  await peer.deleteByTag('users')
  expect([await peer.value(key), peer.errors]).toEqual([undefined, []])
})

it.each([
  ['cut short', texts[ENTRY].slice(0, -9)],
  ['of a later format', texts[ENTRY].replace('"v":1', '"v":2')],
  ['without its stamps', texts[ENTRY].replace(/"stamps":\[.*?\]/, '"stamps":[]')],
  ['null', 'null'],
  ['nested without end', '['.repeat(100_000) + ']'.repeat(100_000)],
])('reads an entry that is %s as a reported miss', async (_, text) => {
  const peer = open({ [ENTRY]: text })
  expect(await peer.value(key)).toBeUndefined()
  expect(peer.errors).toMatchObject([{ code: 'CORRUPT_ENTRY' }])
})

it('survives any damage to any item, and stores the next load', async () => {
  const pieces = ['"', '{', '}', '[', ']', ',', 'null', '1e999', '"__proto__":{"bad":1},', '"$":']
  const junk = fc.oneof(fc.constantFrom(...pieces), fc.json(), fc.string())
  const damage = fc.tuple(fc.constantFrom(...Object.keys(texts)), fc.nat(500), fc.nat(30), junk)
  const outcomes = new Set()
  const property = fc.asyncProperty(damage, async ([name, place, length, insert]) => {
    const at = place % texts[name].length
    const peer = open({
      [name]: texts[name].slice(0, at) + insert + texts[name].slice(at + length),
    })
    const [entry] = await peer.read([key])
    outcomes.add(entry ? 'hit' : peer.errors.length ? 'reported' : 'miss')
    if (entry) expect(entry.freshUntil + entry.expiresAt + entry.storedAt).toBeTypeOf('number')
    for (const error of peer.errors) expect(error.code).toBe('CORRUPT_ENTRY')

    const lease = await peer.lease(key, { tags: ['users'], seen: entry?.version })
    await lease.commit(entryOf('loaded', { tags: ['users'] }))
    expect([await peer.value(key), {}.bad]).toEqual(['loaded', undefined])
  })
  await fc.assert(property, { seed: 1, numRuns: 1000 })
  expect(outcomes).toEqual(new Set(['hit', 'reported', 'miss']))
})

it.each([
  ["the root's tag", (cache) => cache.deleteByTag('t')],
  ["the namespace's tag", (cache) => cache.namespace('a/b').deleteByTag('t')],
  ['the namespace', (cache) => cache.namespace('a/b').clear()],
])('gives a cache the entries of format 1, and deletes by %s', async (_, remove) => {
  const store = new Map(Object.entries(moreTexts))
  const cache = createCache({ shared: new KeyValueStore({ store }), memory: false })
  onTestFinished(() => cache.close())
  const numbered = () => cache.namespace('a/b').getEntry(7)
  expect(await numbered()).toMatchObject({ value: Buffer.of(1, 2, 255), freshFor: Infinity })
  expect(await cache.getEntry('expired')).toMatchObject({ value: 'old', stale: true })
  expect(await cache.getOrLoad('missing', () => 'loaded')).toBeUndefined()
  await remove(cache)
  expect([await numbered(), cache.stats().errors]).toEqual([undefined, 0])
})
