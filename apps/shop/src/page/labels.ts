import type { QueryState } from '@stowage/rxjs'
import { html, type TemplateResult } from 'lit-html'
import { messageOf } from './api'
import { reload$ } from './queries'

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

export const money = (amount: number): string => euros.format(amount)
export const count = (amount: number): string => amount.toLocaleString('en')

function describe(state: QueryState<unknown>): [tone: string, label: string] {
  if (state.optimistic) return ['busy', 'Saving']
  if (state.fetching) return ['busy', state.data === undefined ? 'Loading' : 'Refreshing']
  if (state.status === 'error') return ['bad', 'Failed']
  if (state.status === 'pending') return ['busy', 'Loading']
  return state.stale ? ['warn', 'Stale'] : ['good', 'Fresh']
}

/** Says in a word what state a query is in. */
export function badge(state: QueryState<unknown>): TemplateResult {
  const [tone, label] = describe(state)
  return html`<span class="badge ${tone}">${label}</span>`
}

/** Says why a query failed, with a way to try again. */
export function failure({ error, data }: QueryState<unknown>): TemplateResult {
  return html`<div class="notice" role="alert">
    <p>${messageOf(error)} ${data === undefined ? '' : 'This is the last copy received.'}</p>
    <button @click=${() => reload$.next()}>Try again</button>
  </div>`
}
