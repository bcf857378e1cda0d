import type { Observable } from 'rxjs'

/** Subscribes, and keeps all that the stream does. */
export function record<T>(stream: Observable<T>) {
  const seen = {
    values: [] as T[],
    errors: [] as unknown[],
    completed: false,
    get last() {
      return this.values.at(-1) as T
    },
    stop: () => subscription.unsubscribe(),
  }
  const subscription = stream.subscribe({
    next: (value) => seen.values.push(value),
    error: (error) => seen.errors.push(error),
    complete: () => (seen.completed = true),
  })
  return seen
}
