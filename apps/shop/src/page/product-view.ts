import type { QueryState } from '@stowage/rxjs'
import { html, nothing, type TemplateResult } from 'lit-html'
import { keyed } from 'lit-html/directives/keyed.js'
import { combineLatest, map } from 'rxjs'
import type { Product } from '../contract'
import { artwork } from './artwork'
import { type Edit, editor, edits$, openEditor } from './editor'
import { badge, count, failure, money } from './labels'
import { product$ } from './queries'

function details(product: Product, refused: boolean): TemplateResult {
  return html`<h2>${product.name}</h2>
    <p class="description">${product.description}</p>
    <div class="facts">
      <p class="price">${money(product.price)}</p>
      <dl>
        <div>
          <dt>In stock</dt>
          <dd>${count(product.stock)}</dd>
        </div>
        <div>
          <dt>Sold</dt>
          <dd>${count(product.sold)}</dd>
        </div>
        <div>
          <dt>Rank</dt>
          <dd>${count(product.rank)}</dd>
        </div>
        <div>
          <dt>Rating</dt>
          <dd>${product.rating.toFixed(1)}</dd>
        </div>
      </dl>
      <button class="primary edit" @click=${() => openEditor(product)}>
        ${refused ? 'Resume edit' : 'Edit'}
      </button>
    </div>`
}

function view(state: QueryState<Product>, edits: ReadonlyMap<number, Edit>): TemplateResult {
  const product = state.data
  if (!product) {
    if (state.status === 'error') return html`<div class="hero empty">${failure(state)}</div>`
    return html`<div class="hero empty placeholder">${badge(state)}</div>`
  }
  const edit = edits.get(product.id)
  const refusal = html`<div class="notice" role="alert">
    <p><b>Not saved.</b> ${edit?.refusal}</p>
  </div>`
  return html`<div class="hero">
    ${artwork(product)}
    <div class="about">
      <p class="eyebrow">
        <span>${product.category} · No. ${product.id} · Version ${product.version}</span>
        ${badge(state)}
      </p>
      ${edit?.open ? keyed(product.id, editor(edit)) : details(product, !!edit)}
      ${edit?.refusal ? refusal : state.status === 'error' ? failure(state) : nothing}
    </div>
  </div>`
}

export const productView$ = combineLatest([product$, edits$]).pipe(
  map(([state, edits]) => view(state, edits)),
)
