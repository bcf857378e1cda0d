import type { Entry } from '@stowage/core'
import type { Tagged } from './deleted-tags'

/** An entry in memory. The fields that a hit reads come first, so that they share a cache line. */
export class Held implements Entry, Tagged {
  readonly value: unknown
  epoch: number
  /**
   * The earlier of `freshUntil` and `keepUntil`, rounded down and counted from the tier's start, or
   * `undefined` for never. A small integer is stored in place, which spares a hit a trip to memory.
   */
  serveUntil: number | undefined
  readonly storedAt: number
  freshUntil: number
  expiresAt: number
  readonly tags: readonly string[]
  /** When this copy goes: no later than the entry, and sooner if it cannot be trusted that long. */
  keepUntil: number
  /** The grace that `expire` grants when `freshUntil` is `Infinity`. */
  readonly grace: number

  constructor(entry: Entry, epoch: number, keepUntil: number, grace: number) {
    this.value = entry.value
    this.epoch = epoch
    this.storedAt = entry.storedAt
    this.freshUntil = entry.freshUntil
    this.expiresAt = entry.expiresAt
    this.tags = entry.tags
    this.keepUntil = keepUntil
    this.grace = grace
  }
}
