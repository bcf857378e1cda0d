import type { Entry } from '@stowage/core'

/** What the shared tier holds for a key. */
export class Lookup {
  /** The entry, if it is there, within its grace and valid. */
  readonly entry: Entry | undefined
  /** The version of whatever is there, even if it cannot be served. */
  readonly version: string | undefined
  /** The time at which `entry` arrived. */
  readonly now: number

  constructor(entry?: Entry, version?: string, now = NaN) {
    this.entry = entry
    this.version = version
    this.now = now
  }
}

/** The tier failed, so nothing is known. */
export const FAILED = /* @__PURE__ */ new Lookup()
