import { ignore } from './failures'

/** A write as its place in the order sees it. */
export interface Ordered {
  /** The key that it changes: an entry's, or the token that it deletes. */
  readonly name: string
  /** The tokens that it stamps its entry with. */
  readonly tokens: readonly string[]
  /** `'replace'` leaves nothing of earlier writes to the entry, and `'amend'` builds on them. */
  readonly effect: 'replace' | 'amend' | 'invalidate'
}

/** Resolves once the write may be sent, to the write that has since taken its place, if one has. */
export type Turn<T> = Promise<{ readonly outcome: Promise<T> } | undefined> | undefined

interface Place<T> {
  readonly write: Ordered
  /** Settles, without rejecting, once this write and all before it have. */
  readonly over: Promise<unknown>
  /** What it is waiting for, until it has its turn. */
  ahead: Promise<unknown> | undefined
  successor?: { readonly outcome: Promise<T> }
}

/**
 * Makes writes take effect in the order of their calls, where that matters. One connection is not
 * enough for that: a script that is not cached, or a redirection, sends a command to the back.
 */
export class WriteOrder<T> {
  readonly #last = new Map<string, Place<T>>()
  readonly #stamping = new Set<Place<T>>()
  readonly #invalidating = new Set<Place<T>>()

  /** Calls `perform` at once, which must await the turn that it is given before it sends anything. */
  add(write: Ordered, perform: (turn: Turn<T>) => Promise<T>): Promise<T> {
    const { name, tokens, effect } = write
    const previous = this.#last.get(name)
    // A hot key would otherwise queue up a round trip per write. An invalidation may be waiting for
    // the write that is passed over, and this one for that invalidation, so not while there is one.
    const passOver = previous?.ahead && effect === 'replace' && !this.#invalidating.size
    const waits = previous ? [passOver ? previous.ahead! : previous.over] : []
    for (const token of tokens) if (this.#last.has(token)) waits.push(this.#last.get(token)!.over)
    if (effect === 'invalidate') {
      for (const set of this.#stamping) if (set.write.tokens.includes(name)) waits.push(set.over)
    }

    const ahead = waits.length > 1 ? Promise.all(waits) : waits[0]
    const outcome = perform(
      ahead?.then(() => {
        place.ahead = undefined
        return place.successor
      }),
    )
    const over = Promise.all([ahead, outcome.catch(ignore)]).then(() => {
      if (this.#last.get(name) === place) this.#last.delete(name)
      this.#invalidating.delete(place)
      this.#stamping.delete(place)
    })
    const place: Place<T> = { write, over, ahead }
    if (passOver) previous.successor = { outcome }
    this.#last.set(name, place)
    if (tokens.length) this.#stamping.add(place)
    if (effect === 'invalidate') this.#invalidating.add(place)
    return outcome
  }

  /** Resolves once the writes made so far that could change these entries have settled, if any. */
  affecting(names: readonly string[]): Promise<unknown> | undefined {
    if (!this.#last.size) return undefined
    const places = names.flatMap((name) => this.#last.get(name) ?? [])
    const waits = [...places, ...this.#invalidating].map((place) => place.over)
    return waits.length ? Promise.all(waits) : undefined
  }

  /** Resolves once every write made so far has settled. */
  async drain(): Promise<void> {
    await Promise.all([...this.#last.values()].map((place) => place.over))
  }
}
