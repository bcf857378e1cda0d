import { invalid } from '@stowage/core'
import { BehaviorSubject, combineLatest, distinctUntilChanged, map, type Observable } from 'rxjs'
import { EzBase, type EzSource } from './ez-base'
import type { EzErrorMapper } from './ez-state'

/** An array of items with ids, with streams that tell how its loads and writes are going. */
export class EzArrayCache<T> extends EzBase<T[]> {
  /** The array, now and whenever it changes. A write makes a new array. */
  readonly items$: Observable<T[]> = this.pick((state) => state.value)
  /** The selected item: the default item with no selection, `undefined` if no item has the id. */
  readonly item$: Observable<T | undefined>
  readonly #path: string[]
  readonly #selection = new BehaviorSubject<unknown>(undefined)

  /**
   * `idProperty` may be a dotted path. Any id but `null` and `undefined` counts, compared as `Map`
   * compares keys. `initialItems` defaults to an empty array.
   */
  constructor(
    idProperty: string,
    defaultItem?: T,
    initialItems: T[] = [],
    mapError?: EzErrorMapper,
  ) {
    super('EzArrayCache', initialItems, mapError)
    if (typeof idProperty !== 'string' || !idProperty) {
      throw invalid('EzArrayCache', 'idProperty', 'the name or path of a property', idProperty)
    }
    this.#path = idProperty.split('.')
    // The subject only signals: its own value is right even when a subscriber selects again.
    this.item$ = combineLatest([this.items$, this.#selection]).pipe(
      map(([items]) => {
        const id = this.#selection.value
        return id == null ? defaultItem : items?.find((item) => this.#hasId(item, id))
      }),
      distinctUntilChanged(),
    )
  }

  /** Points `item$` at the item with this id, or with `null` or `undefined` at the default item. */
  select(id?: unknown): void {
    this.#selection.next(id)
  }

  /** Subscribes to `source` now and adds the item that it emits, in place of any with the same id. */
  save(source: EzSource<T>, ignoreResponse?: boolean): void
  save(source: EzSource<unknown>, ignoreResponse: true): void
  save(source: EzSource<unknown>, ignoreResponse = false): void {
    this.#edit('save', source, ignoreResponse, (items, saved: T) => this.#upsert(items, [saved]))
  }

  /** Subscribes to `source` now. The item that it emits replaces the one with its id, if any. */
  update(source: EzSource<T>, ignoreResponse?: boolean): void
  update(source: EzSource<unknown>, ignoreResponse: true): void
  update(source: EzSource<unknown>, ignoreResponse = false): void {
    this.#edit('update', source, ignoreResponse, (items, updated: T) => {
      const id = this.#idOf(updated)
      return items.map((item) => (this.#hasId(item, id) ? updated : item))
    })
  }

  /** Like `update` for an array of items, except that those with a new id are added. */
  updateBulk(source: EzSource<readonly T[]>, ignoreResponse?: boolean): void
  updateBulk(source: EzSource<unknown>, ignoreResponse: true): void
  updateBulk(source: EzSource<unknown>, ignoreResponse = false): void {
    this.#edit('update', source, ignoreResponse, (items, updated: T[]) => {
      if (Array.isArray(updated)) return this.#upsert(items, updated)
      throw invalid('EzArrayCache', "updateBulk's response", 'an array', updated, 'INVALID_RESULT')
    })
  }

  /** Subscribes to `source` now and removes the item with the id of the one that it emits. */
  delete(source: EzSource<Partial<T>>, ignoreResponse?: boolean): void
  delete(source: EzSource<unknown>, ignoreResponse: true): void
  delete(source: EzSource<unknown>, ignoreResponse = false): void {
    this.#edit('delete', source, ignoreResponse, (items, deleted) => {
      const id = this.#idOf(deleted)
      return items.filter((item) => !this.#hasId(item, id))
    })
  }

  override complete(): void {
    super.complete()
    this.#selection.complete()
  }

  #edit<R>(
    action: 'save' | 'update' | 'delete',
    source: EzSource<unknown>,
    ignore: boolean,
    edit: (items: T[], response: R) => T[],
  ): void {
    // An empty response (HTTP 204) names no item, and `next(null)` is a common way to reset.
    const toEdit = (response: unknown) => (items: T[]) =>
      response == null ? items : edit(items ?? [], response as R)
    this.write(action, source, ignore ? undefined : toEdit)
  }

  #upsert(items: T[], incoming: T[]): T[] {
    const result = [...items]
    const places = new Map(items.map((item, place) => [this.#idOf(item), place]))
    for (const item of incoming) {
      const id = this.#idOf(item)
      const place = (id == null ? undefined : places.get(id)) ?? result.length
      places.set(id, place)
      result[place] = item
    }
    return result
  }

  #hasId(item: T, id: unknown): boolean {
    const own = this.#idOf(item)
    return id != null && (own === id || Object.is(own, id))
  }

  #idOf(item: unknown): unknown {
    return this.#path.reduce((part, name) => (part as Record<string, unknown> | null)?.[name], item)
  }
}
