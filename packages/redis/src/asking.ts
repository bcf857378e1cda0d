import type { Cluster, Redis } from 'ioredis'
import { onClientEvent } from './client-events'
import { ignore } from './failures'

const guarded = new WeakSet<Redis>()

function guard(node: Redis): void {
  if (guarded.has(node)) return
  guarded.add(node)
  const asking = node.asking.bind(node)
  node.asking = (...args) => {
    const reply = asking(...args)
    reply.catch(ignore)
    return reply
  }
}

/**
 * To follow a key whose slot is moving, ioredis sends ASKING and drops its promise. If that connection
 * then closes, the rejection is unhandled and ends the process. This handles it, on the nodes that the
 * Cluster has and those that it gains until the returned function is called.
 */
export function guardAsking(cluster: Cluster): () => void {
  const guardAll = (): void => cluster.nodes().forEach(guard)
  guardAll()
  return onClientEvent(cluster, '+node', guardAll)
}
