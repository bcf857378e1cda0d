// What the server and its page agree on: the shapes of responses, and the names of keys and tags.

export const CATEGORIES = [
  'audio',
  'outdoors',
  'kitchen',
  'furniture',
  'garden',
  'office',
  'travel',
  'workshop',
] as const
export type Category = (typeof CATEGORIES)[number]

/** Ids run from 1 to this. */
export const PRODUCT_COUNT = 1152

/** Draws an id as shoppers would: the chance of id n falls off as 1/n. */
export const randomProductId = (): number => Math.floor((PRODUCT_COUNT + 1) ** Math.random())

export const SORTS = ['popular', 'price', 'name'] as const
export type Sort = (typeof SORTS)[number]

/** A product as a category lists it. */
export interface ProductSummary {
  id: number
  name: string
  kind: string
  category: Category
  price: number
  stock: number
  sold: number
  rating: number
}

export interface Product extends ProductSummary {
  description: string
  /** Its place in the whole shop by units sold, from 1. */
  rank: number
  /** Goes up by one with each edit. */
  version: number
}

export type ProductChanges = Partial<
  Pick<Product, 'name' | 'description' | 'category' | 'price' | 'stock'>
>

export interface Listing {
  category: Category
  products: ProductSummary[]
}

export const DATABASE_MODES = ['on', 'slow', 'off'] as const
export type DatabaseMode = (typeof DATABASE_MODES)[number]

/** One second of a server's work. Latencies are in milliseconds, and null if nothing was read. */
export interface Sample {
  hits: number
  misses: number
  loads: number
  p50: number | null
  p99: number | null
}

export interface Timeline {
  samples: Sample[]
  database: { identity: string; mode: DatabaseMode }
  redis: 'none' | 'up' | 'down'
}

export interface StampedeResult {
  readers: number
  cached: { queries: number; milliseconds: number }
  uncached: { queries: number; milliseconds: number }
}

export const productKey = (id: number): string => `product:${id}`
export const listingKey = (category: Category, sort: Sort): string => `listing:${category}:${sort}`
export const categoryTag = (category: Category): string => `category:${category}`

/** Matches what `productKey` and `listingKey` return. */
export const CATALOGUE_KEY = /^(product:\d{1,15}|listing:[a-z]{1,20}:[a-z]{1,20})$/
