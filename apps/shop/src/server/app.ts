import type { Cache } from '@stowage/core'
import { streamInvalidations } from '@stowage/strategies/sse-server'
import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'
import { methodNotAllowed } from 'hono/method-not-allowed'
import { CATALOGUE_KEY, CATEGORIES, categoryTag, type Timeline } from '../contract'
import { Catalogue } from './catalogue'
import { catalogueRoutes } from './catalogue-routes'
import type { Database } from './database'
import { demoRoutes } from './demo-routes'
import { MAX_BODY_BYTES, quote } from './input'
import { metrics } from './metrics'
import { pageRoutes } from './page-routes'
import { sameOriginWrites } from './same-origin'
import { Sampler } from './sampler'

interface Parts {
  cache: Cache
  database: Database
  usesRedis: boolean
  pageFolder: string
  /** Aborts when the server is stopping, which ends the event streams. */
  stopping: AbortSignal
}

function answerError(error: Error, c: Context): Response {
  if (error instanceof HTTPException) return c.json({ error: error.message }, error.status)
  const { code } = error as { code?: string }
  if (code === 'UNAVAILABLE' || code === 'TIMEOUT') return c.json({ error: error.message }, 503)
  console.error(error)
  return c.json({ error: 'The shop failed. Its log has the cause.' }, 500)
}

/** Every route of the shop. */
export function createApp({ cache, database, usesRedis, pageFolder, stopping }: Parts): Hono {
  const sampler = new Sampler(cache)
  const catalogue = new Catalogue(cache, database)
  const app = new Hono()

  app.use(
    methodNotAllowed({
      app,
      onMethodNotAllowed(c, methods) {
        const Allow = methods.join(', ')
        return c.json({ error: `The method must be one of ${Allow}.` }, 405, { Allow })
      },
    }),
  )
  app.use(sameOriginWrites)
  const limit = bodyLimit({
    maxSize: MAX_BODY_BYTES,
    onError: (c) => c.json({ error: `The body must be at most ${MAX_BODY_BYTES} bytes.` }, 413),
  })
  app.use((c, next) => (c.req.method === 'GET' ? next() : limit(c, next)))

  app.route('/api', catalogueRoutes(catalogue, sampler.reads))
  app.route('/api/demo', demoRoutes(cache, database))
  app.get('/api/events', (c) => {
    // Hono answers HEAD by dropping the body, which would leave the stream listening.
    if (c.req.method === 'HEAD') return c.body(null)
    return streamInvalidations(cache, c.req.raw, {
      keys: (key) => CATALOGUE_KEY.test(String(key)),
      tags: CATEGORIES.map(categoryTag),
      signal: stopping,
    })
  })
  app.get('/api/stats', (c) => {
    const { identity, mode, queries } = database
    return c.json({ ...cache.stats(), database: { identity, mode, queries } })
  })
  app.get('/api/stats/timeline', (c) =>
    c.json({
      samples: sampler.samples,
      database: { identity: database.identity, mode: database.mode },
      redis: !usesRedis ? 'none' : cache.stats().linkUp ? 'up' : 'down',
    } satisfies Timeline),
  )
  app.get('/metrics', metrics(cache))
  app.route('/', pageRoutes(pageFolder, database.identity))

  app.notFound((c) => c.json({ error: `There is nothing at ${quote(c.req.path)}.` }, 404))
  return app.onError(answerError)
}
