import { EMPTY, firstValueFrom, NEVER, of, Subject, throwError } from 'rxjs'
import { TestScheduler } from 'rxjs/testing'
import { describe, expect, it, vi } from 'vitest'
import { releasesSubscribers } from '../../test/collect'
import { record } from '../../test/record'
import {
  ConstantReactiveMap,
  ConstantWeakReactiveMap,
  ReactiveMap,
  WeakReactiveMap,
} from '../index'

const boom = new Error('boom')

/** A factory whose every call gives a new subject, for the test to drive. */
function manual() {
  const sources = []
  const factory = vi.fn(() => sources[sources.push(new Subject()) - 1])
  return { sources, factory }
}

const writable = [
  { name: 'ReactiveMap', Class: ReactiveMap, a: 'a', b: Symbol('b') },
  { name: 'WeakReactiveMap', Class: WeakReactiveMap, a: { id: 1 }, b: { id: 1 } },
]
const constant = [
  { name: 'ConstantReactiveMap', Class: ConstantReactiveMap, a: 1, b: '1' },
  { name: 'ConstantWeakReactiveMap', Class: ConstantWeakReactiveMap, a: [], b: () => {} },
]

describe.each([...writable, ...constant])('$name', ({ name, Class, a, b }) => {
  it('loads on the first subscription, once, and replays after that', () => {
    const factory = vi.fn(() => 'value')
    const map = new Class('users', factory)
    expect(map.has(a)).toBe(false)
    expect(map.get(a)).toBe(map.get(a))
    expect([map.name, map.has(a), map.has(b)]).toEqual(['users', true, false])
    expect(factory).not.toHaveBeenCalled()
    expect(record(map.get(a)).values).toEqual(['value'])
    expect(record(map.get(a)).values).toEqual(['value'])
    expect(factory.mock.calls).toEqual([[a]])
    record(map.get(b))
    expect(factory).toHaveBeenCalledTimes(2)
  })

  it('takes a promise, a thenable or an Observable', async () => {
    for (const source of [Promise.resolve(1), { then: (resolve) => resolve(1) }, of(1)]) {
      expect(await firstValueFrom(new Class('m', () => source).get(a))).toBe(1)
    }
  })

  it.each([[0], [''], [false], [null], [undefined], [NaN], ['text'], [[1, 2]]])(
    'keeps %j as one value',
    (value) => {
      const factory = vi.fn(() => value)
      const map = new Class('m', factory)
      record(map.get(a))
      expect(record(map.get(a)).values).toEqual([value])
      expect(factory).toHaveBeenCalledOnce()
    },
  )

  it('follows its source, replays the latest value and outlives its completion', () => {
    new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
      ({ cold, expectObservable, expectSubscriptions }) => {
        const source = cold('--x---y-|')
        const stream = new Class('m', () => source).get(a)
        expectObservable(stream, '^!').toBe('')
        expectObservable(stream, '-^').toBe('--x---y')
        expectObservable(stream, '----^').toBe('----x-y')
        expectObservable(stream, '----------^').toBe('----------y')
        expectSubscriptions(source.subscriptions).toBe('^-------!')
      },
    )
  })

  it('gives an error to all who wait, and retries for the next subscriber', () => {
    const { sources, factory } = manual()
    const stream = new Class('m', factory).get(a)
    const waiting = [record(stream), record(stream)]
    sources[0].error(boom)
    expect(waiting.map(({ errors }) => errors)).toEqual([[boom], [boom]])
    const retry = record(stream)
    sources[1].next('ok')
    expect(retry.values).toEqual(['ok'])
  })

  it('treats a throw and a rejection as a failed load', async () => {
    const factory = vi.fn(() => 'ok')
    factory.mockImplementationOnce(() => {
      throw boom
    })
    factory.mockRejectedValueOnce(boom)
    const stream = new Class('m', factory).get(a)
    await expect(firstValueFrom(stream)).rejects.toBe(boom)
    await expect(firstValueFrom(stream)).rejects.toBe(boom)
    expect(await firstValueFrom(stream)).toBe('ok')
  })

  it('fails every subscriber and forgets the value when an open source dies', () => {
    const { sources, factory } = manual()
    const map = new Class('m', factory)
    const seen = record(map.get(a))
    sources[0].next(1)
    sources[0].error(boom)
    expect(seen).toMatchObject({ values: [1], errors: [boom] })
    expect(record(map.get(a)).values).toEqual([])
    expect(sources).toHaveLength(2)
  })

  it('tells onError of a failure that no one waits for, even if onError throws', () => {
    const { sources, factory } = manual()
    const onError = vi.fn(() => {
      throw new Error('listener')
    })
    record(new Class('m', factory, { onError }).get(a)).stop()
    sources[0].error(boom)
    expect(onError.mock.calls).toEqual([[boom]])
  })

  it('loads again for the next subscriber after an empty source', () => {
    const map = new Class(
      'm',
      vi.fn(() => 'ok').mockImplementationOnce(() => EMPTY),
    )
    const first = record(map.get(a))
    record(map.get(a))
    expect(first).toMatchObject({ values: ['ok'], completed: false })
  })

  it.each(['delete', 'clear'])('%s completes subscribers and cancels the load', (method) => {
    const { sources, factory } = manual()
    const map = new Class('m', factory)
    const stream = map.get(a)
    const [seen, other] = [record(stream), record(map.get(b))]
    map[method](a)
    expect([seen.completed, sources[0].observed, map.has(a)]).toEqual([true, false, false])
    expect([other.completed, map.has(b)]).toEqual([method === 'clear', method !== 'clear'])
    const again = record(stream)
    sources[0].next('old')
    sources[2].next('new')
    expect(again.values).toEqual(['new'])
  })

  it.each(['delete', 'clear'])('keeps a key that is asked for again during %s', (method) => {
    let loads = 0
    const map = new Class('m', () => ++loads)
    let again
    map.get(a).subscribe({ complete: () => (again = record(map.get(a))) })
    map[method](a)
    expect(again).toMatchObject({ values: [2], completed: false })
    expect(map.has(a)).toBe(true)
  })

  it('leaves no subscriber behind after 100,000 cycles', async () => {
    const source = new Subject()
    const factory = vi.fn(() => source)
    const map = new Class('m', factory)
    expect(await releasesSubscribers(map.get(a))).toBe(true)
    expect(factory).toHaveBeenCalledOnce()
    map.clear()
    expect(source.observed).toBe(false)
  })

  it('refuses bad arguments by name', () => {
    expect(() => new Class(() => 1)).toThrow(`${name}: name must be a string, got a function.`)
    expect(() => new Class('m')).toThrow(`${name}: factory must be a function, got undefined.`)
    expect(() => new Class('m', () => 1, { max: 1 })).toThrow('unknown option max')
    expect(() => new Class('m', () => 1, { onError: 1 })).toThrow('onError must be a function')
  })
})

