import fc from 'fast-check'
import { expect, it } from 'vitest'
import { idOf, settle, ship } from '../test/origin'
import { ProjectedLazyMap } from './index'

const ids = ['a', 'b', 'c']
const actions = [
  'one',
  'many',
  'leavable',
  'leave',
  'refresh',
  'delete',
  'clear',
  'tick',
  'answer',
  'fail',
]
const steps = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(2)), {
  maxLength: 40,
  size: 'max',
})

it.each([
  ['the default cache', () => true],
  ['a Map', () => new Map()],
  ['no cache', () => false],
])('with %s, every read settles, and none is older than the last write before it', (_, makeCache) =>
  fc.assert(
    fc.asyncProperty(steps, fc.constantFrom(2, 1000), async (history, maxChunkSize) => {
      const versions = { a: 0, b: 0, c: 0 }
      const [calls, callers, reads] = [[], [], []]
      const values = (keys) => {
        const items = keys.map((id) => ship(id, versions[id]))
        const distinct = new Set(keys).size === keys.length
        return new Promise((resolve, reject) => {
          calls.push({
            answer: () => resolve(distinct ? items : 'repeats'),
            fail: () => reject('storm'),
          })
        })
      }
      const map = new ProjectedLazyMap({
        key: idOf,
        values,
        delay: 0,
        maxChunkSize,
        cache: makeCache(),
      })
      const outcomes = []
      const check = (read) => {
        const least = { ...versions }
        reads.push(
          Promise.resolve(read).then(
            (items) =>
              outcomes.push([items].flat().every(({ id, version }) => version >= least[id])),
            (error) => outcomes.push(error === 'storm' || error === 'bye'),
          ),
        )
      }
      for (const [action, index] of history) {
        const id = ids[index]
        if (action === 'one') check(map.getByKey(id))
        if (action === 'many') check(map.getByKeysSparse(ids.slice(index)))
        if (action === 'leavable')
          check(map.getByKey(id, callers[callers.push(new AbortController()) - 1]))
        if (action === 'leave') callers.splice(index, 1)[0]?.abort('bye')
        if (action === 'refresh') check(map.refresh(id))
        if (action === 'delete' || action === 'clear') {
          for (const written of action === 'clear' ? ids : [id]) versions[written]++
          map[action](id)
        }
        if (action === 'tick') await settle()
        if (action === 'answer' || action === 'fail') calls.splice(-index - 1, 1)[0]?.[action]()
      }
      await settle()
      for (const call of calls.reverse()) call.answer()
      await settle()
      for (const id of ids) expect(map.peek(id)?.version ?? versions[id]).toBe(versions[id])
      expect(outcomes).toEqual(reads.map(() => true))
    }),
    { seed: 4, numRuns: 500 },
  ),
)
