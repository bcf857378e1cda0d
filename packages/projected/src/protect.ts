import { deepFreeze, type Protection } from '@stowage/core'

/** Returns its argument, frozen if the `protection` option says so. */
export type Protect = <T>(value: T) => T

/** Spares each read a walk of the value. `Object.isFrozen` would not do: it looks one level deep. */
const frozen = /* @__PURE__ */ new WeakSet<object>()

const freezeOnce: Protect = (value) => {
  if (typeof value === 'object' && value && !frozen.has(value)) frozen.add(deepFreeze(value))
  return value
}

const leave: Protect = (value) => value

export function protector(protection: Protection | undefined): Protect {
  return protection === 'freeze' ? freezeOnce : leave
}
