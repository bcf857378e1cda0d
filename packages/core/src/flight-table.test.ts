import { expect, it } from 'vitest'
import { FlightTable } from './flight-table'

it('lets only the current flight finish, once', () => {
  const table = new FlightTable()
  const [dropped, replaced, current] = [{}, {}, {}]
  table.add('k', dropped)
  table.drop('k')
  table.add('k', replaced)
  table.add('k', current)
  const finished = [dropped, replaced, current, current].map((flight) => table.finish('k', flight))
  expect([finished, table.size]).toEqual([[false, false, true, false], 0])
})
