import { setTimeout as sleep } from 'node:timers/promises'
import { CATEGORIES, type Listing, type Product, randomProductId } from '../contract'

const WRITE_SHARE = 0.01
const LISTING_SHARE = 0.05
const MAX_IN_FLIGHT = 256
const REQUEST_TIMEOUT = 10_000
/** The cache's default bound on serving what another process has overwritten. */
const STALENESS_BOUND = 3000

/** How one request went. */
export interface Outcome {
  kind: 'read' | 'write'
  /** From when it was due, so that a stall counts against every request that it held up. */
  milliseconds: number
  failure?: string
  /** A write that was saved while Redis could not confirm its invalidation. */
  unconfirmed?: boolean
}

const pick = <T>(from: readonly T[]): T => from[Math.floor(Math.random() * from.length)]!

async function request<T>(url: string, init?: RequestInit): Promise<[body: T, status: number]> {
  const response = await fetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT) })
  if (!response.ok) throw new Error(`${url} answered ${response.status} ${await response.text()}`)
  return [(await response.json()) as T, response.status]
}

/** Sends `rate` requests a second to the shops at `urls` until `signal` aborts. */
export async function sendLoad(
  urls: readonly string[],
  rate: number,
  signal: AbortSignal,
  record: (outcome: Outcome) => void,
): Promise<void> {
  /** For each product, the version below which no shop may answer any more. */
  const floors = new Map<number, number>()

  async function readProduct(url: string): Promise<void> {
    const id = randomProductId()
    const floor = floors.get(id) ?? 1
    const [product] = await request<Product>(`${url}/api/products/${id}`)
    if (product.id !== id || !(product.version >= floor)) {
      const got = `product ${product.id} version ${product.version}`
      throw new Error(`${url} gave ${got} for product ${id}, which had reached version ${floor}`)
    }
  }

  async function readListing(url: string): Promise<void> {
    const category = pick(CATEGORIES)
    const [listing] = await request<Listing>(`${url}/api/categories/${category}`)
    if (listing.category !== category) throw new Error(`${url} gave the wrong ${category} listing`)
  }

  async function write(url: string): Promise<{ unconfirmed: boolean }> {
    const id = randomProductId()
    const init = { method: 'PUT', body: JSON.stringify({ stock: Math.floor(Math.random() * 90) }) }
    const [{ version }, status] = await request<Product>(`${url}/api/products/${id}`, init)
    if (status === 202) return { unconfirmed: true }
    const raiseFloor = (): unknown => floors.set(id, Math.max(version, floors.get(id) ?? 1))
    setTimeout(raiseFloor, STALENESS_BOUND).unref()
    return { unconfirmed: false }
  }

  async function send(due: number): Promise<void> {
    const draw = Math.random()
    const kind = draw < WRITE_SHARE ? 'write' : 'read'
    const read = draw < WRITE_SHARE + LISTING_SHARE ? readListing : readProduct
    const result = await (kind === 'write' ? write : read)(pick(urls)).catch((error: Error) => ({
      failure: error.cause ? `${error.message}: ${String(error.cause)}` : error.message,
    }))
    record({ kind, milliseconds: performance.now() - due, ...(result as Partial<Outcome>) })
  }

  const inFlight = new Set<Promise<unknown>>()
  for (let due = performance.now(); !signal.aborted; due += 1000 / rate) {
    while (performance.now() < due) await sleep(due - performance.now())
    while (inFlight.size >= MAX_IN_FLIGHT) await sleep(1)
    const sent: Promise<unknown> = send(due).then(() => inFlight.delete(sent))
    inFlight.add(sent)
  }
  await Promise.all(inFlight)
}
