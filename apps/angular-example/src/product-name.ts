import { AsyncPipe } from '@angular/common'
import { Component, inject, input } from '@angular/core'
import { toObservable } from '@angular/core/rxjs-interop'
import { switchMap } from 'rxjs'
import { Products } from './products'

/** A query through the async pipe. */
@Component({
  selector: 'product-name',
  imports: [AsyncPipe],
  template: `
    @if (state$ | async; as state) {
      <h1>{{ state.data?.name ?? (state.status === 'error' ? 'Not available' : 'Loading…') }}</h1>
    }
  `,
})
export class ProductName {
  private readonly products = inject(Products)
  readonly id = input.required<number>()
  protected readonly state$ = toObservable(this.id).pipe(switchMap((id) => this.products.watch(id)))
}
