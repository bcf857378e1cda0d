/**
 * Returns `promise`, which still rejects for whoever awaits it but is never an unhandled rejection. For a
 * failure that is also reported another way, as a cache's failed write is through `onError`.
 */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {})
  return promise
}
