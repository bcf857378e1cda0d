import type { Fault, History, LoadRecord, Mark, WriteRecord } from './history'

/** Where a value came from. */
export type Source = LoadRecord | WriteRecord

/** Groups records under each of their names, in order of time. */
export function groupBy<T>(
  records: readonly T[],
  names: (record: T) => readonly string[],
  time: (record: T) => number,
): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  for (const record of [...records].sort((a, b) => time(a) - time(b))) {
    for (const name of names(record)) {
      if (!groups.get(name)?.push(record)) groups.set(name, [record])
    }
  }
  return groups
}

/** The index of the first of the sorted `records` whose time is past `moment`. */
function firstAfter<T>(records: readonly T[], time: (record: T) => number, moment: number): number {
  let [low, high] = [0, records.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (time(records[middle]!) > moment) high = middle
    else low = middle + 1
  }
  return low
}

export const startOf = (record: { start: number }): number => record.start
const timeOf = (mark: Mark): number => mark.at

/** A history, indexed so that checking a million calls takes seconds. */
export class Timeline {
  readonly history: History
  readonly #writes: Map<string, WriteRecord[]>
  readonly #marks: Map<string, Mark[]>
  readonly #sources = new Map<string | undefined, Source>()

  constructor(history: History) {
    this.history = history
    this.#writes = groupBy(history.writes, ({ keys }) => keys, startOf)
    this.#marks = groupBy(history.marks, ({ kind, node }) => [kind + node], timeOf)
    for (const source of [...history.loads, ...history.writes])
      this.#sources.set(source.value, source)
  }

  source(value: string): Source | undefined {
    return this.#sources.get(value)
  }

  /** The writes to `key` that started between the two times. */
  *writes(key: string, after: number, before: number): Generator<WriteRecord> {
    const writes = this.#writes.get(key) ?? []
    for (let i = firstAfter(writes, startOf, after); i < writes.length; i++) {
      if (writes[i]!.start >= before) return
      yield writes[i]!
    }
  }

  /** Whether `node` has such a mark between the two times. */
  marked(kind: Mark['kind'], node: number, after: number, before: number): boolean {
    const marks = this.#marks.get(kind + node) ?? []
    return (marks[firstAfter(marks, timeOf, after)]?.at ?? Infinity) < before
  }

  /** Whether one of these kinds of fault touched `node` between the two times. */
  faulted(kinds: readonly Fault['kind'][], node: number, after: number, before: number): boolean {
    return this.history.faults.some(
      (fault) =>
        fault.start <= before &&
        fault.end >= after &&
        (fault.node ?? node) === node &&
        kinds.includes(fault.kind),
    )
  }
}
