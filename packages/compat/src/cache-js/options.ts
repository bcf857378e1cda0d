import { checkFunction, invalid } from '@stowage/core'
import { checkObject } from '../checks'

/** Throws if a time or a callback among `options` is of the wrong type. Anything falsy means none. */
export function checkTypes(owner: string, options: object): void {
  checkObject(owner, 'options', options)
  for (const [name, value] of Object.entries(options)) {
    const isTime = name === 'lifetime' || name === 'pruningInterval'
    const isCallback = name === 'onUpdate' || name === 'onExpiry' || name === 'onError'
    if (value && isTime && typeof value !== 'number') {
      throw invalid(owner, name, 'milliseconds or false', value)
    }
    if (value && isCallback) checkFunction(owner, name, value)
  }
}

/** The four forms of an `options` method. A change passes the checked, merged options to `apply`. */
export function accessOptions<O extends object>(
  owner: string,
  current: O,
  args: unknown[],
  apply: (options: O) => unknown,
): unknown {
  const [first, value] = args
  if (!args.length) return { ...current }
  if (typeof first === 'string' && args.length === 1) return current[first as keyof O]
  const changes = typeof first === 'string' ? { [first]: value } : (first as object)
  checkTypes(owner, changes)
  return apply({ ...current, ...changes })
}
