import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'

const HEADERS = {
  'Cache-Control': 'no-cache',
  'Content-Security-Policy': "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
}

/** The page built into `folder`. It is told the database's identity, to name its own storage by. */
export function pageRoutes(folder: string, identity: string): Hono {
  const page = readFileSync(join(folder, 'index.html'), 'utf8').replace('{database}', identity)
  return new Hono()
    .get('/', (c) => c.html(page, 200, HEADERS))
    .get('/assets/*', serveStatic({ root: folder }))
}
