import type { Observable } from 'rxjs'
import { EzBase, type EzSource } from './ez-base'
import type { EzErrorMapper } from './ez-state'

/** One value, with streams that tell how its loads and writes are going. */
export class EzCache<T> extends EzBase<T> {
  /** The value, now and whenever it changes. */
  readonly value$: Observable<T> = this.pick((state) => state.value)

  /** Without `initial` the value starts as `undefined`: include that in `T` to have it checked. */
  constructor(initial?: T, mapError?: EzErrorMapper) {
    super('EzCache', initial as T, mapError)
  }

  /** Subscribes to `source` now. Its response becomes the value, unless `ignoreResponse` is set. */
  save(source: EzSource<T>, ignoreResponse?: boolean): void
  save(source: EzSource<unknown>, ignoreResponse: true): void
  save(source: EzSource<unknown>, ignoreResponse = false): void {
    this.#replace('save', source, ignoreResponse)
  }

  /** Like `save`, reporting through the flags of an update. */
  update(source: EzSource<T>, ignoreResponse?: boolean): void
  update(source: EzSource<unknown>, ignoreResponse: true): void
  update(source: EzSource<unknown>, ignoreResponse = false): void {
    this.#replace('update', source, ignoreResponse)
  }

  /** Like `save`, reporting through the flags of a delete. The response becomes the value here too. */
  delete(source: EzSource<T>, ignoreResponse?: boolean): void
  delete(source: EzSource<unknown>, ignoreResponse: true): void
  delete(source: EzSource<unknown>, ignoreResponse = false): void {
    this.#replace('delete', source, ignoreResponse)
  }

  #replace(action: 'save' | 'update' | 'delete', source: EzSource<unknown>, ignore: boolean): void {
    this.write(action, source, ignore ? undefined : (response) => () => response as T)
  }
}
