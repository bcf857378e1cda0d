import type { Cache, Strategy } from '@stowage/core'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import * as v from 'valibot'
import { CATALOGUE_KEY, DATABASE_MODES, type StampedeResult } from '../contract'
import type { Database } from './database'
import { oneOf, readBody, wholeNumber } from './input'

const KEY = 'a key such as product:1 or listing:audio:popular'
const KEYS = 'a list of at most 20 keys'

const databaseBody = v.strictObject({ mode: oneOf(DATABASE_MODES) })
const stampedeBody = v.strictObject({ readers: v.optional(wholeNumber(1, 500), 100) })
const expireBody = v.strictObject({
  keys: v.pipe(
    v.array(v.pipe(v.string(KEY), v.regex(CATALOGUE_KEY, KEY)), KEYS),
    v.maxLength(20, KEYS),
  ),
})

/** The experiments that the page's buttons run. */
export function demoRoutes(cache: Cache, database: Database): Hono {
  let stampeding = false

  /** Sends `readers` after one cold key at once. */
  async function stampede(readers: number, strategy: Strategy): Promise<StampedeResult['cached']> {
    const key = `stampede:${crypto.randomUUID()}`
    let queries = 0
    const load = (): Promise<unknown> => (queries++, database.run((db) => db.product(1)))
    const read = (): Promise<unknown> => cache.getOrLoad(key, load, { strategy, grace: 0 })
    const start = performance.now()
    await Promise.all(Array.from({ length: readers }, read))
    return { queries, milliseconds: Math.round(performance.now() - start) }
  }

  return new Hono()
    .put('/database', async (c) => {
      database.mode = (await readBody(c, databaseBody)).mode
      return c.json({ mode: database.mode })
    })
    .post('/expire', async (c) => {
      const { keys } = await readBody(c, expireBody)
      await Promise.all(keys.map((key) => cache.expire(key)))
      return c.json({ keys })
    })
    .post('/stampede', async (c) => {
      const { readers } = await readBody(c, stampedeBody)
      if (stampeding) throw new HTTPException(409, { message: 'A stampede is under way.' })
      stampeding = true
      try {
        const cached = await stampede(readers, 'cache-first')
        const uncached = await stampede(readers, 'fetch-only')
        return c.json({ readers, cached, uncached } satisfies StampedeResult)
      } finally {
        stampeding = false
      }
    })
}
