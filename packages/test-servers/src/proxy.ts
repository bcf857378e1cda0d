import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'
import { type Address, listen, LOOPBACK } from './ports'

/** One connection through a {@link FaultProxy}. */
export interface ProxyLink {
  /** Whether the client has sent SUBSCRIBE on it. */
  readonly subscriber: boolean
  /** Closes both ends, losing what was held. */
  cut(): void
  /** Holds all bytes in one direction or both, and tells neither end. */
  blackHole(direction?: 'requests' | 'replies'): void
  /** Delivers what was held, and passes bytes again. */
  restore(): void
}

/** A TCP proxy on loopback whose connections can be made to fail. */
export interface FaultProxy extends Address {
  readonly url: string
  /** The open connections, oldest first. */
  readonly links: readonly ProxyLink[]
  /** Cuts every connection, and each new one until `restore`. */
  cut(): void
  /** Black-holes every connection, and each new one until `restore`. */
  blackHole(): void
  restore(): void
  stop(): Promise<void>
}

/** Passes bytes one way, or holds them. */
class Valve {
  #held: Buffer[] | undefined
  readonly #to: Socket

  constructor(from: Socket, to: Socket) {
    this.#to = to
    from.on('data', (chunk: Buffer) => (this.#held ? this.#held.push(chunk) : to.write(chunk)))
  }

  shut(): void {
    this.#held ??= []
  }

  open(): void {
    for (const chunk of this.#held ?? []) this.#to.write(chunk)
    this.#held = undefined
  }
}

function join(client: Socket, port: number, onClose: () => void): ProxyLink {
  const server = connect({ host: LOOPBACK, port, noDelay: true })
  const requests = new Valve(client, server)
  const replies = new Valve(server, client)
  const link = {
    subscriber: false,
    cut() {
      client.destroy()
      server.destroy()
      onClose()
    },
    blackHole(direction?: 'requests' | 'replies') {
      if (direction !== 'replies') requests.shut()
      if (direction !== 'requests') replies.shut()
    },
    restore() {
      requests.open()
      replies.open()
    },
  }
  client.on('data', (chunk: Buffer) => {
    link.subscriber ||= /\r\nsubscribe\r\n/i.test(chunk.toString('latin1'))
  })
  for (const socket of [client, server]) socket.on('error', link.cut).on('close', link.cut)
  return link
}

/** Starts a proxy in front of a loopback port. */
export async function startProxy(target: { readonly port: number }): Promise<FaultProxy> {
  const links = new Set<ProxyLink>()
  let state: 'cut' | 'blackHole' | 'restore' = 'restore'
  const enter = (next: typeof state): void => {
    state = next
    for (const link of links) link[state]()
  }
  const server = createServer({ noDelay: true }, (client) => {
    const link: ProxyLink = join(client, target.port, () => links.delete(link))
    links.add(link)
    link[state]()
  })
  const port = await listen(server)
  return {
    host: LOOPBACK,
    port,
    url: `redis://${LOOPBACK}:${port}`,
    get links() {
      return [...links]
    },
    cut: () => enter('cut'),
    blackHole: () => enter('blackHole'),
    restore: () => enter('restore'),
    async stop() {
      enter('cut')
      if (server.listening) await once(server.close(), 'close')
    },
  }
}
