import { getEventListeners } from 'node:events'
import { expect, it, vi } from 'vitest'
import { Flights } from './flights'

const never = () => new Promise(() => {})

it('stores a result, answers every caller, and leaves the table', async () => {
  const flights = new Flights()
  const store = vi.fn()
  const first = flights.run('k', () => 'v', store).join()
  expect(await Promise.all([first, flights.get('k').join()])).toEqual(['v', 'v'])
  expect([store.mock.calls, flights.size]).toEqual([[['v']], 0])
})

it.each([
  ['drop', (flights) => flights.drop('k')],
  ['clear', (flights) => flights.clear()],
  ['a newer flight', (flights) => flights.start('k').resolve()],
])('answers but does not store a load that %s overtook', async (_, overtake) => {
  const flights = new Flights()
  const store = vi.fn()
  const flight = flights.run('k', () => 'old', store)
  const onDrop = (flight.onDrop = vi.fn())
  overtake(flights)
  const next = flights.start('k')
  expect(await flight.join()).toBe('old')
  expect([store.mock.calls.length, onDrop.mock.calls.length, next.current]).toEqual([0, 1, true])
})

it('clears only the flights that match', () => {
  const flights = new Flights()
  const [a, b] = [flights.start('a', 'tagged'), flights.start('b')]
  flights.clear(({ state }) => state === 'tagged')
  expect([a.current, b.current]).toEqual([false, true])
})

it('turns a throw from the loader or the store into a rejection, unhandled by no one', async () => {
  const flights = new Flights()
  const thrower = () => {
    throw new Error('thrown')
  }
  flights.run('unjoined', thrower, () => {})
  await expect(flights.run('a', thrower, () => {}).join()).rejects.toThrow('thrown')
  await expect(flights.run('b', () => 1, thrower).join()).rejects.toThrow('thrown')
  expect(flights.size).toBe(0)
})

it('aborts when the last caller leaves, and never while one has no signal', async () => {
  const flights = new Flights()
  const caller = new AbortController()
  const [abandoned, wanted] = ['a', 'b'].map((key) => flights.run(key, never, () => {}))
  wanted.join()
  const reads = [abandoned, wanted].map((flight) => flight.join(caller.signal))
  expect(getEventListeners(caller.signal, 'abort')).toHaveLength(1)
  caller.abort('left')
  for (const read of reads) await expect(read).rejects.toBe('left')
  expect([abandoned.signal.reason, abandoned.current, wanted.signal.aborted]).toEqual([
    'left',
    false,
    false,
  ])
  expect(getEventListeners(caller.signal, 'abort')).toEqual([])
})
