// Each fingerprint has one place in a table, and a newer record simply overwrites an older one. Most keys
// are remembered while the store turns over twice, and a few for much longer: enough to notice a loop many
// times the size of the store, for one memory access per eviction.

const enum Scale {
  RecordsPerEntry = 3,
  /** A record holds its queue's progress in 16 bits, which wrap after 16 turnovers of the store. */
  StepsPerTurnover = 4096,
}

/** Remembers keys that were evicted from either of two queues, without holding the keys. */
export class History {
  /** Of the key last recalled: the queue that it left, 0 or 1. */
  queue = 0
  /** Of the key last recalled: how many have left that queue since, as a share of the store. */
  depth = 0
  /** Of the key last recalled: what was noted about it. */
  note = 0
  /** Two numbers each. The first is 16 bits of progress, 1 of queue and a 15-bit tag; then the note. */
  #records = new Int32Array(2)
  #placesPerFingerprint = 2 / 2 ** 30
  readonly #progress = new Float64Array(2)

  /** Records an eviction from a store of `size` entries. */
  remember(fingerprint: number, queue: number, note: number, size: number): void {
    // A store that has doubled starts a new table.
    const length = 2 * Scale.RecordsPerEntry * size
    if (length >= 2 * this.#records.length) {
      this.#records = new Int32Array(length)
      this.#placesPerFingerprint = length / 2 ** 30
    }
    const progress = (this.#progress[queue]! += Scale.StepsPerTurnover / size)
    const at = this.#place(fingerprint)
    this.#records[at] = (progress << 16) | (queue << 15) | tag(fingerprint)
    this.#records[at + 1] = note
  }

  /** Whether the key is remembered. If so, it fills the fields above and forgets the key. */
  recall(fingerprint: number): boolean {
    const at = this.#place(fingerprint)
    const record = this.#records[at]!
    if ((record & 0x7fff) !== tag(fingerprint)) return false
    this.#records[at] = 0
    this.queue = (record >> 15) & 1
    this.depth = ((this.#progress[this.queue]! - (record >>> 16)) & 0xffff) / Scale.StepsPerTurnover
    this.note = this.#records[at + 1]!
    return true
  }

  /** The place comes from the high bits of the fingerprint, and the tag from the low ones. */
  #place(fingerprint: number): number {
    return (fingerprint * this.#placesPerFingerprint) & ~1
  }
}

/** Never 0, which marks an empty place. */
function tag(fingerprint: number): number {
  return fingerprint & 0x7fff || 1
}
