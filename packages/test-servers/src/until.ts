import { setTimeout as sleep } from 'node:timers/promises'

/** A sentinel that was stalled for 2 s does nothing for the next 30. */
const PATIENCE = 70_000

/** Polls until `check` is true. A check that rejects counts as false. */
export async function until(what: string, check: () => Promise<boolean>): Promise<void> {
  let cause: unknown
  for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(25)) {
    if (await check().catch((error: unknown) => void (cause = error))) return
  }
  throw new Error(`Waited ${PATIENCE} ms in vain for ${what}.`, { cause })
}
