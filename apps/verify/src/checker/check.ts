import { describeRead, describeWrite } from './describe'
import type { Finding, History, ReadRecord, WriteRecord } from './history'
import { needlessLoads } from './needless-loads'
import { checkValue } from './outdated-reads'
import { Timeline } from './timeline'

function hung(timeline: Timeline, call: ReadRecord | WriteRecord): boolean {
  const { patience } = timeline.history.terms
  if (call.end !== undefined) return timeline.running(call.node, call.start, call.end) > patience
  return !timeline.faulted(['killed'], call.node, call.start, timeline.after(call, patience))
}

/** Everything in `history` that goes against the four guarantees, allowed by a stated limit or not. */
export function check(history: History): Finding[] {
  const timeline = new Timeline(history)
  const findings: Finding[] = history.leaks.map((message) => ({ rule: 'leak', message }))
  for (const write of history.writes) {
    if (hung(timeline, write))
      findings.push({ rule: 'hang', message: describeWrite(write), call: write })
  }
  for (const read of history.reads) {
    if (hung(timeline, read))
      findings.push({ rule: 'hang', message: describeRead(read), call: read })
    if (read.outcome === 'error')
      findings.push({ rule: 'failing-cache', message: describeRead(read), call: read })
    const finding = read.outcome === 'value' && checkValue(timeline, read)
    if (finding) findings.push({ ...finding, call: read })
  }
  return findings.concat([...needlessLoads(timeline)])
}
