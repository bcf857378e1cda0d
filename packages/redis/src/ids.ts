import { randomBytes } from 'node:crypto'

/** The length of an id and of a token. V8 copies a slice this short, so it keeps no record alive. */
export const ID_LENGTH = 12

const POOLED = 512
let pool = ''
let taken = 0

/** 72 random bits, which name one write or one lease in the whole fleet. */
export function newId(): string {
  if (taken === pool.length) {
    pool = randomBytes((POOLED * ID_LENGTH * 6) / 8).toString('base64url')
    taken = 0
  }
  return pool.slice(taken, (taken += ID_LENGTH))
}
