import type { SharedChange, SharedListener } from '@stowage/core'
import { entryName, tokenNames } from './items'

export interface Grant {
  readonly key: string
  readonly tags: readonly string[]
  readonly holder: SharedListener
  readonly ended: Promise<void>
  readonly wake: () => void
}

/**
 * The leases of one store object. They are not stored, so no one waits for a tab or process that
 * was closed in the middle of a load.
 */
export class Leases {
  readonly #grants = new Map<string, Grant>()

  get(key: string): Grant | undefined {
    return this.#grants.get(key)
  }

  /** The names of the tokens that the loads under way depend on. */
  tokenNames(): Set<string> {
    const grants = [...this.#grants.values()]
    return new Set(grants.flatMap(({ key, tags }) => tokenNames(entryName(key), tags)))
  }

  /** Grants the lease on `key`, ending any other. */
  grant(key: string, tags: readonly string[], holder: SharedListener): Grant {
    this.end(this.get(key))
    let wake!: () => void
    const ended = new Promise<void>((resolve) => (wake = resolve))
    const grant = { key, tags, holder, ended, wake }
    this.#grants.set(key, grant)
    return grant
  }

  /** Ends a lease and says whether it was held. */
  end(grant: Grant | undefined): boolean {
    if (!grant || this.get(grant.key) !== grant) return false
    grant.wake()
    return this.#grants.delete(grant.key)
  }

  endWhere(matches: (grant: Grant) => boolean): void {
    for (const grant of this.#grants.values()) if (matches(grant)) this.end(grant)
  }

  /** Ends the leases that a write voids. */
  overtake(change: SharedChange): void {
    if (change.type === 'clear') this.endWhere(() => true)
    else if (change.type === 'tag') this.endWhere(({ tags }) => tags.includes(change.tag))
    else if (change.type !== 'load') this.end(this.get(change.key))
  }
}
