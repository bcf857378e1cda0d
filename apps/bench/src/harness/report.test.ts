import { expect, it } from 'vitest'
import { report } from './report'

const suite = { title: 'T', method: 'M.', unit: 'ops', contenders: ['us', 'them'], mean: true }
const cells = (text) =>
  text
    .split('\n')
    .slice(6, -1)
    .map((row) => row.split(/ *\| */).slice(1, -1))

it('shows our ratio to each peer, losses included, and the geometric mean', () => {
  const results = new Map(Object.entries({ a: [8, 1], b: [2, 4] }))
  expect(cells(report({ ...suite, better: 'higher' }, results))).toEqual([
    ['a', '8', '1 (8.00×)'],
    ['b', '2', '4 (0.50×)'],
    ['Geometric mean', '4', '2 (2.00×)'],
  ])
})

it('turns the ratio round where lower is better, and gives no mean over a gap', () => {
  const results = new Map(Object.entries({ a: [2, 8], b: [2, undefined] }))
  expect(cells(report({ ...suite, better: 'lower' }, results))).toEqual([
    ['a', '2', '8 (4.00×)'],
    ['b', '2', '–'],
    ['Geometric mean', '2', '–'],
  ])
})
