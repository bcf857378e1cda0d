// Guarantee 2: a load is needless while another of the key is under way, or its result is fresh.

import { describeLoad } from './describe'
import type { Finding, LoadRecord } from './history'
import { groupBy, startOf, type Timeline } from './timeline'

/** Until when `earlier` makes `later` needless, if nothing comes between. */
function coversUntil(timeline: Timeline, earlier: LoadRecord, later: LoadRecord): number {
  const { ttl, refreshAhead, slack } = timeline.history.terms
  const end = earlier.end ?? Infinity
  if ((earlier.wantedUntil ?? Infinity) <= end + slack) return earlier.wantedUntil! - slack
  if (!earlier.ok || later.op === 'fetch-first') return end
  // The entry was judged at some time before the load began, and was fresher then.
  return end + Math.max(ttl - refreshAhead - slack, 0)
}

function excuse(
  timeline: Timeline,
  earlier: LoadRecord,
  later: LoadRecord,
): 'fine' | Finding['limit'] {
  const { patience, deadline } = timeline.history.terms
  const from = Math.min(earlier.calledAt, later.calledAt)
  for (const write of timeline.writes(later.key, from - patience, later.start)) {
    if ((write.end ?? Infinity) > from) return 'fine'
  }
  for (const { node } of [earlier, later]) {
    if (timeline.faulted(['loss', 'killed'], node, from, later.start)) return 'fine'
    if (timeline.faulted(['failover'], node, from, later.start)) return 'failover'
    if (timeline.faulted(['outage'], node, from, later.start)) return 'outage'
    if (timeline.marked('tier-error', node, from - deadline, later.start + deadline))
      return 'outage'
  }
  return undefined
}

export function* needlessLoads(timeline: Timeline): Generator<Finding> {
  const { loads, reads } = timeline.history
  const reloads = groupBy(
    reads.filter(({ op }) => op === 'reload'),
    ({ key }) => [key],
    startOf,
  )
  const shared = loads.filter(({ op }) => op !== 'fetch-only')
  for (const [key, ofKey] of groupBy(shared, (load) => [load.key], startOf)) {
    for (let i = 1; i < ofKey.length; i++) {
      const [earlier, later] = [ofKey[i - 1]!, ofKey[i]!]
      if (later.start >= coversUntil(timeline, earlier, later)) continue
      // A reload overtakes other loads, as a write does.
      const from = Math.min(earlier.calledAt, later.calledAt)
      const overtakes = (read: (typeof reads)[number]): boolean =>
        read.start < later.start && (read.end ?? Infinity) > from - timeline.history.terms.deadline
      if (reloads.get(key)?.some(overtakes)) continue
      const limit = excuse(timeline, earlier, later)
      if (limit === 'fine') continue
      const message = `${describeLoad(later)}, though ${describeLoad(earlier)}`
      yield limit ? { rule: 'one-load', message, limit } : { rule: 'one-load', message }
    }
  }
}
