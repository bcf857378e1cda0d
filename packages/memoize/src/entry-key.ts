import type { CacheKey } from '@stowage/core'

/**
 * The key of a call's entry. A lone string or number is its own key, which costs nothing to make. Anything
 * else is written by `write` and put in parentheses, as is a string that starts with one.
 */
export function entryKey(
  args: readonly unknown[],
  write: (args: readonly unknown[]) => string,
): CacheKey {
  if (args.length === 1) {
    const only = args[0]
    if (typeof only === 'string') {
      if (!only.startsWith('(')) return only
    } else if (Number.isFinite(only) && !Object.is(only, -0)) return only as number
  }
  return `(${write(args)})`
}
