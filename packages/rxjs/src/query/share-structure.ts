type Container = Record<PropertyKey, unknown>
type Visits = Map<object, { before: object; result: object }>

/** Anything deeper counts as changed, which keeps the recursion off the end of the stack. */
const DEEPEST = 200

/**
 * Returns `before` if it equals `after`, and otherwise `after` with each unchanged part taken from
 * `before`, so that views can compare by reference. It looks into arrays, plain objects and dates, and
 * changes neither argument.
 */
export function shareStructure<T>(before: unknown, after: T, depth = 0, visits?: Visits): T {
  if (before === after || typeof before !== 'object' || typeof after !== 'object') return after
  if (!before || !after || depth > DEEPEST) return after
  const prototype: unknown = Object.getPrototypeOf(after)
  if (prototype !== Object.getPrototypeOf(before)) return after
  if (prototype === Date.prototype) return +before === +after ? (before as T) : after
  if (prototype && prototype !== Object.prototype && prototype !== Array.prototype) return after

  // A part that is reached twice is compared once, which also ends a cycle.
  const earlier = visits?.get(after)
  if (earlier) return earlier.before === before ? (earlier.result as T) : after
  const visit = { before, result: after as object }
  visits?.set(after, visit)

  let equal = true
  let copy: Container | undefined
  for (const key of Object.keys(after)) {
    if (!Object.hasOwn(before, key)) {
      equal = false
      continue
    }
    const old = (before as Container)[key]
    const part = (after as Container)[key]
    if (Object.is(old, part)) continue
    const shared =
      typeof part === 'object' ? shareStructure(old, part, depth + 1, (visits ??= new Map())) : part
    equal &&= Object.is(shared, old)
    if (!Object.is(shared, part)) (copy ??= shallowCopy(after))[key] = shared
  }
  if (equal && hasNothingElse(before, after)) visit.result = before
  else if (copy) visit.result = Object.isFrozen(after) ? Object.freeze(copy) : copy
  return visit.result as T
}

/** Given that `before` has all that `Object.keys` lists of `after`: whether they can differ no more. */
function hasNothingElse(before: object, after: object): boolean {
  const keys = Reflect.ownKeys(after)
  return (
    keys.length === Reflect.ownKeys(before).length &&
    keys.every(
      (key) =>
        (typeof key === 'string' && Object.prototype.propertyIsEnumerable.call(after, key)) ||
        Object.is((before as Container)[key], (after as Container)[key]),
    )
  )
}

function shallowCopy(source: object): Container {
  if (Array.isArray(source)) return Object.assign(source.slice(), source) as unknown as Container
  return Object.setPrototypeOf({ ...source }, Object.getPrototypeOf(source)) as Container
}
