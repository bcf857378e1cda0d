import type { QueryState } from '@stowage/rxjs'
import { html, nothing, type TemplateResult } from 'lit-html'
import { repeat } from 'lit-html/directives/repeat.js'
import { combineLatest, map } from 'rxjs'
import { CATEGORIES, type Listing, type ProductSummary, type Sort, SORTS } from '../contract'
import { artwork } from './artwork'
import { badge, failure, money } from './labels'
import { listing$ } from './queries'
import { follow, href, navigate, type Route, route$ } from './route'

const PAGE_SIZE = 12
const SORT_LABELS: Record<Sort, string> = {
  popular: 'Best selling',
  price: 'Cheapest',
  name: 'A to Z',
}

const showProduct = (): void => document.getElementById('product')!.focus()

function card(product: ProductSummary, route: Route): TemplateResult {
  const target = { product: product.id }
  return html`<li>
    <a
      class="card"
      href=${href(target)}
      aria-current=${product.id === route.product ? 'true' : nothing}
      @click=${follow(target, showProduct)}
    >
      ${artwork(product)}
      <span class="name">${product.name}</span>
      <span class="line">
        <span class="price">${money(product.price)}</span>
        <span>${product.stock ? `★ ${product.rating.toFixed(1)}` : 'Sold out'}</span>
      </span>
    </a>
  </li>`
}

function shelf(products: ProductSummary[], route: Route): TemplateResult {
  const pages = Math.max(1, Math.ceil(products.length / PAGE_SIZE))
  const page = Math.min(route.page, pages)
  const shown = products.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
  // aria-disabled, because `disabled` would take the focus away on reaching the last page.
  const turn = (label: string, to: number): TemplateResult => {
    const exists = to >= 1 && to <= pages
    const go = (): unknown => exists && navigate({ page: to })
    return html`<button aria-disabled=${!exists} @click=${go}>${label}</button>`
  }
  return html`<ul class="shelf">
      ${repeat(
        shown,
        (product) => product.id,
        (product) => card(product, route),
      )}
    </ul>
    <nav class="pager" aria-label="Pages">
      ${turn('Previous', page - 1)}
      <span>Page ${page} of ${pages}</span>
      ${turn('Next', page + 1)}
    </nav>`
}

const placeholders = html`<ul class="shelf" aria-hidden="true">
  ${Array.from({ length: PAGE_SIZE }, () => html`<li class="card placeholder"></li>`)}
</ul>`

function view(route: Route, state: QueryState<Listing>): TemplateResult {
  const sortBy = (event: Event): void =>
    navigate({ sort: (event.target as HTMLSelectElement).value as Sort, page: 1 })
  return html`<div class="toolbar">
      <nav aria-label="Categories">
        ${CATEGORIES.map(
          (category) =>
            html`<a
              href=${href({ category, page: 1 })}
              aria-current=${category === route.category ? 'page' : nothing}
              @click=${follow({ category, page: 1 })}
              >${category}</a
            >`,
        )}
      </nav>
      <div class="order">
        ${badge(state)}
        <select aria-label="Order" @change=${sortBy}>
          ${SORTS.map(
            (sort) =>
              html`<option value=${sort} .selected=${sort === route.sort}>
                ${SORT_LABELS[sort]}
              </option>`,
          )}
        </select>
      </div>
    </div>
    ${state.status === 'error' ? failure(state) : nothing}
    ${state.data ? shelf(state.data.products, route) : state.status === 'pending' ? placeholders : nothing}`
}

export const listingView$ = combineLatest([route$, listing$]).pipe(
  map(([route, state]) => view(route, state)),
)
