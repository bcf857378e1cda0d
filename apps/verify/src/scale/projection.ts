import type { Delivery } from './fan-out'
import type { Cost, Costs } from './operations'

/** The calls a second that reach Redis from one process: 1,000 reads, 90% from memory, and 10 writes. */
const WORKLOAD: Partial<Record<keyof Costs, number>> = {
  'Redis hit': 90,
  miss: 10,
  set: 5,
  delete: 5,
}

/** What a fleet of that many processes would need each second, by multiplying the measured costs. */
export function project(
  processes: number,
  costs: Costs,
  single: Delivery,
  inBursts: Delivery,
): Record<string, number> {
  const sum = (of: (cost: Cost) => number): number =>
    Object.entries(WORKLOAD).reduce(
      (all, [name, rate]) => all + processes * rate * of(costs[name as keyof Costs]),
      0,
    )
  const total = (field: keyof Cost): number => sum((cost) => cost[field])
  const deliveries = total('notices') * processes
  return {
    commands: total('commands'),
    'commands on the clear token': total('clearToken'),
    'MB of commands and replies': (total('bytesSent') + total('bytesReceived')) / 1e6,
    'Redis cores for commands': total('redisMicros') / 1e6,
    // This takes the commands of one call to cost the same.
    'of those, on the clear token':
      sum((cost) => (cost.redisMicros * cost.clearToken) / cost.commands) / 1e6,
    'notices to each process': total('notices'),
    'notices delivered': deliveries,
    'MB of notices': (total('noticeBytes') * processes) / 1e6,
    'Redis cores for notices, in bursts': (deliveries * inBursts.redisMicros) / 1e6,
    'Redis cores for notices, singly': (deliveries * single.redisMicros) / 1e6,
    '% of a core in each process, in bursts': (total('notices') * inBursts.processMicros) / 1e4,
    '% of a core in each process, singly': (total('notices') * single.processMicros) / 1e4,
  }
}
