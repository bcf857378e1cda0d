import { vi } from 'vitest'

export const ship = (id, version = 1) => ({ id, version, crew: { size: 3 } })
export const idOf = (item) => item.id

/** Lets promise jobs and end-of-tick callbacks run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve))

/** A loader whose calls the test answers by hand. */
export function manual() {
  const calls = []
  const load = (...args) =>
    new Promise((resolve, reject) => {
      calls.push({ keys: args[0], signal: args.at(-1).signal, resolve, reject })
    })
  return { calls, load }
}

/** A batch loader that has every key but those starting with "no", in a version that rises per call. */
export function fleetOf() {
  let version = 0
  return vi.fn(async (ids) => {
    version++
    return ids.filter((id) => !String(id).startsWith('no')).map((id) => ship(id, version))
  })
}

export const keysAsked = (loader) => loader.mock.calls.map(([keys]) => keys)
