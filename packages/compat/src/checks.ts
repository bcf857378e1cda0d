import { invalid } from '@stowage/core'

/** Returns `size`, or throws unless it is a whole number over 0, or `Infinity`. */
export function checkSize(owner: string, name: string, size: number): number {
  if (typeof size === 'number' && size > 0 && Math.floor(size) === size) return size
  throw invalid(owner, name, 'positive and a whole number', size)
}

/** Returns `milliseconds`, or throws unless it is a number over 0. */
export function checkLifetime(owner: string, name: string, milliseconds: number): number {
  if (typeof milliseconds === 'number' && milliseconds > 0) return milliseconds
  throw invalid(owner, name, 'positive and in milliseconds', milliseconds)
}

/** Like core's `invalid`, for where the replaced library's users catch a `TypeError`. */
export function invalidType(...parts: Parameters<typeof invalid>): TypeError {
  const { message, code } = invalid(...parts)
  return Object.assign(new TypeError(message), { code })
}

/** Throws unless `options` is an object. Its properties may be any: the replaced libraries ignore unknown ones. */
export function checkObject(owner: string, name: string, options: unknown): void {
  if (typeof options !== 'object' || !options) throw invalid(owner, name, 'an object', options)
}
