// The fingerprints of the keys evicted last, in a ring. As in a deflate compressor, each record links
// to the one before it in its bucket, and none is ever unlinked: a walk stops at the first that is too old.

/** Bounds a walk when many keys share a bucket. */
const LONGEST_WALK = 8

/** Remembers a number about each of the keys that were evicted last, without holding the keys. */
export class History {
  /** Three numbers each: the fingerprint, the note, and the serial number of the record before. */
  #records = new Int32Array(3)
  #buckets = new Int32Array(1)
  #serial = 0
  #span = 0

  /** Records `note`, which must not be 0, and forgets all but the last `span` records. */
  remember(fingerprint: number, note: number, span: number): void {
    if (span > this.#buckets.length) {
      const length = 2 ** Math.ceil(Math.log2(span))
      this.#buckets = new Int32Array(length)
      this.#records = new Int32Array(3 * length)
    }
    const mask = this.#buckets.length - 1
    const serial = (this.#serial = (this.#serial + 1) | 0)
    const at = 3 * (serial & mask)
    this.#records[at] = fingerprint
    this.#records[at + 1] = note
    this.#records[at + 2] = this.#buckets[fingerprint & mask]!
    this.#buckets[fingerprint & mask] = serial
    this.#span = span
  }

  /** Returns the key's note and forgets it, or returns 0. */
  recall(fingerprint: number): number {
    const mask = this.#buckets.length - 1
    let serial = this.#buckets[fingerprint & mask]!
    for (let i = 0; i < LONGEST_WALK && (this.#serial - serial) >>> 0 < this.#span; i++) {
      const at = 3 * (serial & mask)
      if (this.#records[at] === fingerprint) {
        this.#records[at] = -1
        return this.#records[at + 1]!
      }
      serial = this.#records[at + 2]!
    }
    return 0
  }
}
