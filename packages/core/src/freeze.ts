/** `'freeze'` deep-freezes values as they are stored, since every reader gets the same reference. */
export type Protection = 'freeze' | 'none'

/**
 * Freezes `value` and all that it holds, at any depth and through cycles, and returns it. Getters are
 * not called. JavaScript cannot freeze the bytes of a typed array, a Date's time, or which members a
 * Map or Set has; the members themselves are frozen.
 */
export function deepFreeze<T>(value: T): T {
  // A Set's iterator visits what is added on the way, so this needs no recursion.
  const found = new Set<object>()
  const visit = (item: unknown): void => {
    if (typeof item === 'object' && item && !ArrayBuffer.isView(item)) found.add(item)
  }
  visit(value)
  for (const item of found) {
    // A frozen RegExp throws when it is used, as it cannot write its lastIndex.
    if (item instanceof RegExp) continue
    Object.freeze(item)
    for (const key of Reflect.ownKeys(item))
      visit(Object.getOwnPropertyDescriptor(item, key)?.value)
    if (item instanceof Map || item instanceof Set) {
      item.forEach((member: unknown, key: unknown) => (visit(key), visit(member)))
    }
  }
  return value
}
