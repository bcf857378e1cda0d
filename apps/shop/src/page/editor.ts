import { html, type TemplateResult } from 'lit-html'
import { guard } from 'lit-html/directives/guard.js'
import { BehaviorSubject } from 'rxjs'
import type { Product } from '../contract'
import { messageOf } from './api'
import { saveProduct } from './queries'

type Draft = Pick<Product, 'name' | 'description' | 'price' | 'stock'>

/** An edit that is being typed, or that the shop refused. */
export interface Edit {
  /** The product as the edit found it. Only what differs is sent, so others' edits survive. */
  base: Product
  draft: Draft
  open: boolean
  refusal?: string
}

/** The edits by product id. Each is kept until it is saved or cancelled. */
export const edits$ = new BehaviorSubject<ReadonlyMap<number, Edit>>(new Map())

function setEdit(id: number, edit: Edit | undefined, focus?: string): void {
  const edits = new Map(edits$.value)
  if (edit) edits.set(id, edit)
  else edits.delete(id)
  edits$.next(edits)
  if (focus) document.querySelector<HTMLElement>(`#product ${focus}`)?.focus()
}

/** Opens the form, with the refused edit in it if there is one. */
export function openEditor(product: Product): void {
  const { base = product, draft = product } = edits$.value.get(product.id) ?? {}
  setEdit(product.id, { base, draft, open: true }, '[name=name]')
}

function readDraft(form: HTMLFormElement): Draft {
  const data = new FormData(form)
  return {
    name: data.get('name') as string,
    description: data.get('description') as string,
    price: Number(data.get('price')),
    stock: Number(data.get('stock')),
  }
}

async function save(base: Product, draft: Draft): Promise<void> {
  setEdit(base.id, undefined, '.edit')
  const changed = Object.entries(draft).filter(
    ([name, value]) => value !== base[name as keyof Draft],
  )
  if (!changed.length) return
  try {
    await saveProduct(base.id, Object.fromEntries(changed))
  } catch (error) {
    // A form opened meanwhile keeps what is being typed into it.
    const edit = edits$.value.get(base.id) ?? { draft, open: false }
    setEdit(base.id, { ...edit, base, refusal: messageOf(error) })
  }
}

export function editor(edit: Edit): TemplateResult {
  const { base, draft } = edit
  const cancel = (): void => setEdit(base.id, undefined, '.edit')
  const typed = (event: Event): Draft => readDraft(event.currentTarget as HTMLFormElement)
  // Set once, as the form opens: from then on the fields are the user's.
  const initial = (name: keyof Draft): unknown => guard([], () => String(draft[name]))
  // Ranges are left to the server, so that a price of 0 shows a rollback.
  return html`<form
    @input=${(event: Event) => setEdit(base.id, { ...edit, draft: typed(event) })}
    @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && cancel()}
    @submit=${(event: Event) => (event.preventDefault(), save(base, typed(event)))}
  >
    <label>Name <input name="name" required autocomplete="off" .value=${initial('name')} /></label>
    <label
      >Price <input name="price" type="number" step="0.01" required .value=${initial('price')}
    /></label>
    <label>Stock <input name="stock" type="number" required .value=${initial('stock')} /></label>
    <label class="wide">
      Description
      <textarea name="description" rows="2" .value=${initial('description')}></textarea>
    </label>
    <div class="wide actions">
      <button class="primary">Save</button>
      <button type="button" @click=${cancel}>Cancel</button>
      <small>The shop refuses a price of 0: try it to see a rollback.</small>
    </div>
  </form>`
}
