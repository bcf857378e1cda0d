import type { Terms } from '../checker/history'
import type { KeySpace, LoadStep, PlainStep, Step } from '../steps'
import { chance, pick } from './random'

export const SPACE: KeySpace = { groups: 32, keysPerGroup: 4 }

/** The `ttl` is longer than the bound on staleness, or it would hide a breach of that. */
export const TERMS: Terms = {
  ttl: 5000,
  grace: 1000,
  refreshAhead: 200,
  busLatency: 400,
  staleness: 3000,
  deadline: 1000,
  patience: 10_000,
  slack: 100,
}

export type Op = Step['op']

const times = (counts: Partial<Record<Op, number>>): Op[] =>
  Object.entries(counts).flatMap(([op, count]) => new Array<Op>(count).fill(op as Op))

const READS = times({
  'cache-first': 40,
  'stale-while-revalidate': 15,
  get: 15,
  peek: 5,
  'cache-only': 4,
  'fetch-only': 1,
})
/** Whatever replaces an entry. */
const WRITES = times({
  set: 12,
  delete: 12,
  expire: 5,
  tag: 3,
  'clear-group': 1,
  reload: 2,
  'fetch-first': 2,
})
const PLAIN = new Set<Op>(['get', 'peek', 'set', 'delete', 'expire', 'tag', 'clear-group', 'clear'])
const LOAD_TIMES = [0, 0, 1, 1, 3, 3, 10, 10, 30, 30, 100, 200]
/** Longer than a lease lasts unless it is renewed. */
const LONG_LOAD = 3500

/**
 * The next write would mend a wrong entry before the checker could be sure of it. So each group has
 * spells with no writes, most of them several times the bus's latency and some longer than the `ttl`.
 */
function isQuiet(group: number, now: number): boolean {
  const spell = group % 8 < 6 ? 3 * TERMS.busLatency : TERMS.ttl + 2 * TERMS.grace
  return (now / spell + group / 5) % 2 >= 1
}

/** A random call. A library with a list of `offered` calls gets those alone, with no options. */
export function randomStep(now: number, offered?: readonly Op[]): Step {
  // Low groups are hot.
  const group = Math.floor(Math.random() ** 2 * SPACE.groups)
  const key = Math.floor(Math.random() * SPACE.keysPerGroup)
  const ops = !isQuiet(group, now) && chance(0.2) ? WRITES : READS
  let op = chance(1 / 50_000) ? 'clear' : pick(ops)
  while (offered && !offered.includes(op)) op = pick(ops)
  if (PLAIN.has(op)) return { op: op as PlainStep['op'], group, key }

  const rarely = (choices: number[]): number | undefined =>
    !offered && chance(0.03) ? pick(choices) : undefined
  return {
    op: op as LoadStep['op'],
    group,
    key,
    batch: !offered && chance(0.05),
    takes: chance(0.001) ? LONG_LOAD : pick(LOAD_TIMES),
    fails: chance(0.03),
    timeout: rarely([5, 100]),
    softTimeout: rarely([0, 30]),
    abortAfter: rarely([0, 5, 100]),
  }
}
