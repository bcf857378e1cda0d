import { type Address, startRedis } from '@stowage/test-servers'
import { Redis } from 'ioredis'
import { opsPerSecond } from '../harness/sampling'
import type { Suite } from '../harness/suite'
import { bareGet, contenders } from './redis/contenders'
import { invalidationTimes, members } from './redis/invalidation'
import { prepare, type Scenario } from './redis/workload'

const tags = ['users', 'tenant:1']

const crowd: Record<string, Scenario> = {
  'hits, 64 callers': { callers: 64, hits: true },
  'hits with two tags, 64 callers': { callers: 64, hits: true, tags },
  'misses, 64 callers': { callers: 64, hits: false },
}
const lone: Record<string, Scenario> = {
  'a hit, one caller': { callers: 1, hits: true },
  'a miss, one caller': { callers: 1, hits: false },
}
const trips: Record<string, Scenario> = {
  'trips per hit': { callers: 1, hits: true },
  'trips per hit with two tags': { callers: 1, hits: true, tags },
  'trips per miss': { callers: 1, hits: false },
}
const percentiles: Record<string, number> = { 'invalidation, p50': 0.5, 'invalidation, p99': 0.99 }
const withBare = { ...contenders, 'bare GET and parse': bareGet } as typeof contenders

async function setUp(): Promise<{ context: Address; tearDown(): unknown }> {
  const { host, port, stop } = await startRedis()
  return { context: { host, port }, tearDown: stop }
}

const throughput: Suite<Address> = {
  title: 'Redis: throughput',
  method:
    'Read-through calls for 250-byte objects on a loopback Redis, with no memory tier. Peers on ' +
    'ioredis have auto-pipelining on; cache-manager uses node-redis, which always pipelines. On a ' +
    "miss only Stowage takes a lease and tells the fleet, which is what stops a slow load's write.",
  unit: 'k reads/s',
  better: 'higher',
  contenders: Object.keys(contenders),
  loads: Object.keys(crowd),
  setUp,
  async measure({ contender, load, context, quick }) {
    const run = await prepare(contenders[contender]!, context, crowd[load]!)
    const each = crowd[load]!.hits ? 32 : 4
    return run && (await opsPerSecond(() => run(each), { quick, seconds: 0.7 })) / 1000
  },
}

const latency: Suite<Address> = {
  title: 'Redis: latency',
  method: 'The same, one call at a time. Auto-pipelining is off, since it only delays a lone call.',
  unit: 'µs',
  better: 'lower',
  contenders: Object.keys(withBare),
  loads: Object.keys(lone),
  setUp,
  async measure({ contender, load, context, quick }) {
    const run = await prepare(withBare[contender]!, context, lone[load]!)
    return run && 1e6 / (await opsPerSecond(() => run(50), { quick, seconds: 0.7 }))
  },
}

const roundTrips: Suite<Address> = {
  title: 'Redis: round trips',
  method: 'How often Redis reads from a socket for each call of a lone caller, by its own count.',
  unit: 'round trips',
  better: 'lower',
  contenders: Object.keys(contenders),
  loads: Object.keys(trips),
  rounds: 1,
  setUp,
  async measure({ contender, load, context }) {
    const run = await prepare(contenders[contender]!, context, trips[load]!)
    if (!run) return undefined
    const observer = new Redis(context)
    const socketReads = async (): Promise<number> =>
      Number(/total_reads_processed:(\d+)/.exec(await observer.info('stats'))![1])
    const before = await socketReads()
    const calls = await run(500)
    return Math.round((10 * ((await socketReads()) - before - 1)) / calls) / 10
  },
}

const invalidation: Suite<Address> = {
  title: 'Redis: invalidation',
  method:
    "From a delete on one cache until another's memory tier lets go of the key. The two share a " +
    'process, and so a clock, but no connection. The other peers have no bus.',
  unit: 'µs',
  better: 'lower',
  contenders: Object.keys(members),
  loads: Object.keys(percentiles),
  rounds: 1,
  setUp,
  async measure({ contender, load, context, quick }) {
    const times = await invalidationTimes(contender, context, quick ? 50 : 1000)
    return times[Math.floor(times.length * percentiles[load]!)]
  },
}

export default [throughput, latency, roundTrips, invalidation]
