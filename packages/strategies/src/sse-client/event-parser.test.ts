import fc from 'fast-check'
import { expect, it } from 'vitest'
import { EventParser, LONGEST_EVENT } from './event-parser'
import { parseNotice } from './parse-notice'

const cuts = fc.array(fc.nat(400))

function parse(text, at = []) {
  const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : text
  const parser = new EventParser()
  const edges = [0, ...at.toSorted((a, b) => a - b), bytes.length]
  return edges.slice(1).flatMap((end, i) => parser.push(bytes.subarray(edges[i], end)))
}

it('follows the event-stream grammar', () => {
  const stream =
    '\ufeffdata:a\ndata:  b\n\n: comment\n\nid: 1\ndatum: x\n\ndata\r\rdata: unfinished\n'
  expect(parse(stream)).toEqual(['a\n b', ''])
})

it('finds the same events however the lines end and the bytes are cut', () => {
  const line = fc.string({ unit: 'grapheme' })
  const events = fc.array(fc.array(line, { minLength: 1, maxLength: 3 }), { maxLength: 5 })
  const ending = fc.constantFrom('\n', '\r', '\r\n')
  const property = fc.property(events, ending, cuts, (sent, end, at) => {
    const text = sent.map((lines) => lines.map((each) => `data: ${each}${end}`).join('') + end)
    expect(parse(text.join(''), at)).toEqual(sent.map((lines) => lines.join('\n')))
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

it('reads any bytes alike, whole or cut', () => {
  const piece = fc.oneof(fc.constantFrom('data:', '\n', '\r', ':', ' '), fc.uint8Array())
  const property = fc.property(fc.array(piece, { size: 'medium' }), cuts, (pieces, at) => {
    const bytes = Buffer.concat(pieces.map((each) => Buffer.from(each)))
    expect(parse(bytes, at)).toEqual(parse(bytes))
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

it.each(['x'.repeat(1000), `data: ${'x'.repeat(1000)}\n`])(
  'refuses an endless event: %#',
  (text) => {
    const parser = new EventParser()
    const chunk = new TextEncoder().encode(text)
    const flood = () => Array.from({ length: LONGEST_EVENT / 990 }, () => parser.push(chunk))
    expect(flood).toThrow('an event is longer than 1048576 characters')
  },
)

it('reads any data as a well-formed notice or as none', () => {
  const type = fc.constantFrom(
    'open',
    'expire',
    'delete',
    'tag',
    'clear',
    'reset',
    'close',
    '__proto__',
  )
  const field = fc.jsonValue()
  const near = fc
    .record({ type, key: field, tag: field, heartbeat: field })
    .map((fields) => JSON.stringify(fields).replace('{', '{"__proto__":{"bad":1},'))
  const types = new Set()
  const property = fc.property(fc.oneof(near, fc.json(), fc.string()), (data) => {
    const { type, ...fields } = parseNotice(data) ?? {}
    types.add(type)
    expect(Object.keys(fields).length).toBeLessThan(2)
    for (const value of Object.values(fields)) expect(['string', 'number']).toContain(typeof value)
    expect({}.bad).toBeUndefined()
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
  expect(types).toEqual(new Set([undefined, 'open', 'expire', 'delete', 'tag', 'clear', 'reset']))
})
