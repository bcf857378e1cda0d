type Unique = object | symbol

const weakIds = /* @__PURE__ */ new WeakMap<object, number>()
/** For what a WeakMap refuses: registered symbols, and in older engines all symbols. */
const strongIds = /* @__PURE__ */ new Map<Unique, number>()
let lastId = 0

/** A number that belongs to `value` alone within this process. It keeps no object alive. */
export function identityOf(value: Unique): number {
  let id = weakIds.get(value as object) ?? strongIds.get(value)
  if (id) return id
  id = ++lastId
  try {
    weakIds.set(value as object, id)
  } catch {
    strongIds.set(value, id)
  }
  return id
}
