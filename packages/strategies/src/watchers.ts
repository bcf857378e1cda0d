import type { CacheKey, WatchEvent } from '@stowage/core'
import { type Change, toCacheChange } from './change'
import type { Reporter } from './reporter'
import type { Id, Scope } from './scope'

export interface Watch {
  readonly scope: Scope
  readonly key: CacheKey
  readonly listener: (event: WatchEvent) => void
  /** The tags that it hears whatever the entry carries. */
  readonly ownTags: readonly string[]
  /** The tags that it is listed under now. */
  readonly tags: Set<string>
}

type Index<K> = Map<K, Set<Watch>>

function list<K>(index: Index<K>, key: K, watch: Watch): void {
  index.set(key, (index.get(key) ?? new Set<Watch>()).add(watch))
}

function unlist<K>(index: Index<K>, key: K, watch: Watch): void {
  const watches = index.get(key)
  if (watches?.delete(watch) && !watches.size) index.delete(key)
}

/** Announces writes. The work is in proportion to the watches that a write affects. */
export class Watchers {
  readonly #byId: Index<Id> = new Map()
  readonly #byTag: Index<string> = new Map()
  readonly #reporter: Reporter

  constructor(reporter: Reporter) {
    this.#reporter = reporter
  }

  add(id: Id, terms: Omit<Watch, 'tags'>): () => void {
    const watch = { ...terms, tags: new Set<string>() }
    list(this.#byId, id, watch)
    this.#hear(watch, watch.ownTags)
    return () => {
      unlist(this.#byId, id, watch)
      this.#hearOnly(watch, [])
    }
  }

  /** Notes that the entry of `id`, or the load that will replace it, carries these tags. */
  learn(id: Id, tags: readonly string[]): void {
    if (!tags.length || !this.#byId.size) return
    for (const watch of this.#byId.get(id) ?? []) this.#hear(watch, tags)
  }

  keys({ path }: Scope): CacheKey[] {
    const own = JSON.stringify(path)
    return [...this.#byId.values()].flatMap(([watch]) =>
      JSON.stringify(watch!.scope.path) === own ? [watch!.key] : [],
    )
  }

  /** Tells the affected watches, and the listeners for `change`. */
  announce(change: Change, remote: boolean): void {
    const watches = this.#affected(change)
    if (!watches.length && !this.#reporter.hears('change')) return
    if ('tags' in change) {
      for (const watch of watches) this.#hearOnly(watch, [...watch.ownTags, ...change.tags])
    }
    const event = toCacheChange(change, remote)
    for (const watch of watches) {
      const { scope, key, listener } = watch
      // An earlier listener may have ended this watch.
      if (!this.#byId.get(scope.id(key))?.has(watch)) continue
      this.#reporter.guard(() => listener({ type: event.type, key, remote }))
    }
    this.#reporter.emit('change', event)
  }

  #affected(change: Change): Watch[] {
    if (!this.#byId.size) return []
    if ('key' in change) return [...(this.#byId.get(change.key) ?? [])]
    if ('tag' in change) return [...(this.#byTag.get(change.tag) ?? [])]
    return [...this.#byId.values()].flatMap((watches) => [...watches])
  }

  #hear(watch: Watch, tags: readonly string[]): void {
    for (const tag of tags) {
      watch.tags.add(tag)
      list(this.#byTag, tag, watch)
    }
  }

  #hearOnly(watch: Watch, tags: readonly string[]): void {
    // Only those that left: V8 is slow to delete and add the same member of a large Set again and again.
    for (const tag of watch.tags) {
      if (tags.includes(tag)) continue
      watch.tags.delete(tag)
      unlist(this.#byTag, tag, watch)
    }
    this.#hear(watch, tags)
  }
}
