import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { createAdaptorServer } from '@hono/node-server'
import { runUntilStopped } from '../process-life'
import { createApp } from './app'
import { Database } from './database'
import { chooseDatabaseFile } from './database-file'
import { readSettings } from './settings'
import { openCache } from './shop-cache'

/** How long requests under way get to finish when the shop stops. */
const DRAIN_TIME = 2000

/** A path from dist/node, where this runs. */
const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

async function listen(server: Server, port: number): Promise<string> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw cause
    throw new Error(`shop: port ${port} is in use. Set PORT to another.`, { cause })
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close')
  setInterval(() => server.closeIdleConnections(), 50).unref()
  setTimeout(() => server.closeAllConnections(), DRAIN_TIME).unref()
  await closed
}

await runUntilStopped(async (stopping) => {
  const settings = readSettings(process.env)
  const file = chooseDatabaseFile(settings, beside('../../data'))
  const database = await Database.open(file)
  const { cache, close } = openCache(settings, database.identity)
  const { redisUrl } = settings
  const pageFolder = beside('../page')
  const app = createApp({ cache, database, usesRedis: !!redisUrl, pageFolder, stopping })
  const server = createAdaptorServer({ fetch: app.fetch }) as Server
  const url = await listen(server, settings.port)

  console.log(`
The shop is at ${url}

  Database  ${file}
  Cache     memory${redisUrl ? ` and Redis at ${new URL(redisUrl).host}` : ''}

Open it in a browser, or try:

  curl -i ${url}/api/products/1     # twice: X-Cache says miss, then hit
  curl -X PUT ${url}/api/products/1 -d '{"price": 99}'
  curl ${url}/api/categories/audio
  curl ${url}/api/stats
  curl ${url}/metrics
`)
  process.send?.({ url })

  if (!stopping.aborted) await once(stopping, 'abort')
  await drain(server)
  await close()
  await database.close()
})
