import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { PRODUCT_COUNT } from '../src/contract'
import { type ShopProcess, startShop } from '../src/fleet/shop-process'
import { call, edit, patiently, read, stats, switchDatabase } from './shop-client'

let shop: ShopProcess
beforeAll(async () => void (shop = await startShop({ SHOP_TTL: '1h' })))
afterEach(() => switchDatabase(shop, 'on'))
afterAll(() => shop.stop())

const list = (path: string) => call(shop, 'GET', `/api/categories/${path}`)
const ids = (listing) => listing.body.products.map((product) => product.id)

describe('reading', () => {
  it('runs one query for any number of reads of a product', async () => {
    const before = await stats(shop)
    const answers = await Promise.all(Array.from({ length: 20 }, () => read(shop, 1)))
    expect(answers[0].body).toMatchObject({ id: 1, name: 'Alder headphones', rank: 1, version: 1 })
    expect(answers.filter((answer) => answer.cache === 'miss')).toHaveLength(1)
    expect(await read(shop, 1)).toEqual({ status: 200, cache: 'hit', body: answers[0].body })
    expect((await stats(shop)).database.queries).toBe(before.database.queries + 1)
  })

  it('has every id from 1 to the last, each in one category', async () => {
    const { body: names } = await call(shop, 'GET', '/api/categories')
    const all = (await Promise.all(names.map(list))).flatMap(ids).sort((a, b) => a - b)
    expect(all).toEqual(Array.from({ length: PRODUCT_COUNT }, (_, index) => index + 1))
    expect((await read(shop, PRODUCT_COUNT + 1)).status).toBe(404)
  })

  it('sorts a listing as asked', async () => {
    const prices = (await list('garden?sort=price')).body.products.map((each) => each.price)
    expect(prices).toEqual(prices.toSorted((a, b) => a - b))
  })

  it('serves metrics and a timeline', async () => {
    await read(shop, 2)
    await read(shop, 2)
    const metrics = await (await fetch(`${shop.url}/metrics`)).text()
    const hits = /^stowage_cache_hits_total\{.*tier="memory".*\} (\d+)$/m.exec(metrics)
    expect(Number(hits?.[1])).toBe((await stats(shop)).memoryHits)
    const timeline = async () => (await call(shop, 'GET', '/api/stats/timeline')).body.samples
    await expect.poll(timeline, patiently).toSatisfy((all) => all.some((s) => s.hits && s.p99 > 0))
  })
})

describe('editing', () => {
  it('takes the changed fields, and shows them in the product and every listing', async () => {
    const [before] = await Promise.all([read(shop, 3), list('audio'), list('audio?sort=name')])
    await list('kitchen')
    const saved = await edit(shop, 3, { price: 19.99 })
    expect(saved.body).toEqual({ ...before.body, price: 19.99, version: 2 })
    expect((await read(shop, 3)).body).toEqual(saved.body)
    for (const path of ['audio', 'audio?sort=name']) {
      expect((await list(path)).body.products.find(({ id }) => id === 3).price).toBe(19.99)
    }
    expect((await list('kitchen')).cache).toBe('hit')
  })

  it('takes a whole product as GET gave it', async () => {
    const { body } = await read(shop, 4)
    const name = `Robert'); DROP TABLE products; -- 🎤 <b>`
    const saved = await edit(shop, 4, { ...body, name, stock: 0, description: '', sold: -1 })
    expect(saved.body).toEqual({ ...body, name, stock: 0, description: '', version: 2 })
  })

  it('moves a product between listings', async () => {
    await Promise.all([list('audio'), list('travel')])
    await edit(shop, 5, { category: 'travel' })
    expect(ids(await list('audio'))).not.toContain(5)
    expect(ids(await list('travel'))).toContain(5)
  })

  it('ends with the last of many overlapping edits and reads', async () => {
    const edits = Array.from(
      { length: 10 },
      (_, stock) => (read(shop, 6), edit(shop, 6, { stock })),
    )
    const last = (await Promise.all(edits)).find(({ body }) => body.version === 11)
    expect((await read(shop, 6)).body).toEqual(last.body)
  })
})

