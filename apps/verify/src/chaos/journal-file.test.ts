import { appendFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { emptyHistory } from '../checker/history'
import { journalOf } from '../journal'
import { openJournal, replayJournal } from './journal-file'
import { TERMS } from './workload'

it('keeps the last state of each record, and the calls that a kill left unfinished', () => {
  const folder = mkdtempSync(join(tmpdir(), 'stowage-journal-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = join(folder, 'journal')
  const journal = openJournal(path)
  const finished = { node: 0, op: 'delete', keys: ['k'], start: 1 }
  const unfinished = { node: 0, op: 'cache-first', key: 'k', value: 'v', calledAt: 2, start: 3 }
  journal.add('writes', finished)
  journal.add('loads', unfinished)
  journal.amend('writes', Object.assign(finished, { end: 4, confirmed: true }))
  appendFileSync(path, '["loads",{"node":0,"sta')

  const history = emptyHistory(TERMS)
  replayJournal(path, journalOf(history))
  expect(history).toEqual({ ...emptyHistory(TERMS), writes: [finished], loads: [unfinished] })
})
