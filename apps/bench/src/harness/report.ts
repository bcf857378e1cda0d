import { markdownTable } from '../markdown-table'
import type { Suite } from './suite'

/** For each load, the figure of each contender. */
export type Results = Map<string, (number | undefined)[]>

const figure = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })

function geometricMean(values: (number | undefined)[]): number | undefined {
  if (values.includes(undefined)) return undefined
  return Math.exp(values.reduce<number>((sum, value) => sum + Math.log(value!), 0) / values.length)
}

/** The suite's section of the output, in Markdown. */
export function report(suite: Suite<unknown>, results: Results): string {
  const rows = [...results]
  if (suite.mean) {
    const means = suite.contenders.map((_, i) => geometricMean(rows.map(([, row]) => row[i])))
    rows.push(['Geometric mean', means])
  }
  const cell = (value: number | undefined, i: number, [ours]: (number | undefined)[]): string => {
    if (value === undefined) return '–'
    if (i === 0 || !ours || !value) return figure.format(value)
    const ratio = suite.better === 'higher' ? ours / value : value / ours
    return `${figure.format(value)} (${ratio.toFixed(2)}×)`
  }
  const table = markdownTable([
    [suite.unit, ...suite.contenders],
    ...rows.map(([load, row]) => [load, ...row.map(cell)]),
  ])
  const ratios = ` In brackets, how ${suite.contenders[0]} compares: above 1 it wins.`
  const key = `A ${suite.better} figure is better.${suite.contenders.length > 1 ? ratios : ''}`
  return `## ${suite.title}\n\n${suite.method} ${key}\n\n${table}\n`
}
