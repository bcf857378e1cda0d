import { StowageError } from '@stowage/core'
import { MemorySharedStore } from '@stowage/stores/testing'
import { createCache } from '@stowage/strategies'
import fc from 'fast-check'
import { EMPTY, of } from 'rxjs'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { deferred, layouts, origin, tick } from '../../test/origin'
import { record } from '../../test/record'
import { mutate, query } from '../index'

const boom = new Error('boom')
/** The data that was on show, without repeats. */
const shown = ({ values }) =>
  values.map(({ data }) => data).filter((data, i, all) => data !== all[i - 1])

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Starts a mutation that appends `letter`, for the test to settle. */
function append(cache, letter, options = { commit: (result) => result }) {
  const write = deferred()
  const optimistic = (text) => text + letter
  const outcome = mutate(cache, 'k', () => write.promise, { optimistic, ...options }).catch(
    (error) => error,
  )
  return async (result) => {
    write[result instanceof Error ? 'reject' : 'resolve'](result)
    await tick()
    expect(await outcome).toBe(result)
  }
}

describe.each(layouts)('on $name', ({ create }) => {
  async function loaded(options = {}) {
    const [cache, db] = [create(), origin()]
    const seen = record(query(cache, 'k', db.loader, options))
    await db.answer('v')
    return { cache, db, seen }
  }

  it('shows the change at once, stores only the result, and needs no reload', async () => {
    const { cache, db, seen } = await loaded()
    const settle = append(cache, 'a')
    expect(seen.last).toMatchObject({ data: 'va', optimistic: true })
    expect(record(query(cache, 'k', db.loader)).last.data).toBe('va')
    expect(await cache.get('k')).toBe('v')
    await settle('VA')
    expect(seen.last).toMatchObject({ optimistic: false, stale: false })
    expect([shown(seen), await cache.get('k'), db.calls.length]).toEqual([
      ['v', 'va', 'VA'],
      'VA',
      1,
    ])
  })

  it('rolls back a failure, and rejects', async () => {
    const { cache, db, seen } = await loaded()
    await append(cache, 'a')(boom)
    expect([shown(seen), db.calls.length]).toEqual([['v', 'va', 'v'], 1])
    expect(seen.last).toMatchObject({ status: 'success', optimistic: false })
  })

  it('with no commit, keeps the change up until the reload has it', async () => {
    const { cache, db, seen } = await loaded()
    await append(cache, 'a', {})('ok')
    expect(seen.last).toMatchObject({ data: 'va', optimistic: true, fetching: true })
    expect(await cache.get('k')).toBeUndefined()
    await db.answer(boom)
    expect(seen.last).toMatchObject({ data: 'va', optimistic: true, stale: true, error: boom })
    await cache.expire('k')
    await db.answer('VA')
    expect([shown(seen), seen.last.optimistic]).toEqual([['v', 'va', 'VA'], false])
  })

  it.each([
    [0, ['v', 'va', 'vab', 'vb', 'v']],
    [1, ['v', 'va', 'vab', 'va', 'v']],
  ])('rolls back only its own change when mutation %i fails first', async (first, expected) => {
    const { cache, seen } = await loaded()
    const settles = [append(cache, 'a'), append(cache, 'b')]
    await settles[first](boom)
    await settles[1 - first](boom)
    expect(shown(seen)).toEqual(expected)
  })

  it('reloads rather than trust responses that overlapped', async () => {
    const { cache, db, seen } = await loaded()
    const [a, b] = [append(cache, 'a'), append(cache, 'b')]
    await b('VAB')
    await a('VA')
    await db.answer('VAB')
    expect([shown(seen), await cache.get('k')]).toEqual([['v', 'va', 'vab', 'VAB'], 'VAB'])
  })

  it('does not apply a change twice when a reload already has it', async () => {
    const { cache, db, seen } = await loaded()
    const settle = append(cache, 'a')
    await cache.expire('k')
    await db.answer('va')
    await settle('va')
    await db.answer('va')
    expect([shown(seen), seen.last.optimistic]).toEqual([['v', 'va'], false])
  })

  it('rolls back to the newest confirmed data', async () => {
    const { cache, seen } = await loaded()
    const settle = append(cache, 'a')
    await cache.set('k', 'remote')
    await tick()
    await settle(boom)
    expect(shown(seen)).toEqual(['v', 'va', 'remote'])
  })

  it('does not store its response over a later write', async () => {
    const { cache, db, seen } = await loaded()
    const settle = append(cache, 'a')
    await cache.set('k', 'later')
    await settle('VA')
    await db.answer('later')
    expect(shown(seen)).toEqual(['v', 'va', 'later'])
  })

  it('is not undone by a load from before it', async () => {
    const { cache, db, seen } = await loaded({ reloadInterval: 100 })
    await tick(100)
    await append(cache, 'a')('VA')
    await db.answer('v')
    expect([shown(seen), await cache.get('k')]).toEqual([['v', 'va', 'VA'], 'VA'])
  })

  it("stores with the query's tags and ttl, even if the query has left", async () => {
    const { cache, seen } = await loaded({ tags: ['t'], ttl: 500 })
    const settle = append(cache, 'a')
    seen.stop()
    await settle('VA')
    expect(await cache.getEntry('k')).toMatchObject({ value: 'VA', freshFor: 500 })
    await cache.deleteByTag('t')
    expect([await cache.get('k'), cache.watchedKeys()]).toEqual([undefined, []])
  })

  it('never shows a change twice or loses one, in any order of events', async () => {
    const step = fc.tuple(
      fc.constantFrom('mutate', 'apply', 'respond', 'refuse', 'remote', 'notice', 'answer', 'wait'),
      fc.nat(3),
    )
    const run = async (steps) => {
      const cache = create({ grace: '1h' })
      const server = []
      const [sent, applied, reads, notices] = [[], [], [], []]
      const mine = new Set()
      const loader = () => {
        const read = { ...deferred(), rows: [...server] }
        reads.push(read)
        return read.promise
      }
      const seen = record(query(cache, 'k', loader))
      const take = (list, at) => list.splice(at % (list.length || 1), 1)
      let ids = 0
      const act = {
        mutate() {
          const write = { ...deferred(), id: ++ids }
          sent.push(write)
          mine.add(write.id)
          const options = { optimistic: (rows) => [...rows, write.id], commit: (rows) => rows }
          mutate(cache, 'k', () => write.promise, options).catch(() => mine.delete(write.id))
        },
        apply: (at) =>
          take(sent, at).forEach((write) => {
            notices.push(server.push(write.id))
            applied.push({ ...write, rows: [...server] })
          }),
        respond: (at) => take(applied, at).forEach((write) => write.resolve(write.rows)),
        refuse: (at) => take(sent, at).forEach((write) => write.reject(boom)),
        remote: () => notices.push(server.push(++ids)),
        notice: () => notices.pop() && cache.expire('k'),
        answer: (at) => take(reads, at).forEach((read) => read.resolve(read.rows)),
        wait: () => tick(100),
      }
      const play = async (name, at = 0) => {
        await act[name](at)
        await tick()
        const rows = seen.last.data ?? []
        expect(new Set(rows).size).toBe(rows.length)
        expect(rows).toEqual(expect.arrayContaining([...mine]))
        // Whatever is stored, or shown as confirmed, is a state that the server has been in.
        const stored = (await cache.getEntry('k'))?.value ?? []
        for (const confirmed of seen.last.optimistic ? [stored] : [stored, rows]) {
          expect(confirmed).toEqual(server.slice(0, confirmed.length))
        }
      }
      await tick()
      await play('answer')
      for (const [name, at] of steps) await play(name, at)
      while (sent.length + applied.length + reads.length + notices.length || seen.last.fetching) {
        for (const name of ['apply', 'respond', 'notice', 'wait', 'answer']) await play(name)
      }
      expect(seen.last).toMatchObject({ data: server, optimistic: false, stale: false })
      seen.stop()
    }
    const steps = fc.array(step, { maxLength: 30, size: 'max' })
    await fc.assert(fc.asyncProperty(steps, run), { seed: 5, numRuns: 100 })
  })
})

