import type { Cache, LoadOptions } from '@stowage/core'
import {
  type Category,
  categoryTag,
  type Listing,
  listingKey,
  type Product,
  type ProductChanges,
  productKey,
  type Sort,
} from '../contract'
import type { Database } from './database'

/** `'miss'`: this read ran the query. `'hit'`: it was spared that. `'stale'`: the query failed. */
export interface Served<T> {
  value: T
  outcome: 'hit' | 'miss' | 'stale'
}

/** Reads through the cache, and writes to the database and then invalidates. */
export class Catalogue {
  /** Invalidations that Redis has yet to confirm, at most one per product and per category. */
  private readonly unconfirmed = new Set<string>()

  constructor(
    private readonly cache: Cache,
    private readonly database: Database,
  ) {}

  product(id: number): Promise<Served<Product | undefined>> {
    return this.read(productKey(id), () => this.database.run((db) => db.product(id)), {
      notFoundTtl: '5s',
    })
  }

  listing(category: Category, sort: Sort): Promise<Served<Listing>> {
    const load = async (): Promise<Listing> => ({
      category,
      products: await this.database.run((db) => db.listing(category, sort)),
    })
    return this.read(listingKey(category, sort), load, { tags: [categoryTag(category)] })
  }

  /** Saves `changes`. `confirmed` is false if other shops may not have heard of them yet. */
  async update(
    id: number,
    changes: ProductChanges,
  ): Promise<{ product: Product; confirmed: boolean } | undefined> {
    const saved = await this.database.run((db) => db.update(id, changes))
    if (!saved) return undefined

    // Deleted, not set: two edits could reach the database in one order and the cache in the other.
    const key = productKey(id)
    const tags = [...new Set([saved.formerCategory, saved.product.category])].map(categoryTag)
    const results = await Promise.all([
      this.invalidate(key, () => this.cache.delete(key)),
      ...tags.map((tag) => this.invalidate(tag, () => this.cache.deleteByTag(tag))),
    ])
    return { product: saved.product, confirmed: results.every(Boolean) }
  }

  private async read<T>(
    key: string,
    query: () => Promise<T>,
    options: LoadOptions<T>,
  ): Promise<Served<T>> {
    let outcome: Served<T>['outcome'] | undefined
    const load = async (): Promise<T> => {
      outcome = 'stale'
      const value = await query()
      outcome = 'miss'
      return value
    }
    const value = await this.cache.getOrLoad(key, load, options)
    if (outcome) return { value, outcome }
    // Memory may still hold a stale entry when the shared tier has answered with a fresh one.
    const held = this.cache.peekEntry(key)
    return { value, outcome: held?.stale && held.value === value ? 'stale' : 'hit' }
  }

  /** The edit is saved by now, so a failed invalidation is repeated until Redis confirms it. */
  private async invalidate(name: string, write: () => Promise<void>): Promise<boolean> {
    try {
      await write()
      return true
    } catch {
      if (!this.unconfirmed.has(name)) {
        this.unconfirmed.add(name)
        setTimeout(() => {
          this.unconfirmed.delete(name)
          void this.invalidate(name, write)
        }, 1000).unref()
      }
      return false
    }
  }
}
