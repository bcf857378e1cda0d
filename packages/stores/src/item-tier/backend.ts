import type { Item } from './items'

/** An item to store under a name, or with `undefined`, a name to remove. */
export type Change = readonly [name: string, item: Item | undefined]

/** A name and the id that it was read with, or `undefined` if it had none. */
export type Guard = readonly [name: string, id: string | undefined]

/** Where a tier keeps its items. */
export interface Backend {
  /** Whether it may drop an item at its `until`, so that a token must be kept ahead of its entries. */
  readonly expires: boolean
  /** What each name holds, unchecked, or `undefined`. */
  read(names: readonly string[]): Promise<unknown[]>
  /**
   * Stores in the order given, and starts nothing once `signal` has aborted. A backend with transactions
   * does nothing and answers false if a guard no longer holds; the others ignore guards.
   */
  write(changes: readonly Change[], guards: readonly Guard[], signal: AbortSignal): Promise<boolean>
  /** Every name held, if the backend can list them. */
  readonly names: (() => Promise<string[]>) | undefined
  /** Lets go of what it opened. A later call opens it again. */
  close?(): void
}

/** The id of whatever a backend holds, as a {@link Guard} compares it. */
export function rawId(raw: unknown): string | undefined {
  const id = (raw as Partial<Item> | null | undefined)?.id
  return typeof id === 'string' ? id : undefined
}