it('keeps its change from other tabs', async () => {
  const shared = new MemorySharedStore()
  const [here, there] = [createCache({ shared }), createCache({ shared })]
  await here.set('k', 'v')
  const seen = record(query(there, 'k', origin().loader))
  const settle = append(here, 'a')
  await tick()
  await settle('VA')
  expect(shown(seen)).toEqual(['v', 'VA'])
})

it('changes several keys when nested, and rolls them all back', async () => {
  const [cache, write] = [createCache(), deferred()]
  await Promise.all([cache.set('a', 1), cache.set('b', 10)])
  const seen = ['a', 'b'].map((key) => record(query(cache, key, origin().loader)))
  const options = { optimistic: (n) => n + 1 }
  const outcome = mutate(
    cache,
    'a',
    () => mutate(cache, 'b', () => write.promise, options),
    options,
  )
  write.reject(boom)
  await expect(outcome).rejects.toBe(boom)
  expect(seen.map(shown)).toEqual([
    [1, 2, 1],
    [10, 11, 10],
  ])
})

it('takes an Observable, an empty one or a plain value, with no data to change', async () => {
  const [cache, optimistic] = [createCache(), vi.fn()]
  const commit = (result, current) => [result, current]
  expect(await mutate(cache, 'k', () => of(1, 2), { optimistic, commit })).toBe(1)
  expect(await mutate(cache, 'k', () => 2, { commit })).toBe(2)
  expect(cache.peek('k')).toEqual([2, [1, undefined]])
  expect(await mutate(cache, 'k', () => EMPTY)).toBeUndefined()
  expect([cache.peek('k'), optimistic.mock.calls]).toEqual([undefined, []])
})