describe.each(constant)('$name', ({ Class }) => {
  it('has no next, reset or update', () => {
    const map = new Class('m', () => 1)
    expect([map.next, map.reset, map.update]).toEqual([undefined, undefined, undefined])
  })
})

describe.each(writable)('$name writes', ({ name, Class, a }) => {
  it('next emits to subscribers and is replayed', () => {
    const map = new Class('m', () => 'loaded')
    const seen = record(map.get(a))
    map.next(a, 'written')
    expect(seen.values).toEqual(['loaded', 'written'])
    expect(record(map.get(a)).values).toEqual(['written'])
  })

  it('next creates a key without calling the factory', () => {
    const factory = vi.fn()
    const map = new Class('m', factory)
    map.next(a, 1)
    expect([map.has(a), record(map.get(a)).values]).toEqual([true, [1]])
    expect(factory).not.toHaveBeenCalled()
  })

  it('next beats a load under way, and answers its update', async () => {
    let resolve
    const map = new Class('m', () => new Promise((settle) => (resolve = settle)))
    const [seen, update] = [record(map.get(a)), record(map.update(a))]
    map.next(a, 'new')
    await resolve('old')
    expect(seen.values).toEqual(['new'])
    expect(update).toMatchObject({ values: ['new'], completed: true })
    expect(record(map.get(a)).values).toEqual(['new'])
  })

  it('next leaves a source that has already answered open', () => {
    const { sources, factory } = manual()
    const map = new Class('m', factory)
    const seen = record(map.get(a))
    sources[0].next(1)
    map.next(a, 2)
    sources[0].next(3)
    expect(seen.values).toEqual([1, 2, 3])
  })

  it('keeps values in order when a subscriber writes', () => {
    const map = new Class('m', () => 0)
    map.get(a).subscribe((value) => value === 1 && map.next(a, 2))
    const seen = record(map.get(a))
    map.next(a, 1)
    expect(seen.values).toEqual([0, 1, 2])
  })

  it('update loads without a subscriber, and its result is the new value only', () => {
    const { sources, factory } = manual()
    const map = new Class('m', factory)
    map.next(a, 'old')
    const result = map.update(a)
    const [early, seen] = [record(result), record(map.get(a))]
    sources[0].next('new')
    for (const update of [early, record(result)]) {
      expect(update).toMatchObject({ values: ['new'], completed: true })
    }
    expect(seen.values).toEqual(['old', 'new'])
    expect(factory).toHaveBeenCalledOnce()
  })

  it('answers overlapping updates with the later one', () => {
    const { sources, factory } = manual()
    const map = new Class('m', factory)
    const results = [record(map.update(a)), record(map.update(a))]
    sources[1].next('second')
    sources[0].next('first')
    expect(results.map(({ values }) => values)).toEqual([['second'], ['second']])
    expect(record(map.get(a)).values).toEqual(['second'])
  })

  it('keeps the value and its subscribers when an update fails', () => {
    const map = new Class('m', () => throwError(() => boom))
    map.next(a, 'old')
    const seen = record(map.get(a))
    expect(record(map.update(a)).errors).toEqual([boom])
    expect(seen).toMatchObject({ values: ['old'], errors: [] })
    expect(record(map.get(a)).values).toEqual(['old'])
  })

  it('completes an update that is deleted or comes back empty', () => {
    const map = new Class('m', () => NEVER)
    const deleted = record(map.update(a))
    map.delete(a)
    for (const update of [deleted, record(new Class('m', () => EMPTY).update(a))]) {
      expect(update).toMatchObject({ values: [], completed: true })
    }
  })

  it('reset emits nothing, and the next subscriber reloads for everyone', () => {
    let loads = 0
    const map = new Class('m', () => ++loads)
    map.reset(a)
    expect(map.has(a)).toBe(false)
    const first = record(map.get(a))
    map.reset(a)
    expect([first.values, loads]).toEqual([[1], 1])
    expect(record(map.get(a)).values).toEqual([2])
    expect(first.values).toEqual([1, 2])
  })

  it('answers those who wait for a load that reset overtook, but does not keep it', () => {
    const { sources, factory } = manual()
    const map = new Class('m', factory)
    const first = record(map.get(a))
    map.reset(a)
    sources[0].next('old')
    expect([first.values, sources[0].observed]).toEqual([['old'], false])
    expect(record(map.get(a)).values).toEqual([])
  })

  it('does not let a subscriber join a load from before a reset', () => {
    const { sources, factory } = manual()
    const map = new Class('m', factory)
    const first = record(map.get(a))
    map.reset(a)
    const second = record(map.get(a))
    sources[0].next('old')
    sources[1].next('new')
    expect([first.values, second.values]).toEqual([['new'], ['new']])
  })

  it.each(['next', 'reset', 'update'])('refuses %s when constant', (method) => {
    let loads = 0
    const map = new Class('flags', () => ++loads, { constant: true })
    record(map.get(a))
    expect(() => map[method](a, 9)).toThrow(`${name}: ${method} is not allowed on "flags"`)
    expect(record(map.get(a)).values).toEqual([1])
  })
})

it('treats unusual keys as a Map does', () => {
  const map = new ReactiveMap('m', (key) => key)
  for (const key of ['__proto__', 'constructor', '', NaN, undefined]) {
    expect(map.has(key)).toBe(false)
    expect(record(map.get(key)).values).toEqual([key])
  }
})
