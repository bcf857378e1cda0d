import { html, render } from 'lit-html'
import { filter, map, type Observable, pairwise } from 'rxjs'
import { database, dropOtherStorage, link$ } from './browser-cache'
import { listingView$ } from './listing-view'
import { panelView$ } from './panel-view'
import { productView$ } from './product-view'
import { reload$ } from './queries'
import { timeline$ } from './timeline'

const linkView$ = link$.pipe(
  map((up) =>
    up
      ? html`<span class="badge good">Live: edits made anywhere appear here</span>`
      : html`<span class="badge warn">Reconnecting</span>`,
  ),
)

const views: Record<string, Observable<unknown>> = {
  link: linkView$,
  product: productView$,
  listing: listingView$,
  panel: panelView$,
}
for (const [id, view$] of Object.entries(views)) {
  const container = document.getElementById(id)!
  view$.subscribe((view) => render(view, container))
}

timeline$
  .pipe(
    map(({ data }) => data?.database),
    filter((current) => current !== undefined),
    pairwise(),
  )
  .subscribe(([before, now]) => {
    // The server has started again on another database, which nothing held here describes.
    if (now.identity !== database) location.reload()
    else if (before.mode === 'off' && now.mode !== 'off') reload$.next()
  })

// Where storage is blocked there is nothing to drop.
dropOtherStorage().catch(() => {})
