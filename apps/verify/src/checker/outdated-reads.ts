// Guarantees 1 and 3: which values a read may return.

import { describeRead, describeWrite } from './describe'
import type { Finding, ReadRecord, WriteRecord } from './history'
import { LATE_NOTICES, type Source, type Timeline } from './timeline'

type Verdict = Omit<Finding, 'message'> & { readonly why: string }

/** Judges a read that began after `write` had resolved, and returned a value from before it. */
function judge(
  timeline: Timeline,
  read: ReadRecord,
  source: Source,
  write: WriteRecord,
): Verdict | undefined {
  const { busLatency, staleness, withoutMemory } = timeline.history.terms
  const resolved = write.end!
  if ('key' in source && (source.end ?? Infinity) > resolved) {
    // A node that cannot reach the tier has no lease to check, so it shares its load regardless.
    const blind =
      read.node === source.node &&
      read.node !== write.node &&
      read.start < (source.end ?? Infinity) &&
      timeline.marked('tier-error', read.node, source.calledAt, source.start)
    const why = 'its load was overtaken by'
    return blind
      ? { rule: 'later-write-wins', why, limit: 'outage' }
      : { rule: 'later-write-wins', why }
  }
  if (write.op === 'expire' && read.stale) return undefined
  if (write.node === read.node) return { rule: 'later-write-wins', why: 'the same node had done' }
  if (withoutMemory?.includes(read.node)) {
    return { rule: 'later-write-wins', why: 'it came from the shared tier after' }
  }
  if (timeline.marked('relink', read.node, resolved, read.start)) {
    return { rule: 'bounded-staleness', why: 'the node had resubscribed since' }
  }
  const heardBy = timeline.after({ node: read.node, start: resolved }, busLatency)
  const faulty = timeline.faulted(LATE_NOTICES, read.node, write.start, heardBy)
  const bound = faulty ? staleness : Math.min(heardBy - resolved, staleness)
  if (read.start - resolved <= bound) return undefined
  return { rule: 'bounded-staleness', why: `it began over ${Math.round(bound)} ms after` }
}

function againstWrites(timeline: Timeline, read: ReadRecord, source: Source): Finding | undefined {
  // A set may take effect at any time until it settles, so only writes after that are surely later.
  const born =
    'key' in source
      ? source.start
      : (source.end ?? timeline.after(source, timeline.history.terms.deadline))
  let allowed: Finding | undefined
  for (const write of timeline.writes(read.key, born, read.start)) {
    if (!write.confirmed || write.end! >= read.start) continue
    const verdict = judge(timeline, read, source, write)
    if (!verdict) continue
    const lost = timeline.faulted(['failover'], write.node, write.start, write.end!)
    const limit = verdict.limit ?? (lost ? 'failover' : undefined)
    const message = `${describeRead(read)}, though ${verdict.why} ${describeWrite(write)}`
    if (!limit) return { rule: verdict.rule, message }
    allowed ??= { rule: verdict.rule, message, limit }
  }
  return allowed
}

/** What is wrong with the value that `read` returned, if anything. */
export function checkValue(timeline: Timeline, read: ReadRecord): Finding | undefined {
  const { ttl, grace, slack } = timeline.history.terms
  const source = timeline.source(read.result!)
  if (!source || ('key' in source ? source.key : source.keys[0]) !== read.key) {
    return {
      rule: 'failing-cache',
      message: `${describeRead(read)}, which was never that key's value`,
    }
  }
  const storedAt = 'key' in source ? (source.end ?? Infinity) : source.start
  // With a ttl of 0 even the load that a caller waited for is stale on arrival.
  const lifetime = read.stale || (ttl === 0 && read.op !== 'get') ? ttl + grace : ttl
  // The cache reads its own clock just after the history's, unless it is paused between the two.
  if (read.start > timeline.after({ node: source.node, start: storedAt }, slack) + lifetime) {
    return {
      rule: 'bounded-staleness',
      message: `${describeRead(read)}, over ${lifetime} ms after it was stored`,
    }
  }
  return againstWrites(timeline, read, source)
}
