import { install } from '@sinonjs/fake-timers'
import { createCache } from '@stowage/strategies'
import { emptyHistory, type History } from '../checker/history'
import { journalOf } from '../journal'
import { Recorder } from '../recorder'
import { DEADLINE, Link, Network } from './network'
import { type FaultStep, LONGEST_DELAY, type Scenario, SPACE } from './scenario'

const PATIENCE = 30_000

/** Plays a scenario on real caches under a simulated clock, and returns what happened. */
export async function runScenario(scenario: Scenario): Promise<History> {
  const { layout, ttl, grace, refreshAhead, retryDelay } = scenario
  const copies = layout === 'both tiers'
  const history = emptyHistory({
    ttl,
    grace,
    refreshAhead,
    busLatency: copies ? LONGEST_DELAY + 1 : 0,
    staleness: copies ? 3000 : 0,
    deadline: DEADLINE,
    patience: PATIENCE,
    slack: 1,
  })
  const clock = install({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  try {
    // A fraction of a millisecond keeps the order of what happens within one.
    let readings = 0
    const now = (): number => clock.now + ++readings / 2 ** 20
    const network = new Network(scenario.weather)
    const nodes = Array.from(
      { length: layout === 'memory only' ? 1 : scenario.nodes },
      (_, node) => {
        const link = layout === 'memory only' ? undefined : new Link(network)
        const memory = layout === 'shared only' ? false : {}
        const cache = createCache<string>({
          memory,
          shared: link,
          ttl,
          grace,
          refreshAhead,
          retryDelay,
        })
        return {
          node,
          link,
          cache,
          recorder: new Recorder(cache, { node, space: SPACE, journal: journalOf(history), now }),
        }
      },
    )

    const disturb = (
      { node, link }: (typeof nodes)[number],
      { op, lasts, unnoticedFor }: FaultStep,
    ): void => {
      if (!link) return
      const start = now()
      if (op === 'evict') {
        history.faults.push({ kind: 'loss', start, end: start })
        return network.evict()
      }
      history.faults.push({ kind: op, node, start, end: start + lasts })
      link.disturb(op === 'outage', lasts, unnoticedFor)
    }

    for (const { after, node, step } of scenario.steps) {
      if (after) await clock.tickAsync(after)
      const actor = nodes[node % nodes.length]!
      if ('lasts' in step) disturb(actor, step)
      else void actor.recorder.perform(step)
    }
    await clock.tickAsync(PATIENCE)

    if (network.leases.size) history.leaks.push(`${network.leases.size} leases were never ended`)
    for (const { node, cache } of nodes) {
      const { inFlight } = cache.stats()
      if (inFlight) history.leaks.push(`node ${node} has ${inFlight} loads in flight`)
      await cache.close()
    }
    if (clock.countTimers()) history.leaks.push(`${clock.countTimers()} timers outlive the caches`)
    return history
  } finally {
    clock.uninstall()
  }
}
