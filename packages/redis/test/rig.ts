import { createCache } from '@stowage/strategies'
import { startProxy, startRedis } from '@stowage/test-servers'
import { onTestFinished } from 'vitest'
import { RedisStore } from '../src'
import { connect } from './connect.mjs'
import { eventually } from './eventually'
import { ready } from './topologies'

/** So that a busy machine is not taken for a fault. A test of a deadline sets its own. */
export const PATIENT = { timeout: '50s', linkTimeout: '100s', leaseTtl: '50s' }

export const targetOf = ({ host, port }) => ({ options: { host, port } })

/** Each of these lasts until the end of the test. */
export async function ownServer(config?) {
  const server = await startRedis(config)
  onTestFinished(server.stop)
  return server
}

export async function ownProxy(server) {
  const proxy = await startProxy(server)
  onTestFinished(proxy.stop)
  return proxy
}

/** A cache on a client of its own, with what it reports. `broken` does not wait for a working link. */
export async function openCache(
  where,
  { store = {}, client: variant = {}, broken = false, ...options } = {},
) {
  const target = 'port' in where ? targetOf(where) : where
  const client = broken ? connect(target, variant) : await ready(target, variant)
  const shared = new RedisStore({ client, ...PATIENT, ...store })
  const errors = []
  const events = []
  const cache = createCache({
    shared,
    ttl: '1h',
    onError: (error) => errors.push(error),
    ...options,
  })
  cache.on('link', ({ up }) => events.push(up ? 'up' : 'down'))
  cache.on('breaker', ({ state }) => events.push(state))
  onTestFinished(async () => {
    client.disconnect()
    await cache.close()
  })
  if (!broken) {
    // A test's own short deadline may pass while the subscriber connects.
    await eventually(async () => {
      errors.length = 0
      await cache.get('connected')
      return { errors, linkUp: cache.stats().linkUp }
    }).toEqual({ errors: [], linkUp: true })
    events.length = 0
  }
  return { cache, client, shared, errors, events }
}

/** A load that has begun, and that the test finishes. */
export async function beginLoad(cache, key, options?) {
  let finish, fail
  const loader = () => new Promise((resolve, reject) => ((finish = resolve), (fail = reject)))
  const read = cache.getOrLoad(key, loader, options)
  await eventually(() => finish).toBeDefined()
  return { finish: (value) => (finish(value), read), fail: (error) => (fail(error), read) }
}

/** How often the servers have run each command. */
export async function commandCounts(...servers) {
  const counts = {}
  for (const server of servers) {
    const stats = await server.command('INFO', 'commandstats')
    for (const [, name, calls] of stats.matchAll(/cmdstat_(\S+):calls=(\d+)/g)) {
      counts[name] = (counts[name] ?? 0) + Number(calls)
    }
  }
  return counts
}
