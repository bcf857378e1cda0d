/** What is checked against the log: its tags, and the epoch up to which it is known to be valid. */
export interface Tagged {
  readonly tags: readonly string[]
  epoch: number
}

/**
 * A log of when each tag was last deleted. Deleting a tag only writes here, and an entry is checked
 * when it is next read, so this needs no index of entries and no word from the store when one leaves.
 */
export class DeletedTags {
  /** Goes up by one with each deletion. */
  epoch = 0
  readonly #deletedAt = new Map<string, number>()
  /** Deletions up to this epoch have been forgotten. */
  #floor = 0

  get size(): number {
    return this.#deletedAt.size
  }

  add(tag: string): void {
    this.#deletedAt.set(tag, ++this.epoch)
  }

  /** Whether none of the entry's tags was deleted after its epoch, which it then brings up to date. */
  spares(entry: Tagged): boolean {
    if (entry.epoch === this.epoch) return true
    for (const tag of entry.tags) {
      if ((this.#deletedAt.get(tag) ?? this.#floor) > entry.epoch) return false
    }
    entry.epoch = this.epoch
    return true
  }

  /** Empties the log. A tagged entry that has not been checked up to now counts as deleted. */
  forget(): void {
    this.#deletedAt.clear()
    this.#floor = this.epoch
  }
}
