import { query } from '@stowage/rxjs'
import { createCache } from '@stowage/strategies'
import { shareReplay } from 'rxjs'
import type { Timeline } from '../contract'
import { api } from './api'
import { whileVisible } from './browser-cache'
import { switched$ } from './experiments'

// In a cache of its own: these figures are not worth storing or telling other tabs about.
const cache = createCache()

/** The server's last minute. This is the only thing that the page polls for. */
export const timeline$ = whileVisible(
  query(cache, 'timeline', (_, { signal }) => api<Timeline>('stats/timeline', { signal }), {
    reloadInterval: '1s',
    reloadOn: switched$,
  }),
).pipe(shareReplay(1))
