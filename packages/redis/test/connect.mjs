import ioredis6 from 'ioredis'
import ioredis5 from 'ioredis5'

/** A client for a server that a test started. */
export function connect({ nodes, options }, { major = 6, cluster, ...extra } = {}) {
  const Redis = major === 5 ? ioredis5 : ioredis6
  const client = nodes
    ? new Redis.Cluster(nodes, { redisOptions: extra, ...cluster })
    : new Redis({ ...options, ...extra })
  // Faults are what the tests are about, and ioredis prints those that nobody listens for.
  return client.on('error', () => {})
}
