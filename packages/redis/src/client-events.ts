import type { EventEmitter } from 'node:events'

interface Relay {
  readonly reactions: Set<() => void>
  readonly listener: () => void
}

// One listener per client and event, however many stores use it: Node warns on the console past ten.
const relays = new WeakMap<EventEmitter, Map<string, Relay>>()

/** Calls `reaction` on each `event` of the user's client, until the returned function is called. */
export function onClientEvent(
  client: EventEmitter,
  event: string,
  reaction: () => void,
): () => void {
  const byEvent = relays.get(client) ?? new Map<string, Relay>()
  relays.set(client, byEvent)
  let relay = byEvent.get(event)
  if (!relay) {
    const reactions = new Set<() => void>()
    relay = { reactions, listener: () => [...reactions].forEach((react) => react()) }
    byEvent.set(event, relay)
    client.on(event, relay.listener)
  }
  const { reactions, listener } = relay
  reactions.add(reaction)
  return () => {
    if (!reactions.delete(reaction) || reactions.size) return
    byEvent.delete(event)
    client.off(event, listener)
  }
}
