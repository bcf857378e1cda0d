import { vi } from 'vitest'

export interface Answer {
  status: number
  cache: string | null
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests assert on its shape
  body: any
}

/** Calls a shop. A `body` that is not text or bytes is sent as JSON. */
export async function call(
  shop: { url: string },
  method: string,
  path: string,
  body?: unknown,
  headers?: Record<string, string>,
): Promise<Answer> {
  const raw = typeof body === 'string' || body instanceof Uint8Array
  const init = { method, headers, body: raw ? body : JSON.stringify(body) } as RequestInit
  const response = await fetch(shop.url + path, init)
  return {
    status: response.status,
    cache: response.headers.get('x-cache'),
    body: await response.json(),
  }
}

export const read = (shop: { url: string }, id: number) => call(shop, 'GET', `/api/products/${id}`)

export const edit = (shop: { url: string }, id: number, changes: unknown) =>
  call(shop, 'PUT', `/api/products/${id}`, changes)

export const stats = async (shop: { url: string }) => (await call(shop, 'GET', '/api/stats')).body

export const switchDatabase = (shop: { url: string }, mode: string) =>
  call(shop, 'PUT', '/api/demo/database', { mode })

/** For `expect.poll`: long enough for a loaded machine. */
export const patiently = { timeout: 15_000 }

/** Waits until the shop hears of other shops' writes. */
export const linked = (shop: { url: string }) =>
  vi.waitUntil(async () => (await stats(shop)).linkUp, patiently)
