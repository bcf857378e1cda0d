// The table of loads in flight. It gives two guarantees within a process.
//
// One load per key: a caller that finds a flight joins it.
//
// The later write wins: a write drops the key's flight, and a load stores only while current.
//
//   A: load starts ─────────────────── load ends
//   B:              delete(key)
//   C:                           get(key)
//
// A's result reaches A's callers but not the store. C finds no flight, and starts its own.

/** What a {@link FlightTable} needs of the record of a load. */
interface Droppable {
  /** Called when the record is taken out of the table. */
  onDrop?: (() => void) | undefined
}

/**
 * At most one record `F` of a load per key. Keys are compared as `Map` does. `Flights` adds a record with a
 * promise and a signal; use the bare table where one of those for each key would cost too much.
 */
export class FlightTable<K, F extends object> {
  readonly #table = new Map<K, F & Droppable>()

  /** How many flights are current. */
  get size(): number {
    return this.#table.size
  }

  /** The flight that a caller of `key` may join. */
  get(key: K): F | undefined {
    return this.#table.get(key)
  }

  /** Makes `flight` current. If `key` may have one whose `onDrop` matters, drop that first. */
  add(key: K, flight: F): void {
    this.#table.set(key, flight)
  }

  /** Call when a load ends. Drops `flight` if it is current, and says so: only then may it store. */
  finish(key: K, flight: F): boolean {
    const current = this.get(key) === flight
    if (current) this.drop(key)
    return current
  }

  /** Call on every write to `key`. Its flight stops being current, and its `onDrop`, if any, is called. */
  drop(key: K): void {
    const flight = this.#table.get(key)
    if (!flight) return
    this.#table.delete(key)
    flight.onDrop?.()
  }

  /** Drops every flight, or those that `matches` picks. */
  clear(matches?: (flight: F) => boolean): void {
    for (const [key, flight] of [...this.#table]) if (matches?.(flight) ?? true) this.drop(key)
  }
}
