import { Component, inject, signal } from '@angular/core'
import { toSignal } from '@angular/core/rxjs-interop'
import { ProductName } from './product-name'
import { Products } from './products'

/** The same query as a signal, and a mutation. */
@Component({
  selector: 'app-root',
  imports: [ProductName],
  template: `
    <product-name [id]="id" />
    @if (state().data; as product) {
      <p>{{ product.stock }} in stock</p>
    }
    <form (submit)="$event.preventDefault(); rename(name.value)">
      <label>New name <input #name /></label>
      <button>Rename</button>
    </form>
    <p role="alert">{{ refused() ? 'The name was not saved.' : '' }}</p>
  `,
})
export class App {
  private readonly products = inject(Products)
  protected readonly id = 1
  // A query always emits as it is subscribed to, so the signal needs no initial value.
  protected readonly state = toSignal(this.products.watch(this.id), { requireSync: true })
  protected readonly refused = signal(false)

  protected rename(name: string): void {
    this.refused.set(false)
    this.products.rename(this.id, name).catch(() => this.refused.set(true))
  }
}
