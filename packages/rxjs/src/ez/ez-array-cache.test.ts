import { of, Subject, throwError } from 'rxjs'
import { expect, it } from 'vitest'
import { record } from '../../test/record'
import { EzArrayCache } from '../index'

const item = (id, name = '') => Object.freeze({ id, name })
const blank = item(-1)
const create = () => new EzArrayCache('id', blank, Object.freeze([item(0), item(1)]))

it('starts empty, and has items$ in place of value$', () => {
  const cache = new EzArrayCache('id')
  const items = record(cache.items$)
  cache.load(of([item(1)]))
  expect(items.values).toEqual([[], [item(1)]])
  expect(cache.value$).toBeUndefined()
})

it('emits the selection: the default with none, undefined when it is missing', () => {
  const cache = create()
  const selected = record(cache.item$)
  cache.select(0)
  cache.update(of(item(1, 'another item')))
  cache.update(of(item(0, 'renamed')))
  cache.delete(of({ id: 0 }))
  cache.select(null)
  expect(selected.values).toEqual([blank, item(0), item(0, 'renamed'), undefined, blank])
  cache.complete()
  expect(selected.completed).toBe(true)
})

it('finds an item that is selected before it is loaded', () => {
  const cache = new EzArrayCache('id')
  cache.select('')
  cache.load(of([item('')]))
  expect(record(cache.item$).values).toEqual([item('')])
})

it.each([
  ['save', item(2), [item(0), item(1), item(2)]],
  ['save', item(0, 'x'), [item(0, 'x'), item(1)]],
  ['update', item(0, 'x'), [item(0, 'x'), item(1)]],
  ['update', item('1', 'x'), [item(0), item(1)]],
  ['updateBulk', [item(2), item(0, 'x'), item(2, 'y')], [item(0, 'x'), item(1), item(2, 'y')]],
  ['delete', { id: 0 }, [item(1)]],
  ['delete', { id: 9 }, [item(0), item(1)]],
])('%s of %j', (method, response, expected) => {
  const cache = create()
  const before = cache.value
  cache[method](of(response), true)
  cache[method](of(null))
  expect(cache.value).toBe(before)
  cache[method](of(response))
  expect(cache.value).toEqual(expected)
})

it('never matches items that have no id', () => {
  const cache = new EzArrayCache('id')
  cache.save(of({ name: 'a' }))
  cache.save(of({ name: 'b' }))
  cache.update(of({ name: 'c' }))
  cache.delete(of({}))
  expect(cache.value).toEqual([{ name: 'a' }, { name: 'b' }])
})

it('reads an id by a dotted path', () => {
  const cache = new EzArrayCache('key.id', undefined, [{}, { key: { id: 0 } }, { key: { id: 1 } }])
  cache.select(1)
  cache.delete(of({ key: { id: 0 } }))
  expect(cache.value).toEqual([{}, { key: { id: 1 } }])
  expect(record(cache.item$).last).toEqual({ key: { id: 1 } })
})

it('lands overlapping saves', () => {
  const [cache, first, second] = [new EzArrayCache('id'), new Subject(), new Subject()]
  cache.save(first)
  cache.save(second)
  second.next(item(2))
  first.next(item(1))
  expect(cache.snapshot).toEqual({ value: [item(2), item(1)], saved: true })
})

it('applies the writes that landed during a load over its result, once', () => {
  const [cache, load] = [new EzArrayCache('id'), new Subject()]
  cache.load(load)
  cache.save(of(item(3)))
  cache.save(of(item(4)))
  cache.update(of(item(1, 'x')))
  cache.delete(of(item(2)))
  load.next([item(0), item(1), item(2), item(3)])
  expect(cache.value).toEqual([item(0), item(1, 'x'), item(3), item(4)])
})

it('works after a reset to null', () => {
  const cache = create()
  cache.select(1)
  cache.next(null)
  const selected = record(cache.item$)
  cache.save(of(item(1)))
  expect(selected.values).toEqual([undefined, item(1)])
})

it('maps errors, and reports a response of the wrong shape', () => {
  const cache = new EzArrayCache('id', undefined, [], (error, action) => [action, error.code])
  cache.save(throwError(() => ({ code: 500 })))
  expect(cache.snapshot.saveError).toEqual(['save', 500])
  cache.updateBulk(of(item(1)))
  expect(cache.snapshot).toEqual({ value: [], updateError: ['update', 'INVALID_RESULT'] })
})

it('refuses a missing id property', () => {
  expect(() => new EzArrayCache()).toThrow('EzArrayCache: idProperty must be the name or path')
})