describe('bad input', () => {
  it.each(['0', '-1', '1.5', '01', '1e3', 'abc', '%00', '%E0%A4', '9'.repeat(400)])(
    'refuses an id such as %.20s',
    async (id) => {
      for (const [method, body] of [['GET'], ['PUT', { stock: 1 }]] as const) {
        const answer = await call(shop, method, `/api/products/${id}`, body)
        expect(answer.status).toBe(400)
        expect(answer.body.error).toMatch(/^id must be a whole number from 1.{0,110}$/)
      }
    },
  )

  it.each([
    ['{', 400, /must be JSON/],
    [new Uint8Array([0x7b, 0xff]), 400, /UTF-8/],
    ['', 400, /at least one of name/],
    [null, 400, /must be a JSON object, got null/],
    [[], 400, /must be a JSON object, got an array/],
    [{ sold: 3 }, 400, /at least one of name/],
    [{ nmae: 'x', stock: 1 }, 400, /Unknown field "nmae"/],
    ['{"__proto__": {"stock": 1}}', 400, /__proto__|at least one/],
    [{ id: 8, stock: 1 }, 400, /id must be 7/],
    [{ name: ' ' }, 400, /name must be text of 1 to 120/],
    [{ name: 'x'.repeat(121) }, 400, /name must be text of 1 to 120/],
    [{ name: 'a\0b' }, 400, /control characters/],
    [{ name: '\ud800' }, 400, /well-formed/],
    [{ name: 'Fine', price: 0 }, 400, /price must be a number from 0.01 to 1000000, got 0/],
    [{ price: '12' }, 400, /price must be a number .* got "12"/],
    ['{"price": 1e999}', 400, /got Infinity/],
    [{ stock: 1.5 }, 400, /stock must be a whole number/],
    [{ category: 'toys' }, 400, /category must be one of audio/],
    [{ description: 'x'.repeat(20_000) }, 413, /at most 16384 bytes/],
  ])('refuses a bad body and changes nothing (%#)', async (body, status, error) => {
    expect(await edit(shop, 7, body)).toMatchObject({
      status,
      body: { error: expect.stringMatching(error) },
    })
    expect((await read(shop, 7)).body.version).toBe(1)
  })

  it('refuses an oversize body that does not state its length', async () => {
    const body = new Blob([' '.repeat(20_000)]).stream()
    const init = { method: 'PUT', body, duplex: 'half' }
    expect((await fetch(`${shop.url}/api/products/7`, init)).status).toBe(413)
  })

  it.each([
    ['PUT', '/api/products/99999', { stock: 1 }, 404, /no product 99999/],
    ['GET', '/api/categories/toys', undefined, 404, /There are audio/],
    ['GET', '/api/categories/audio?sort=size', undefined, 400, /sort must be one of/],
    ['DELETE', '/api/products/1', undefined, 405, /GET/],
    ['GET', '/nowhere', undefined, 404, /nothing at/],
    ['PUT', '/api/demo/database', {}, 400, /mode is required/],
    ['POST', '/api/demo/stampede', { readers: 1e6 }, 400, /from 1 to 500/],
    ['POST', '/api/demo/expire', { keys: ['other'] }, 400, /must be a key/],
  ])('explains %s %s', async (method, path, body, status, error) => {
    const answer = await call(shop, method, path, body)
    expect([answer.status, answer.body.error]).toEqual([status, expect.stringMatching(error)])
  })

  it.each([
    ['PUT', '/api/products/7', { stock: 1 }],
    ['PUT', '/api/demo/database', { mode: 'off' }],
    ['POST', '/api/demo/stampede', {}],
    ['POST', '/api/demo/expire', { keys: [] }],
  ])('refuses %s %s from another site', async (method, path, body) => {
    const foreign = [
      { Origin: 'http://127.0.0.1' },
      { Origin: 'null' },
      { 'Sec-Fetch-Site': 'cross-site' },
    ]
    for (const headers of foreign) {
      expect((await call(shop, method, path, body, headers)).status).toBe(403)
    }
  })
})

describe('the experiments', () => {
  it('meets a stampede with one query', async () => {
    const { body } = await call(shop, 'POST', '/api/demo/stampede', { readers: 20 })
    expect(body).toMatchObject({ cached: { queries: 1 }, uncached: { queries: 20 } })
  })

  it('serves fresh and then stale entries with the database off, and refuses the rest', async () => {
    const { body } = await read(shop, 10)
    await switchDatabase(shop, 'off')
    expect(await read(shop, 10)).toEqual({ status: 200, cache: 'hit', body })
    await call(shop, 'POST', '/api/demo/expire', { keys: ['product:10'] })
    expect(await read(shop, 10)).toEqual({ status: 200, cache: 'stale', body })
    expect((await read(shop, 11)).status).toBe(503)
    expect((await edit(shop, 10, { stock: 1 })).status).toBe(503)
    await switchDatabase(shop, 'on')
    expect(await read(shop, 10)).toEqual({ status: 200, cache: 'miss', body })
  })
})
