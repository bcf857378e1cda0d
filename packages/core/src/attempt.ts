/** Calls a user's callback, and passes what it throws or rejects with to `onFailure`. Default: drop it. */
export function attempt(call: () => unknown, onFailure: (error: unknown) => void = () => {}): void {
  try {
    ;(call() as Partial<PromiseLike<unknown>> | undefined)?.then?.(undefined, onFailure)
  } catch (error) {
    onFailure(error)
  }
}
