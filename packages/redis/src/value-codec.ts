import { deserialize, serialize } from 'node:v8'
import { StowageError } from '@stowage/core'
import { failure } from './failures'
import type { Serializer, Settings } from './options'
import { shapeOf } from './value-shape'

/** `u`ndefined, `j`son, `v`8, or the user's serializer's `t`ext or `b`ytes. */
type Encoding = 'u' | 'j' | 'v' | 't' | 'b'

type Encoded = [encoding: Encoding, data: string | Uint8Array]

function tooLarge(limit: number): StowageError {
  return failure('TOO_LARGE', `the value is larger than maxValueBytes (${limit})`)
}

function encodeBuiltIn(value: unknown, limit: number): Encoded {
  const shape = shapeOf(value, limit)
  if (shape.tooLarge) throw tooLarge(limit)
  // V8 keeps identity but not a null prototype, so the objects that have one are listed.
  return shape.plain ? ['j', JSON.stringify(value)] : ['v', serialize([value, shape.bare])]
}

function encodeCustom(value: unknown, serializer: Serializer): Encoded {
  const data = serializer.serialize(value)
  if (ArrayBuffer.isView(data)) return ['b', data]
  if (typeof data === 'string' && !/\p{Surrogate}/u.test(data)) return ['t', data]
  throw new TypeError('serialize must return bytes or a well-formed string.')
}

export function encodeValue(value: unknown, { serializer, maxValueBytes }: Settings): Encoded {
  if (value === undefined) return ['u', '']
  let encoded: Encoded
  try {
    encoded = serializer ? encodeCustom(value, serializer) : encodeBuiltIn(value, maxValueBytes)
  } catch (error) {
    if (error instanceof StowageError) throw error
    throw failure('UNSERIALIZABLE', 'the value could not be serialised', error)
  }
  if (Buffer.byteLength(encoded[1]) > maxValueBytes) throw tooLarge(maxValueBytes)
  return encoded
}

/** Reads a value of a binary encoding, which takes up `record` from `start` on. */
export function decodeBytes(
  encoding: string,
  record: Buffer,
  start: number,
  serializer: Serializer | undefined,
): unknown {
  // A copy, since decoded arrays are views of it, and `record` shares memory with other replies.
  const data = Buffer.from(new Uint8Array(record.subarray(start)).buffer)
  if (encoding === 'b') return required(serializer).deserialize(data)
  const [value, bare] = deserialize(data) as [unknown, object[]]
  for (const object of bare) Object.setPrototypeOf(object, null)
  return value
}

export function decodeText(
  encoding: string,
  text: string,
  serializer: Serializer | undefined,
): unknown {
  if (encoding === 'j') return JSON.parse(text)
  if (encoding === 't') return required(serializer).deserialize(text)
  if (encoding === 'u' && !text) return undefined
  throw new Error('its encoding is unknown.')
}

function required(serializer: Serializer | undefined): Serializer {
  if (serializer) return serializer
  throw new Error('it was written with a serializer, and this store has none.')
}
