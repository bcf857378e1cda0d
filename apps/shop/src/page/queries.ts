import { mutate, query, type QueryOptions } from '@stowage/rxjs'
import { distinctUntilChanged, map, Subject, switchMap } from 'rxjs'
import {
  categoryTag,
  type Listing,
  listingKey,
  type Product,
  type ProductChanges,
  productKey,
} from '../contract'
import { api, type Fetched, send } from './api'
import { cache } from './browser-cache'
import { route$ } from './route'

/** Reloads what is on screen. */
export const reload$ = new Subject<void>()

const options: QueryOptions<Fetched<object>> = {
  // What the server holds to be stale is stale here too.
  ttl: ({ fallback }) => (fallback ? 0 : '10m'),
  // Stored data shows at once, but may have missed invalidations while no tab was listening.
  reloadOnSubscribe: 'always',
  reloadOn: reload$,
}

export const product$ = route$.pipe(
  map((route) => route.product),
  distinctUntilChanged(),
  switchMap((id) =>
    query<Fetched<Product>>(
      cache,
      productKey(id),
      (_, { signal }) => api<Product>(`products/${id}`, { signal }),
      options,
    ),
  ),
)

export const listing$ = route$.pipe(
  distinctUntilChanged((a, b) => a.category === b.category && a.sort === b.sort),
  switchMap(({ category, sort }) =>
    query<Fetched<Listing>>(
      cache,
      listingKey(category, sort),
      (_, { signal }) => api<Listing>(`categories/${category}?sort=${sort}`, { signal }),
      { ...options, tags: [categoryTag(category)] },
    ),
  ),
)

/** Shows `changes` at once, in the product and in the listing. Both roll back if the shop refuses. */
export async function saveProduct(id: number, changes: ProductChanges): Promise<void> {
  const { category, sort } = route$.value
  const saveOne = (): Promise<unknown> =>
    mutate(cache, productKey(id), () => send('PUT', `products/${id}`, changes), {
      optimistic: (product: Product) => ({ ...product, ...changes }),
    })
  await mutate(cache, listingKey(category, sort), saveOne, {
    optimistic: (listing: Listing) => ({
      ...listing,
      products: listing.products.map((each) => (each.id === id ? { ...each, ...changes } : each)),
    }),
  })
}
