// The SQL. libsql blocks its thread while a query runs, so it has one of its own.

import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { parentPort, workerData } from 'node:worker_threads'
import { expose } from 'comlink'
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js'
import Sqlite from 'libsql'
import type { Category, Product, ProductChanges, ProductSummary, Sort } from '../contract'
import { seed } from './seed'

const path = workerData as string
const db = new Sqlite(path)
db.exec('PRAGMA busy_timeout = 20000')

// SQLite does not wait its turn for this one, and two shops may be starting at once.
for (let attempt = 1; ; attempt++) {
  try {
    db.exec('PRAGMA journal_mode = WAL')
    break
  } catch (error) {
    if (attempt === 100 || (error as { code?: string }).code !== 'SQLITE_BUSY') throw error
    await sleep(50)
  }
}

db.transaction(() => {
  if (db.prepare('SELECT 1 FROM sqlite_schema').all().length === 0) seed(db)
}).immediate()

const SUMMARY = `id, name, kind, category, cents / 100.0 AS price, stock,
  sum(quantity) AS sold, round(avg(stars), 1) AS rating`

// Ranking one product adds up every sale in the shop: this is the work that the cache saves.
const selectProduct = db.prepare(`
  SELECT *, 1 + (
    SELECT count(*) FROM (SELECT sum(quantity) AS units FROM sales GROUP BY product) WHERE units > sold
  ) AS rank
  FROM (
    SELECT ${SUMMARY}, description, version
    FROM products JOIN sales ON product = id WHERE id = ? GROUP BY id
  )`)

const selectListing = (order: string): Sqlite.Statement =>
  db.prepare(`
    SELECT ${SUMMARY} FROM products JOIN sales ON product = id
    WHERE category = ? GROUP BY id ORDER BY ${order}, id`)
const listings: Record<Sort, Sqlite.Statement> = {
  popular: selectListing('sold DESC'),
  price: selectListing('cents'),
  name: selectListing('name COLLATE NOCASE'),
}

const selectCategory = db.prepare('SELECT category FROM products WHERE id = ?')
const updateProduct = db.prepare(`
  UPDATE products SET name = coalesce(?, name), description = coalesce(?, description),
    category = coalesce(?, category), cents = coalesce(round(? * 100), cents),
    stock = coalesce(?, stock), version = version + 1
  WHERE id = ?`)

const queries = {
  /** Differs between any two databases: by a random id, and for copies of a file, by inode. */
  identity(): string {
    const [row] = db.prepare('SELECT id FROM catalogue').all() as [{ id: string }]
    const { ino } = statSync(path, { bigint: true })
    return createHash('sha256').update(`${row.id}:${ino}`).digest('hex').slice(0, 12)
  },

  product: (id: number): Product | undefined => selectProduct.all(id)[0] as Product | undefined,

  listing: (category: Category, sort: Sort): ProductSummary[] =>
    listings[sort].all(category) as ProductSummary[],

  update(
    id: number,
    { name, description, category, price, stock }: ProductChanges,
  ): { product: Product; formerCategory: Category } | undefined {
    const edit = db.transaction(() => {
      const [before] = selectCategory.all(id) as { category: Category }[]
      if (!before) return undefined
      updateProduct.run([name, description, category, price, stock, id].map((v) => v ?? null))
      return { product: queries.product(id)!, formerCategory: before.category }
    })
    return edit.immediate()
  },
}

export type Queries = typeof queries

expose(queries, nodeEndpoint(parentPort!))
