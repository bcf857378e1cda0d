import { EMPTY, firstValueFrom, NEVER, of, Subject, throwError } from 'rxjs'
import { TestScheduler } from 'rxjs/testing'
import { describe, expect, it } from 'vitest'
import { releasesSubscribers } from '../../test/collect'
import { record } from '../../test/record'
import { EzCache, EzStateAction } from '../index'

const fail = (error) => throwError(() => error)
const actions = [
  ['load', 'loading', 'loaded', 'loadError'],
  ['save', 'saving', 'saved', 'saveError'],
  ['update', 'updating', 'updated', 'updateError'],
  ['delete', 'deleting', 'deleted', 'deleteError'],
]

it('starts with its initial value and no flags', () => {
  const cache = new EzCache('initial')
  expect([cache.value, record(cache.value$).values]).toEqual(['initial', ['initial']])
  expect(record(cache.state$).values).toStrictEqual([{ value: 'initial' }])
  expect(record(new EzCache().value$).values).toEqual([undefined])
  expect(cache.loading$).toBe(cache.loading$)
})

describe.each(actions)('%s', (action, busy, done, error) => {
  it('raises its flag, then applies each emission', () => {
    new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
      ({ cold, expectObservable }) => {
        const cache = new EzCache('i')
        const flags = { t: true, f: false }
        cold('-x').subscribe(() => cache[action](cold('--a-b-|')))
        expectObservable(cache.value$).toBe('i--a-b')
        expectObservable(cache[`${busy}$`]).toBe('ft-f', flags)
        expectObservable(cache[`${done}$`]).toBe('f--t', flags)
      },
    )
  })

  it('takes a promise', async () => {
    const cache = new EzCache('old')
    cache[action](Promise.resolve('new'))
    expect(cache.snapshot).toStrictEqual({ value: 'old', [busy]: true })
    await Promise.resolve()
    expect(cache.snapshot).toStrictEqual({ value: 'new', [done]: true })
  })

  it('reports a failure and keeps the value, until the next operation', () => {
    const cache = new EzCache('old')
    const [own, any] = [record(cache[`${error}$`]), record(cache.error$)]
    cache[action](fail('no'))
    expect(cache.snapshot).toStrictEqual({ value: 'old', [error]: 'no' })
    cache.load(NEVER)
    for (const { values } of [own, any]) expect(values).toEqual([undefined, 'no', undefined])
  })

  it('lowers its outcome flag when the source fails after emitting', () => {
    const [cache, source] = [new EzCache(), new Subject()]
    cache[action](source)
    source.next(1)
    source.error('no')
    expect(cache.snapshot).toStrictEqual({ value: 1, [error]: 'no' })
  })

  it('maps its error, unless the mapper gives nothing', () => {
    const cache = new EzCache(0, (cause, what) => (cause === 'raw' ? null : `${what}: ${cause}`))
    cache[action](fail('no'))
    expect(cache.snapshot[error]).toBe(`${EzStateAction[action]}: no`)
    cache[action](fail('raw'))
    expect(cache.snapshot[error]).toBe('raw')
  })

  it('ends its flag when the source is empty', () => {
    const cache = new EzCache('old')
    cache[action](EMPTY)
    expect(cache.snapshot).toStrictEqual({ value: 'old' })
  })

  it.each([
    ['next', [null], { value: null }],
    ['setState', [{ loaded: true }], { value: 'old', loaded: true }],
    ['setState', [], { value: 'old' }],
    ['unsubscribe', [], { value: 'old' }],
    ['unsubscribe', [action], { value: 'old' }],
    ['complete', [], { value: 'old' }],
  ])('is cancelled by %s(%j)', (method, args, state) => {
    const [cache, source] = [new EzCache('old'), new Subject()]
    cache[action](source)
    cache[method](...args)
    expect([source.observed, cache.snapshot]).toStrictEqual([false, state])
  })

  it('refuses a source that is not one, and changes nothing', () => {
    const cache = new EzCache(1)
    cache.load(NEVER)
    expect(() => cache[action]([1])).toThrow('EzCache: source must be an Observable or a promise')
    expect(cache.snapshot).toEqual({ value: 1, loading: true })
  })
})

describe.each(actions.slice(1))('%s', (action, busy, done, error) => {
  it('can ignore its response', () => {
    const cache = new EzCache('old')
    cache[action](of('new'), true)
    expect(cache.snapshot).toEqual({ value: 'old', [done]: true })
    cache.next('old')
    cache[`${action}IgnoreResponse`](of('new'))
    expect(cache.snapshot).toEqual({ value: 'old', [done]: true })
  })

  it('lands every overlapping write, and stays busy until the last', () => {
    const [cache, first, second, third] = [new EzCache(0), ...[1, 2, 3].map(() => new Subject())]
    for (const source of [first, second, third]) cache[action](source)
    first.next(1)
    expect(cache.snapshot).toEqual({ value: 1, [busy]: true })
    third.error('no')
    second.next(2)
    expect(cache.snapshot).toEqual({ value: 2, [done]: true, [error]: 'no' })
  })

  it('is not undone by an earlier load, which stays loading until it answers', () => {
    const [cache, load] = [new EzCache(), new Subject()]
    cache.load(load)
    cache[action](of('written'))
    expect(cache.snapshot).toEqual({ value: 'written', loading: true, [done]: true })
    load.next('old')
    expect(cache.snapshot).toEqual({ value: 'written', loaded: true, [done]: true })
  })

  it('does not hold back a load when it fails or is ignored', () => {
    const [cache, load] = [new EzCache(), new Subject()]
    cache.load(load)
    cache[action](fail('no'))
    cache[action](of('ignored'), true)
    load.next('loaded')
    expect(cache.value).toBe('loaded')
  })
})

