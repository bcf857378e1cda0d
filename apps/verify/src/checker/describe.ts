import type { History, LoadRecord, ReadRecord, WriteRecord } from './history'

function span({ start, end }: { start: number; end?: number }): string {
  return `${Math.floor(start)}–${end === undefined ? 'never' : Math.floor(end)} ms`
}

export function describeRead(read: ReadRecord): string {
  const answer = `${read.result ?? read.outcome ?? 'nothing'}${read.stale ? ' (may be stale)' : ''}`
  return `node ${read.node} ${read.op}(${read.key}) → ${answer} [${span(read)}]`
}

export function describeWrite(write: WriteRecord): string {
  const value = write.value ? ` = ${write.value}` : ''
  const keys = write.keys.length > 4 ? `${write.keys.length} keys` : write.keys.join(', ')
  return `node ${write.node} ${write.op}(${keys})${value}${write.confirmed ? '' : ' unconfirmed'} [${span(write)}]`
}

export function describeLoad(load: LoadRecord): string {
  return `node ${load.node} loads ${load.key} as ${load.value}${load.ok ? '' : ' and fails'} [${span(load)}]`
}

/** One line for each call and fault, in the order that they began. */
export function describeHistory({ reads, writes, loads, faults }: History): string[] {
  const lines = [
    ...reads.map((read) => [read.start, describeRead(read)] as const),
    ...writes.map((write) => [write.start, describeWrite(write)] as const),
    ...loads.map((load) => [load.start, describeLoad(load)] as const),
    ...faults.map(
      (fault) =>
        [fault.start, `${fault.kind} of node ${fault.node ?? 'all'} [${span(fault)}]`] as const,
    ),
  ]
  return lines.sort(([a], [b]) => a - b).map(([, line]) => line)
}
