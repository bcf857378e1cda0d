import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { CATEGORIES, SORTS } from '../contract'
import type { Latencies } from '../latencies'
import type { Catalogue, Served } from './catalogue'
import { check, oneOf, quote, readChanges, readId } from './input'

const sorts = oneOf(SORTS)

function noSuchProduct(id: number): HTTPException {
  return new HTTPException(404, { message: `There is no product ${id}.` })
}

function serve(c: Context, { value, outcome }: Served<object | undefined>): Response {
  return c.json(value, 200, { 'Cache-Control': 'no-store', 'X-Cache': outcome })
}

/** The products and categories. How long each read takes goes into `latencies`. */
export function catalogueRoutes(catalogue: Catalogue, latencies: Latencies): Hono {
  async function timed<T>(read: () => Promise<T>): Promise<T> {
    const start = performance.now()
    try {
      return await read()
    } finally {
      latencies.record(performance.now() - start)
    }
  }

  return new Hono()
    .get('/products/:id', async (c) => {
      const id = readId(c.req.param('id'))
      const served = await timed(() => catalogue.product(id))
      if (!served.value) throw noSuchProduct(id)
      return serve(c, served)
    })
    .put('/products/:id', async (c) => {
      const id = readId(c.req.param('id'))
      const saved = await catalogue.update(id, await readChanges(c, id))
      if (!saved) throw noSuchProduct(id)
      if (saved.confirmed) return c.json(saved.product)
      const warning = 'Saved, but Redis did not confirm the invalidation. It is being retried.'
      return c.json({ ...saved.product, warning }, 202)
    })
    .get('/categories', (c) => c.json(CATEGORIES))
    .get('/categories/:name', async (c) => {
      const name = c.req.param('name')
      const category = CATEGORIES.find((known) => known === name)
      if (!category) {
        const message = `There is no category ${quote(name)}. There are ${CATEGORIES.join(', ')}.`
        throw new HTTPException(404, { message })
      }
      const sort = check('sort', sorts, c.req.query('sort') ?? 'popular')
      return serve(c, await timed(() => catalogue.listing(category, sort)))
    })
}
