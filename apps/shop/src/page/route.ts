import { BehaviorSubject } from 'rxjs'
import { CATEGORIES, type Category, type Sort, SORTS } from '../contract'

/** What is on screen. It lives in the address, so that a reload or a second tab shows the same. */
export interface Route {
  product: number
  category: Category
  sort: Sort
  page: number
}

function read(): Route {
  const params = new URLSearchParams(location.search)
  const count = (name: string): number => Number(/^[1-9]\d{0,8}$/.exec(params.get(name) ?? '') ?? 1)
  return {
    product: count('product'),
    category: CATEGORIES.find((name) => name === params.get('category')) ?? 'audio',
    sort: SORTS.find((name) => name === params.get('sort')) ?? 'popular',
    page: count('page'),
  }
}

export const route$ = new BehaviorSubject(read())
addEventListener('popstate', () => route$.next(read()))

export function href(change: Partial<Route>): string {
  const entries = Object.entries({ ...route$.value, ...change })
  return `?${new URLSearchParams(entries.map(([name, value]) => [name, String(value)]))}`
}

export function navigate(change: Partial<Route>): void {
  history.pushState(null, '', href(change))
  route$.next(read())
}

/** A link's click handler. Clicks that ask for a new tab or window are left to the browser. */
export function follow(change: Partial<Route>, then?: () => void): (event: MouseEvent) => void {
  return (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
    event.preventDefault()
    navigate(change)
    then?.()
  }
}
