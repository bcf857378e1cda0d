// Each tab reads its own copy of localStorage, which a BroadcastChannel message can outrun:
//
//   A: removeItem ── postMessage
//   B:                 hears, drops its memory, reads the old item again ── its copy is updated
//
// So a writer counts its writes in localStorage too, and a notice waits until that count is seen.
// One tab's changes reach another's copy in order.

import { startTimer } from '@stowage/core'
import { randomId } from '../item-tier/items'
import type { Pacer } from '../item-tier/tab-channel'

/** How long a notice waits for a count that never shows, as when the quota had no room for it. */
const PATIENCE = 500
const MOST_WRITERS = 100

// The writer's id and its count, each of a fixed length, so that counting needs no more room.
const MARK = /^(\w{14}):(\d{12})$/

interface Waiting {
  readonly mark: unknown
  readonly deliver: () => void
  readonly cancel: () => void
}

/** Paces notices by the localStorage item `name`. */
export function openStoragePacer(name: string): Pacer {
  const self = randomId()
  const seen = new Map<string, number>()
  const waiting = new Set<Waiting>()
  let count = 0

  const parse = (mark: unknown): [writer: string, count: number] => {
    const [, writer = '', digits] = (typeof mark === 'string' && MARK.exec(mark)) || []
    return [writer, Number(digits)]
  }
  const release = (notice: Waiting): void => {
    notice.cancel()
    waiting.delete(notice)
    notice.deliver()
  }
  const see = (mark: unknown): void => {
    const [writer, reached] = parse(mark)
    if (reached > (seen.get(writer) ?? 0)) seen.set(writer, reached)
    if (seen.size > MOST_WRITERS) seen.delete(seen.keys().next().value as string)
    for (const notice of waiting) {
      const [from, needed] = parse(notice.mark)
      if (!(needed <= (seen.get(from) ?? 0))) break
      release(notice)
    }
  }
  const onStorage = (event: StorageEvent): void => void (event.key === name && see(event.newValue))
  globalThis.addEventListener?.('storage', onStorage)

  return {
    mark() {
      const mark = `${self}:${String(++count).padStart(12, '0')}`
      try {
        localStorage.setItem(name, mark)
      } catch {
        // The notice is delivered when patience runs out.
      }
      return mark
    },
    after(mark, deliver) {
      const timeUp = (): void => (release(notice), see(undefined))
      const notice: Waiting = { mark, deliver, cancel: startTimer(PATIENCE, timeUp) }
      waiting.add(notice)
      let present: string | null = null
      try {
        present = localStorage.getItem(name)
      } catch {
        // Blocked storage shows no count.
      }
      see(present)
    },
    close() {
      globalThis.removeEventListener?.('storage', onStorage)
      for (const notice of waiting) notice.cancel()
    },
  }
}
