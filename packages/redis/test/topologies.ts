import { startCluster, startRedis, startSentinel } from '@stowage/test-servers'
import { connect } from './connect.mjs'

/** Each way to run Redis. `target` is what `connect` takes, here or in a child process. */
export const topologies = {
  async standalone() {
    const server = await startRedis()
    return {
      target: { options: { host: server.host, port: server.port } },
      servers: [server],
      stop: server.stop,
    }
  },
  async Sentinel() {
    const sentinel = await startSentinel()
    return { ...sentinel, target: { options: sentinel.options }, servers: [sentinel.servers[0]] }
  },
  async Cluster() {
    const cluster = await startCluster()
    return { ...cluster, target: { nodes: cluster.nodes } }
  },
}

/** A client that is ready, so that a slow start is not taken for a fault. */
export async function ready(target, variant?) {
  const client = connect(target, variant)
  await new Promise((resolve) => client.once('ready', resolve))
  return client
}

/** Every key on the given servers. */
export async function keysOn(servers, pattern = '*') {
  const lists = await Promise.all(servers.map((server) => server.command('KEYS', pattern)))
  return lists.flat().sort()
}

/**
 * As `keysOn`, less the record of a sweep that has finished. That expires when the sweeper has
 * rested, which takes twenty times as long as the sweep did.
 */
export async function keysAfterSweep(servers, pattern = '*') {
  const keys = []
  for (const server of servers) {
    for (const key of await server.command('KEYS', pattern)) {
      if (!key.endsWith(':m#sweep') || (await server.command('PTTL', key)) === -1) keys.push(key)
    }
  }
  return keys.sort()
}
