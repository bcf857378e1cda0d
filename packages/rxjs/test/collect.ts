import { setImmediate } from 'node:timers/promises'
import type { Observable } from 'rxjs'

/** Collects garbage until `done`, which may need several rounds and their finalizers. */
export async function collectUntil(done: () => boolean): Promise<boolean> {
  for (let round = 0; round < 20; round++) {
    await setImmediate()
    globalThis.gc!()
    await setImmediate()
    if (done()) return true
  }
  return false
}

/** Subscribes and unsubscribes 100,000 times, and says whether `stream` let the subscribers go. */
export function releasesSubscribers(stream: Observable<unknown>): Promise<boolean> {
  const samples: WeakRef<object>[] = []
  for (let cycle = 0; cycle < 100_000; cycle++) {
    const subscriber = stream.subscribe()
    subscriber.unsubscribe()
    if (cycle % 1000 === 0) samples.push(new WeakRef(subscriber))
  }
  return collectUntil(() => samples.every((sample) => !sample.deref()))
}
