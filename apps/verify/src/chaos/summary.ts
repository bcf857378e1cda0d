import { check } from '../checker/check'
import { describeHistory } from '../checker/describe'
import { exposure } from '../checker/exposure'
import { countCalls, type Finding, type History } from '../checker/history'
import { Timeline } from '../checker/timeline'
import type { Round } from './round'

type Counts = Record<string, number>

const CONTEXT = { before: 1000, lines: 40 }

function addTo(counts: Counts, more: object): void {
  for (const [name, count] of Object.entries(more))
    counts[name] = (counts[name] ?? 0) + Number(count)
}

/** A finding, with the latest writes, loads and faults that bear on its key. */
function explain(history: History, { rule, message, call }: Finding): string {
  if (!call) return `${rule}: ${message}`
  const key = 'key' in call ? call.key : call.keys[0]!
  const near = ({ start, end = Infinity }: { start: number; end?: number }): boolean =>
    start <= (call.end ?? call.start) && end >= call.start - CONTEXT.before
  const lines = describeHistory({
    ...history,
    reads: [],
    writes: history.writes.filter((write) => near(write) && write.keys.includes(key)),
    loads: history.loads.filter((load) => near(load) && load.key === key),
    faults: history.faults.filter(near),
  })
  return [`${rule}: ${message}`, ...lines.slice(-CONTEXT.lines)].join('\n    ')
}

/** The checker's verdicts on some rounds, added up. */
export class Summary {
  calls = 0
  /** In milliseconds, less any time that its process was paused. */
  slowestCall = 0
  readonly breaches: Counts = {}
  /** The first breach of each rule. */
  readonly examples = new Map<string, string>()
  /** By rule and limit. */
  readonly allowed: Counts = {}
  readonly exposure: Counts = {}
  readonly faults: Counts = {}

  add({ history, tally }: Round): this {
    this.calls += countCalls(history)
    addTo(this.faults, tally)
    addTo(this.exposure, exposure(history))
    const timeline = new Timeline(history)
    for (const { node, start, end = start } of [...history.reads, ...history.writes]) {
      this.slowestCall = Math.max(this.slowestCall, timeline.running(node, start, end))
    }
    for (const finding of check(history)) {
      const { rule, limit } = finding
      if (limit) addTo(this.allowed, { [`${rule} (${limit})`]: 1 })
      else addTo(this.breaches, { [rule]: 1 })
      if (!limit && !this.examples.has(rule)) this.examples.set(rule, explain(history, finding))
    }
    return this
  }

  toString(): string {
    const list = (counts: Counts, show: (count: number) => string = String): string =>
      Object.keys(counts)
        .sort()
        .map((name) => `${name} ${show(counts[name]!)}`)
        .join(', ') || 'none'
    const share = (count: number): string => `${((100 * count) / this.calls).toFixed(1)}%`
    return [
      `${this.calls} calls, the slowest ${Math.round(this.slowestCall)} ms`,
      `  Breaches: ${list(this.breaches)}`,
      `  Within the stated limits: ${list(this.allowed)}`,
      `  Calls that an allowance could apply to: ${list(this.exposure, share)}`,
      `  Faults: ${list(this.faults)}`,
      ...[...this.examples.values()].map((example) => `\n  ${example}`),
    ].join('\n')
  }
}
