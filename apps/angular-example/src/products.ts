import { DestroyRef, inject, Injectable } from '@angular/core'
import { HttpClient } from '@angular/common/http'
import { mutate, query, type QueryState } from '@stowage/rxjs'
import { createCache } from '@stowage/strategies'
import { followInvalidations } from '@stowage/strategies/sse-client'
import type { Observable } from 'rxjs'

export interface Product {
  name: string
  stock: number
}

@Injectable({ providedIn: 'root' })
export class Products {
  private readonly http = inject(HttpClient)
  private readonly cache = createCache({ ttl: '1m', grace: '1h' })

  constructor() {
    inject(DestroyRef).onDestroy(followInvalidations(this.cache, '/api/events'))
  }

  /** The product now and after every edit, wherever it is made. All subscribers share one load. */
  watch(id: number): Observable<QueryState<Product>> {
    return query(this.cache, `product:${id}`, () => this.http.get<Product>(`/api/products/${id}`))
  }

  /** Shows the new name at once, and takes it back if the server refuses. */
  async rename(id: number, name: string): Promise<void> {
    const write = (): Observable<unknown> => this.http.put(`/api/products/${id}`, { name })
    await mutate(this.cache, `product:${id}`, write, {
      optimistic: (product: Product) => ({ ...product, name }),
    })
  }
}
