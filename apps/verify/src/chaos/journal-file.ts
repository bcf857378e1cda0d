// A node writes each record to its file at once, and the system keeps what a killed process wrote.
// So a load or a write is on file before it can reach Redis, and so is every answer that was acted on.

import { openSync, readFileSync, writeSync } from 'node:fs'
import type { Journal, List } from '../journal'

export function openJournal(path: string): Journal {
  const file = openSync(path, 'a')
  const add: Journal['add'] = (list, record) =>
    void writeSync(file, `${JSON.stringify([list, record])}\n`)
  return { add, amend: add }
}

/** Adds the last state of each record in the file to `journal`. */
export function replayJournal(path: string, journal: Journal): void {
  const latest = new Map<unknown, [List, never]>()
  // What follows the last newline is a line that a kill cut short, or nothing.
  for (const line of readFileSync(path, 'utf8').split('\n').slice(0, -1)) {
    const entry = JSON.parse(line) as [List, never]
    // A node's clock never repeats, so a record's start names it.
    latest.set((entry[1] as { start?: number }).start ?? line, entry)
  }
  for (const [list, record] of latest.values()) journal.add(list, record)
}
