import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { readKeyLog } from './key-log'

const LOG = 'café\nb c\ncafé\ncafè\nb c\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const read = (...chunks) => readKeyLog(Readable.from(chunks.map((chunk) => Buffer.from(chunk))))

describe.each([
  ['UTF-8', LOG],
  ['a byte-order mark', `\ufeff${LOG}`],
  ['CRLF', LOG.replaceAll('\n', '\r\n')],
  ['CR', LOG.replaceAll('\n', '\r')],
  ['blank lines and padding', `\n${LOG.replaceAll('\n', ' \n\t\n\n')}`],
  ['no final newline', LOG.trim()],
  ['files joined, each with a mark', `\ufeff${LOG.replace('\n', '\n\ufeff')}`],
  ['Latin-1', Buffer.from(LOG, 'latin1')],
  ['UTF-16LE', utf16(`\ufeff${LOG}`)],
  ['UTF-16BE', utf16(`\ufeff${LOG}`).swap16()],
  ['UTF-16 without a mark', utf16(LOG)],
  ['gzip', gzipSync(LOG)],
  ['gzipped UTF-16', gzipSync(utf16(`\ufeff${LOG}`))],
])('a log with %s', (_, content) => {
  it('reads the same, whole or a byte at a time', async () => {
    const expected = { requests: Int32Array.of(0, 1, 0, 2, 1), keys: 3 }
    expect(await read(content)).toEqual(expected)
    expect(await read(...[...Buffer.from(content)].map((byte) => [byte]))).toEqual(expected)
  })
})

it.each([
  ['nothing', '', 'it holds no keys'],
  ['only blank lines', '\r\n \r\n', 'it holds no keys'],
  ['binary data', 'PK\x03\x04\0\0', 'it is not text'],
  ['an endless line', 'x'.repeat(70_000), 'a line is longer than 65536 bytes'],
  ['gzip that was cut short', gzipSync(LOG).subarray(0, 20), 'unexpected end of file'],
  ['UTF-16 that was cut short', utf16(`\ufeff${LOG}`).subarray(0, -1), 'not valid'],
])('refuses %s', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message)
})
