import { setImmediate } from 'node:timers/promises'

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
