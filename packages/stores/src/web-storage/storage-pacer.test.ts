import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { openStoragePacer } from './storage-pacer'

let shown, events, reader, writer, delivered

// The reader's copy of localStorage shows a mark only when a test says so.
beforeEach(() => {
  vi.useFakeTimers()
  shown = null
  events = new EventTarget()
  delivered = []
  vi.stubGlobal('localStorage', { getItem: () => shown, setItem() {} })
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events))
  ;[reader, writer] = [openStoragePacer('writes'), openStoragePacer('writes')]
})

afterEach(() => {
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

const arrive = (mark, name) => reader.after(mark, () => delivered.push(name))
const show = (newValue) =>
  events.dispatchEvent(Object.assign(new Event('storage'), { key: 'writes', newValue }))

it('holds each notice until its write shows', () => {
  const marks = [writer.mark(), writer.mark(), writer.mark()]
  marks.forEach(arrive)
  expect(delivered).toEqual([])
  show(marks[1])
  expect(delivered).toEqual([0, 1])
  show(marks[2])
  expect([delivered, vi.getTimerCount()]).toEqual([[0, 1, 2], 0])
})

it('delivers at once a notice whose write has shown, though another tab has written since', () => {
  const mark = writer.mark()
  show(mark)
  shown = openStoragePacer('writes').mark()
  arrive(mark, 'first')
  arrive(shown, 'second')
  expect(delivered).toEqual(['first', 'second'])
})

it('gives up waiting after half a second, and keeps the order', () => {
  arrive({ not: 'a mark' }, 'first')
  vi.advanceTimersByTime(499)
  arrive((shown = writer.mark()), 'second')
  expect(delivered).toEqual([])
  vi.advanceTimersByTime(1)
  expect(delivered).toEqual(['first', 'second'])
})
