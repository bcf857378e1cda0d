import { IndexedDbStore } from '@stowage/stores/indexeddb'
import { createCache } from '@stowage/strategies'
import { followInvalidations } from '@stowage/strategies/sse-client'
import { distinctUntilChanged, EMPTY, fromEvent, map, Observable, startWith, switchMap } from 'rxjs'

/** The identity of the database behind the server that sent this page. */
export const database = document.querySelector<HTMLMetaElement>('meta[name=database]')!.content

const STORAGE_PREFIX = 'shop-'

/** Memory over IndexedDB, which tabs share and a reload keeps. */
export const cache = createCache({
  memory: { maxEntries: 200 },
  shared: new IndexedDbStore({ name: STORAGE_PREFIX + database, maxEntries: 500 }),
  grace: '1d',
})

/** Deletes what was stored for the databases that earlier shops at this address had. */
export async function dropOtherStorage(): Promise<void> {
  for (const { name } of await indexedDB.databases()) {
    if (name?.startsWith(STORAGE_PREFIX) && name !== STORAGE_PREFIX + database) {
      indexedDB.deleteDatabase(name)
    }
  }
}

/** Subscribes to `source` only while the page can be seen. */
export function whileVisible<T>(source: Observable<T>): Observable<T> {
  return fromEvent(document, 'visibilitychange').pipe(
    startWith(null),
    map(() => document.hidden),
    distinctUntilChanged(),
    switchMap((hidden) => (hidden ? EMPTY : source)),
  )
}

/**
 * Follows the server's invalidations while subscribed to, and says whether they are arriving.
 * Browsers allow six HTTP/1.1 connections to a host, so a hidden tab gives up its stream.
 */
export const link$ = whileVisible(
  new Observable<boolean>((subscriber) =>
    followInvalidations(cache, '/api/events', { onLink: (up) => subscriber.next(up) }),
  ),
)
