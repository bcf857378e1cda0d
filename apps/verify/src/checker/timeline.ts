import type { Fault, History, LoadRecord, Mark, WriteRecord } from './history'
import { firstAfter, groupBy, Spans, startOf } from './spans'

/** Where a value came from. */
export type Source = LoadRecord | WriteRecord

/** The faults under which a node's notices may take longer than the bus's latency. */
export const LATE_NOTICES: readonly Fault['kind'][] = ['deaf', 'outage', 'failover']

const timeOf = (mark: Mark): number => mark.at

/** A history, indexed so that checking a million calls takes seconds. */
export class Timeline {
  readonly history: History
  readonly #writes: Map<string, WriteRecord[]>
  readonly #marks: Map<string, Mark[]>
  readonly #faults: Partial<Record<Fault['kind'], Spans[]>> = {}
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

  /** The time of `node`'s last such mark up to `moment`. */
  lastMark(kind: Mark['kind'], node: number, moment: number): number {
    const marks = this.#marks.get(kind + node) ?? []
    return marks[firstAfter(marks, timeOf, moment) - 1]?.at ?? -Infinity
  }

  /** Whether `node` has such a mark between the two times. */
  marked(kind: Mark['kind'], node: number, after: number, before: number): boolean {
    return this.lastMark(kind, node, before) >= after
  }

  /** Whether one of these kinds of fault touched `node` between the two times. */
  faulted(kinds: readonly Fault['kind'][], node: number, after: number, before: number): boolean {
    return kinds.some((kind) => this.#faultsOf(kind, node).touch(after, before))
  }

  /** How much of the time between the two `node` was not paused. */
  running(node: number, from: number, to: number): number {
    const pauses = this.#faultsOf('paused', node)
    return to - from - (pauses.lengthUntil(to) - pauses.lengthUntil(from))
  }

  /** The time by which `node` has run for `duration` since `start`. */
  after({ node, start }: { node: number; start: number }, duration: number): number {
    let moment = start + duration
    for (let short; (short = duration - this.running(node, start, moment)) > 0.001;) {
      moment += Math.max(short, 1)
    }
    return moment
  }

  #faultsOf(kind: Fault['kind'], node: number): Spans {
    const ofKind = (this.#faults[kind] ??= [])
    return (ofKind[node] ??= new Spans(
      this.history.faults
        .filter((fault) => fault.kind === kind && (fault.node ?? node) === node)
        .map(({ start, end = Infinity }) => ({ start, end }))
        .sort((a, b) => a.start - b.start),
    ))
  }
}