it('skips a change that needed one that was rolled back', async () => {
  const [cache, first] = [createCache(), deferred()]
  await cache.set('k', [])
  const seen = record(query(cache, 'k', origin().loader))
  const adding = mutate(cache, 'k', () => first.promise, { optimistic: () => [{ n: 1 }] })
  void mutate(cache, 'k', () => deferred().promise, { optimistic: ([{ n }]) => [{ n: n + 1 }] })
  first.reject(boom)
  await expect(adding).rejects.toBe(boom)
  expect(seen.last.data).toEqual([])
})

it('does not write when optimistic throws, and expires the key when commit does', async () => {
  const [cache, write] = [createCache(), vi.fn()]
  const fail = () => JSON.parse('{')
  await cache.set('k', 1)
  await expect(mutate(cache, 'k', write, { optimistic: fail })).rejects.toThrow(SyntaxError)
  expect([write.mock.calls, cache.peek('k')]).toEqual([[], 1])
  await expect(mutate(cache, 'k', write, { commit: fail })).rejects.toThrow(SyntaxError)
  expect([cache.peek('k'), cache.watchedKeys()]).toEqual([undefined, []])
})

it('resolves when the origin took the write but the shared tier is down', async () => {
  const [store, onError] = [new MemorySharedStore(), vi.fn()]
  const outage = new StowageError('UNAVAILABLE', 'down')
  const down = () => Promise.reject(outage)
  const shared = { connect: (listener) => ({ ...store.connect(listener), set: down }) }
  const cache = createCache({ shared, onError })
  expect(await mutate(cache, 'k', () => 1, { commit: (n) => n })).toBe(1)
  expect(onError).toHaveBeenCalledWith(outage)
})

it('does not go back to the old entry when the shared tier fails to store the result', async () => {
  const [store, db] = [new MemorySharedStore(), origin()]
  const set = () => Promise.reject(new StowageError('UNAVAILABLE', 'down'))
  const shared = {
    connect: (listener) =>
      new Proxy(store.connect(listener), {
        get: (connection, name) => (name === 'set' ? set : connection[name]?.bind?.(connection)),
      }),
  }
  const cache = createCache({ shared })
  const seen = record(query(cache, 'k', db.loader))
  await db.answer('v')
  await append(cache, 'a')('VA')
  await db.answer('VA')
  expect([shown(seen), await cache.get('k')]).toEqual([['v', 'va', 'VA'], 'VA'])
})

it.each([
  [[{}, 'k', () => 1], 'mutate: cache must be a Cache'],
  [[createCache(), 'k', Promise.resolve()], 'write must be a function'],
  [[createCache(), 'k', () => 1, { optimistic: {} }], 'optimistic must be a function'],
  [[createCache(), 'k', () => 1, { onMutate() {} }], 'unknown option onMutate'],
  [[createCache(), {}, () => 1], 'key must be a string or a number'],
])('rejects misuse (%#)', async (args, message) => {
  await expect(mutate(...args)).rejects.toThrow(message)
})
