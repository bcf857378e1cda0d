// Guarantee 2: a load is needless while another of the key is under way, or its result is fresh.

import { describeLoad } from './describe'
import type { Finding, LoadRecord } from './history'
import { groupBy, Spans, startOf } from './spans'
import type { Timeline } from './timeline'

/** Until when `earlier` makes `later` needless, if nothing comes between. */
function coversUntil(timeline: Timeline, earlier: LoadRecord, later: LoadRecord): number {
  const { ttl, refreshAhead, slack } = timeline.history.terms
  const end = earlier.end ?? Infinity
  if ((earlier.wantedUntil ?? Infinity) <= end + slack) return earlier.wantedUntil! - slack
  if (!earlier.ok || later.op === 'fetch-first') return end
  // The entry was judged at some time before the load began, and was fresher then.
  return end + Math.max(ttl - refreshAhead - slack, 0)
}

/** Whether `node` could not reach the tier at some moment between the two times. */
export function cutOff(timeline: Timeline, node: number, after: number, before: number): boolean {
  return (
    timeline.marked('tier-error', node, after, before) ||
    timeline.faulted(['outage'], node, after, before)
  )
}

function limitOf(timeline: Timeline, earlier: LoadRecord, later: LoadRecord): Finding['limit'] {
  const { deadline, slack } = timeline.history.terms
  const { node, calledAt } = earlier
  const from = Math.min(calledAt, later.calledAt)
  // By this time the earlier load has been stored, or has failed to be.
  const stored = timeline.after({ node, start: earlier.end ?? later.start }, deadline + slack)
  if (timeline.faulted(['failover'], node, from, later.start)) return 'failover'
  if (cutOff(timeline, later.node, later.calledAt, later.start)) return 'outage'
  if (cutOff(timeline, node, calledAt, stored)) return 'outage'
  if (stored - calledAt - timeline.running(node, calledAt, stored) > deadline) return 'outage'
  if (timeline.faulted(['killed'], node, calledAt, stored)) return 'loss'
  return timeline.faulted(['loss'], node, from, later.start) ? 'loss' : undefined
}

export function* needlessLoads(timeline: Timeline): Generator<Finding> {
  const { loads, reads, writes, terms } = timeline.history
  const overtakers = groupBy(
    [
      ...writes.map(({ keys, start, end }) => ({
        keys,
        start,
        end: end ?? start + terms.patience,
      })),
      // A reload overtakes other loads, as a write does.
      ...reads
        .filter(({ op }) => op === 'reload')
        .map(({ key, start, end }) => {
          return { keys: [key], start, end: (end ?? start + terms.patience) + terms.deadline }
        }),
    ],
    ({ keys }) => keys,
    startOf,
  )
  const shared = loads.filter(({ op }) => op !== 'fetch-only')
  for (const [key, ofKey] of groupBy(shared, (load) => [load.key], startOf)) {
    const overtaking = new Spans(overtakers.get(key) ?? [])
    for (let i = 1; i < ofKey.length; i++) {
      const [earlier, later] = [ofKey[i - 1]!, ofKey[i]!]
      if (later.start >= coversUntil(timeline, earlier, later)) continue
      if (overtaking.touch(Math.min(earlier.calledAt, later.calledAt), later.start)) continue
      const message = `${describeLoad(later)}, though ${describeLoad(earlier)}`
      yield { rule: 'one-load', message, call: later, limit: limitOf(timeline, earlier, later) }
    }
  }
}
