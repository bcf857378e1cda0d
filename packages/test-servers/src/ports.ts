import { once } from 'node:events'
import { type AddressInfo, createServer, type Server } from 'node:net'

export const LOOPBACK = '127.0.0.1'

/** Where a server listens, in the shape that ioredis takes. */
export interface Address {
  readonly host: string
  readonly port: number
}

/** Binds `server` to a loopback port that the system chooses, and returns the port. */
export async function listen(server: Server): Promise<number> {
  await once(server.listen(0, LOOPBACK), 'listening')
  return (server.address() as AddressInfo).port
}

/** A loopback port on which nothing listens just now. */
export async function freePort(): Promise<number> {
  const server = createServer()
  const port = await listen(server)
  await once(server.close(), 'close')
  return port
}
