/** What the shop sent, and whether it was a stale entry standing in for a failed query. */
export type Fetched<T> = T & { fallback: boolean }

/** Calls the shop's API. Rejects with the shop's own words if it refuses. */
export async function api<T extends object>(path: string, init?: RequestInit): Promise<Fetched<T>> {
  const response = await fetch(`/api/${path}`, init).catch((cause: unknown) => {
    throw init?.signal?.aborted ? cause : new Error('The shop is not answering.', { cause })
  })
  const body = (await response.json()) as T & { error?: string }
  if (!response.ok) throw new Error(body.error)
  return { ...body, fallback: response.headers.get('X-Cache') === 'stale' }
}

export function send<T extends object>(
  method: 'PUT' | 'POST',
  path: string,
  body: object,
): Promise<Fetched<T>> {
  const headers = { 'Content-Type': 'application/json' }
  return api(path, { method, headers, body: JSON.stringify(body) })
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)
