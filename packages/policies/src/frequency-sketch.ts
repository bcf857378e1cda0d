const ROWS = 4
const MOST = 15
const COUNTERS_PER_ENTRY = 16
/** Counts are halved after this many uses per entry, so that old popularity fades. */
const USES_PER_ENTRY = 10

/** A count-min sketch: estimates how often each key was used lately, from 0 to 15. */
export class FrequencySketch {
  #counters = new Uint8Array(1)
  #period = 0
  #uses = 0

  grow(entries: number): void {
    const old = this.#counters
    this.#counters = new Uint8Array(2 ** Math.ceil(Math.log2(entries * COUNTERS_PER_ENTRY)))
    // A position is a hash masked by the length, so repeating the table keeps every estimate.
    for (let at = 0; at < this.#counters.length; at += old.length) this.#counters.set(old, at)
    this.#period = entries * USES_PER_ENTRY
  }

  estimate(fingerprint: number): number {
    let least = MOST
    for (let row = 0; row < ROWS; row++) {
      least = Math.min(least, this.#counters[this.#position(fingerprint, row)]!)
    }
    return least
  }

  increment(fingerprint: number): void {
    const counters = this.#counters
    let changed = false
    for (let row = 0; row < ROWS; row++) {
      const at = this.#position(fingerprint, row)
      if (counters[at] === MOST) continue
      counters[at]!++
      changed = true
    }
    if (!changed || ++this.#uses < this.#period) return
    for (let at = 0; at < counters.length; at++) counters[at]! >>= 1
    this.#uses >>= 1
  }

  #position(fingerprint: number, row: number): number {
    const stride = (Math.imul(fingerprint, 0x9e3779b1) >>> 8) | 1
    return (fingerprint + Math.imul(row, stride)) & (this.#counters.length - 1)
  }
}
