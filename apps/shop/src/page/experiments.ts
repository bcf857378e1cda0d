import {
  BehaviorSubject,
  filter,
  interval,
  Subject,
  type Subscription,
  takeUntil,
  timer,
} from 'rxjs'
import {
  type DatabaseMode,
  listingKey,
  productKey,
  randomProductId,
  type StampedeResult,
} from '../contract'
import { api, messageOf, send } from './api'
import { route$ } from './route'

const SHOPPERS_PER_SECOND = 40
const SHOPPING_TIME = 300_000
/** Leaves some of the browser's six connections to the page itself. */
const MAX_SHOPPERS_WAITING = 3

export interface Experiments {
  shoppers?: Subscription | undefined
  stampede?: StampedeResult | 'running' | undefined
  problem?: string | undefined
}

export const experiments$ = new BehaviorSubject<Experiments>({})

/** Emits once the server has been told to switch its database. */
export const switched$ = new Subject<void>()

function update(change: Experiments): void {
  experiments$.next({ ...experiments$.value, ...change })
}

async function attempt<T>(request: Promise<T>): Promise<T | undefined> {
  update({ problem: undefined })
  try {
    return await request
  } catch (error) {
    update({ problem: messageOf(error) })
    return undefined
  }
}

/** Starts or stops a stream of reads that go straight to the server, to give the charts work. */
export function toggleShoppers(): void {
  if (experiments$.value.shoppers) return experiments$.value.shoppers.unsubscribe()
  let waiting = 0
  const shoppers = interval(1000 / SHOPPERS_PER_SECOND)
    .pipe(
      takeUntil(timer(SHOPPING_TIME)),
      filter(() => waiting < MAX_SHOPPERS_WAITING),
    )
    .subscribe(() => {
      waiting++
      void Promise.allSettled([api(`products/${randomProductId()}`)]).then(() => waiting--)
    })
  shoppers.add(() => update({ shoppers: undefined }))
  update({ shoppers })
}

export async function fireStampede(): Promise<void> {
  if (experiments$.value.stampede === 'running') return
  update({ stampede: 'running' })
  update({ stampede: await attempt(send<StampedeResult>('POST', 'demo/stampede', {})) })
}

export async function switchDatabase(mode: DatabaseMode): Promise<void> {
  await attempt(send('PUT', 'demo/database', { mode }))
  switched$.next()
}

/** Has the server expire what is on screen. The page hears of it as of any other invalidation. */
export async function expireScreen(): Promise<void> {
  const { product, category, sort } = route$.value
  const keys = [productKey(product), listingKey(category, sort)]
  await attempt(send('POST', 'demo/expire', { keys }))
}