it('cancels an older load', () => {
  const [cache, older] = [new EzCache(), new Subject()]
  const loading = record(cache.loading$)
  cache.load(older)
  cache.load(of('newer'))
  expect([older.observed, cache.value]).toEqual([false, 'newer'])
  expect(loading.values).toEqual([false, true, false])
})

it('clears finished outcomes on starting, but no flag of running work', () => {
  const cache = new EzCache()
  cache.update(NEVER)
  cache.load(of(1))
  cache.save(NEVER)
  expect(cache.snapshot).toEqual({ value: 1, updating: true, saving: true })
  cache.unsubscribe('save')
  expect(cache.snapshot).toEqual({ value: 1, updating: true })
})

it.each(['save', 'update'])('shows a %s in the compound flags', (action) => {
  const cache = new EzCache()
  const [busy, done] = [record(cache.savingOrUpdating$), record(cache.savedOrUpdated$)]
  cache[action](of(1))
  expect([busy.values, done.values]).toEqual([
    [false, true, false],
    [false, true],
  ])
})

it('picks the first error in the order load, save, update, delete', () => {
  const cache = new EzCache()
  const errors = record(cache.error$)
  const sources = actions.map(() => new Subject())
  actions.forEach(([action], i) => cache[action](sources[i]))
  for (const i of [3, 2, 1, 0]) sources[i].error(actions[i][0])
  expect(errors.values).toEqual([undefined, 'delete', 'update', 'save', 'load'])
})

it('shows what a throwing mapper threw', () => {
  const cache = new EzCache(0, () => {
    throw 'mapper'
  })
  cache.load(fail('no'))
  expect(cache.snapshot).toEqual({ value: 0, loadError: 'mapper' })
})

it('keeps states in order when a subscriber starts an operation', () => {
  const cache = new EzCache(0)
  cache.saved$.subscribe((saved) => saved && cache.load(of(2)))
  const [values, saved] = [record(cache.value$), record(cache.saved$)]
  cache.save(of(1))
  expect([values.values, saved.values]).toEqual([
    [0, 1, 2],
    [false, true, false],
  ])
})

it('completes present and later subscribers', async () => {
  const cache = new EzCache(1)
  const seen = record(cache.value$)
  cache.complete()
  expect(seen.completed).toBe(true)
  expect(await firstValueFrom(cache.loading$, { defaultValue: 'empty' })).toBe('empty')
})

it('leaves no subscriber behind after 100,000 cycles', async () => {
  const cache = new EzCache(1)
  expect(await releasesSubscribers(cache.state$)).toBe(true)
  expect(record(cache.state$).last).toEqual({ value: 1 })
})

describe('poll', () => {
  it('loads each source that it is given, and goes on after one fails', () => {
    const [cache, sources, slow] = [new EzCache(0), new Subject(), new Subject()]
    cache.poll(sources)
    expect(cache.snapshot).toStrictEqual({ value: 0 })
    sources.next(slow)
    expect(cache.snapshot).toStrictEqual({ value: 0, loading: true })
    sources.next(fail('no'))
    expect([slow.observed, cache.snapshot]).toStrictEqual([false, { value: 0, loadError: 'no' }])
    sources.next(of(1))
    expect(cache.snapshot).toStrictEqual({ value: 1, loaded: true })
    sources.next([2])
    expect(cache.value).toEqual([2])
  })

  it('reports its own failure apart from those of its loads', () => {
    const cache = new EzCache(0, (cause, action) => `${action}: ${cause}`)
    cache.poll(fail('no'))
    expect(cache.snapshot).toStrictEqual({ value: 0, pollError: 'poll: no' })
    expect(record(cache.error$).values).toEqual([undefined])
  })

  it.each([
    ['poll', NEVER],
    ['unsubscribe', 'poll'],
    ['next', 1],
    ['complete', undefined],
  ])('is ended by %s', (method, argument) => {
    const [cache, sources] = [new EzCache(0), new Subject()]
    cache.poll(sources)
    cache[method](argument)
    expect(sources.observed).toBe(false)
  })

  it('can be ended by a subscriber before it returns', () => {
    const cache = new EzCache(0)
    cache.value$.subscribe((value) => value === 1 && cache.unsubscribe())
    cache.poll(of(of(1), of(2)))
    expect(cache.value).toBe(1)
  })

  it('does not undo a later write', () => {
    const [cache, source] = [new EzCache(), new Subject()]
    cache.poll(of(source))
    cache.save(of('new'))
    source.next('old')
    expect(cache.value).toBe('new')
  })
})

it('refuses bad arguments by name', () => {
  expect(() => new EzCache(0, 'x')).toThrow('mapError must be a function')
  expect(() => new EzCache().poll(1000)).toThrow('sources must be an Observable')
  expect(() => new EzCache().unsubscribe('toString')).toThrow('action must be one of load, poll')
})
