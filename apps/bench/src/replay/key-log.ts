import { Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { grown } from '@stowage/core'

const LONGEST_KEY = 65_536
/** A `Map` holds no more. */
const MOST_KEYS = 2 ** 24
const MOST_REQUESTS = 2 ** 29

/** A key log, with its keys numbered from 0 in order of first appearance. */
export interface Trace {
  readonly requests: Int32Array
  readonly keys: number
}

type Bytes = AsyncIterable<Buffer>

/** The first four bytes or more, and the whole stream again. */
async function sniff(bytes: Bytes): Promise<[Buffer, Bytes]> {
  const iterator = bytes[Symbol.asyncIterator]()
  let head = Buffer.alloc(0)
  for (let next; head.length < 4 && !(next = await iterator.next()).done;) {
    head = Buffer.concat([head, next.value])
  }
  async function* whole(): Bytes {
    yield head
    yield* { [Symbol.asyncIterator]: () => iterator }
  }
  return [head, whole()]
}

async function* gunzipped(source: Bytes): Bytes {
  const [head, bytes] = await sniff(source)
  if (head[0] !== 0x1f || head[1] !== 0x8b) return yield* bytes
  const gunzip = createGunzip()
  yield* Readable.from(bytes)
    .on('error', (error) => gunzip.destroy(error))
    .pipe(gunzip)
}

/** By the byte-order mark or, failing that, by where the zero byte of an ASCII character falls. */
function utf16Order([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

/**
 * Text with one character per byte, UTF-16 having first been turned into UTF-8. Keys need only be told
 * apart, not read, so this suits UTF-8 and every code page without a guess at which it is.
 */
async function* decoded(source: Bytes): AsyncIterable<string> {
  const [head, bytes] = await sniff(source)
  const order = utf16Order(head)
  const decoder = order && new TextDecoder(order, { fatal: true })
  for await (const chunk of bytes) {
    yield (decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk).toString(
      'latin1',
    )
  }
  if (decoder) decoder.decode()
  yield '\n'
}

/** Drops spaces, tabs, and the byte-order mark that starts a file, or each of several that were joined. */
function trimmed(line: string): string {
  let start = line.startsWith('\xef\xbb\xbf') ? 3 : 0
  let end = line.length
  while (start < end && line.charCodeAt(start) <= 32) start++
  while (start < end && line.charCodeAt(end - 1) <= 32) end--
  return line.slice(start, end)
}

/** Reads one key per line, plain or gzipped. It keeps each distinct key, and four bytes per request. */
export async function readKeyLog(
  bytes: Bytes,
  onProgress?: (requests: number) => void,
): Promise<Trace> {
  const ids = new Map<string, number>()
  let requests = new Int32Array(1024)
  let count = 0
  let unfinished = ''
  for await (const text of decoded(gunzipped(bytes))) {
    if (text.includes('\0'))
      throw new Error('it is not text. Give one key per line, plain or gzipped')
    const lines = (unfinished + text).split(/[\r\n]/)
    if (lines.some((line) => line.length > LONGEST_KEY)) {
      throw new Error(`a line is longer than ${LONGEST_KEY} bytes. Give one key per line`)
    }
    unfinished = lines.pop()!
    for (const line of lines) {
      const key = trimmed(line)
      if (!key) continue
      let id = ids.get(key)
      if (id === undefined) {
        if (ids.size === MOST_KEYS) throw new Error(`it has more than ${MOST_KEYS} distinct keys`)
        // A copy, since a slice would keep the whole chunk that it came from in memory.
        ids.set(Buffer.from(key, 'latin1').toString('latin1'), (id = ids.size))
      }
      if (count === MOST_REQUESTS) throw new Error(`it has more than ${MOST_REQUESTS} requests`)
      if (count === requests.length) requests = grown(requests, 2 * count)
      requests[count++] = id
    }
    onProgress?.(count)
  }
  if (!count) throw new Error('it holds no keys')
  return { requests: requests.subarray(0, count), keys: ids.size }
}
