// An excuse that applied everywhere would hide every breach. This measures how far each one reaches.

import { countCalls, type History } from './history'
import { cutOff } from './needless-loads'
import { LATE_NOTICES, Timeline } from './timeline'

/** How many calls each allowance could have applied to, whether or not it was needed. */
export interface Exposure {
  /** A memory copy was allowed the whole bound on staleness, and not just the bus's latency. */
  readonly lateNotices: number
  /** The node was cut off from the tier during the call. */
  readonly outage: number
  /** The tier had lost entries within a `ttl`, so a second load was allowed. */
  readonly loss: number
  /** An entry could still be alive whose delete a failover had lost. */
  readonly failover: number
  /** None of them. */
  readonly none: number
}

export function exposure(history: History): Exposure {
  const timeline = new Timeline(history)
  const { ttl, grace, staleness, withoutMemory } = history.terms
  const counts = { lateNotices: 0, outage: 0, loss: 0, failover: 0, none: countCalls(history) }
  const calls = [...history.writes, ...history.reads.filter(({ position }) => !position)]
  for (const { node, start, end = start } of calls) {
    const since = Math.max(start - staleness, timeline.lastMark('relink', node, start))
    const applies = {
      lateNotices:
        !withoutMemory?.includes(node) && timeline.faulted(LATE_NOTICES, node, since, start),
      outage: cutOff(timeline, node, start, end),
      loss: timeline.faulted(['loss'], node, start - ttl, end),
      failover: timeline.faulted(['failover'], node, start - ttl - grace, end),
    }
    const names = (Object.keys(applies) as (keyof typeof applies)[]).filter((name) => applies[name])
    for (const name of names) counts[name]++
    if (names.length) counts.none--
  }
  return counts
}
