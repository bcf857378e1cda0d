// Hashing in JavaScript costs per character, and most of a key is the same as in its neighbours. So a
// string is hashed by its length and its last few characters, plus any positions at which keys have been
// seen to differ: the idea of Hentschel et al., "Entropy-Learned Hashing", SIGMOD 2022. If that takes too
// many positions, sampling stops for good.

const enum Limit {
  Tail = 6,
  FirstKeys = 16,
  Positions = 18,
  PositionsPerLesson = 3,
  /** Without sampling, a `Map` finds a longer string sooner than we can hash it. */
  Hashed = 24,
  /** V8 hashes a longer string by its length alone, so a `Map` of them is a list. */
  Mapped = 16_383,
  /** V8's weak maps slow down sharply at about twice this size. */
  Ids = 1 << 20,
}

const float = /* @__PURE__ */ new Float64Array(1)
const floatWords = /* @__PURE__ */ new Int32Array(float.buffer)

function mix(hash: number, part: number): number {
  hash = Math.imul(hash ^ part, 0x9e3779b1)
  return hash ^ (hash >>> 15)
}

/** 30 bits, which every engine holds without allocating. */
function finish(hash: number): number {
  hash = Math.imul(hash, 0x85ebca6b)
  return (hash ^ (hash >>> 16)) & 0x3fffffff
}

/** Hashes keys with a seed of its own. A result of -1 means that the key is better kept in a `Map`. */
export class KeyHasher {
  readonly #seed = (Math.random() * 2 ** 30) | 0
  /** The length of the ending that the first keys had in common. The tail is what comes before it. */
  #suffix = 0
  /** Counted back from the end of the string. */
  #positions: number[] | undefined = []
  #ids: WeakMap<object, number> | undefined
  #idCount = 0

  hash(key: unknown): number {
    if (typeof key === 'string') return this.#string(key)
    return typeof key === 'number' && (key | 0) === key ? this.#integer(key) : this.#other(key)
  }

  #integer(key: number): number {
    return finish(mix(this.#seed, key))
  }

  #string(key: string): number {
    const positions = this.#positions
    const { length } = key
    if (length < Limit.Tail || length > Limit.Mapped) return this.#whole(key)
    if (!positions) return length > Limit.Hashed ? -1 : this.#whole(key)
    const end = length - this.#suffixWithin(length)
    const near =
      key.charCodeAt(end - 1) ^ (key.charCodeAt(end - 2) << 8) ^ (key.charCodeAt(end - 3) << 16)
    const far =
      key.charCodeAt(end - 4) ^ (key.charCodeAt(end - 5) << 8) ^ (key.charCodeAt(end - 6) << 16)
    let hash = mix(mix(this.#seed ^ (length << 24), far), near)
    for (let i = 0; i < positions.length; i++) {
      const at = length - positions[i]!
      if (at >= 0) hash = mix(hash, key.charCodeAt(at))
    }
    return finish(hash)
  }

  /** For a key that is neither a string nor a 32-bit integer. */
  #other(key: unknown): number {
    if (typeof key === 'bigint') return this.#whole(key.toString(16))
    if (typeof key !== 'number' || key !== key) return -1
    float[0] = key
    return finish(mix(mix(this.#seed, floatWords[0]!), floatWords[1]!))
  }

  /** A hash for a key that is kept in a `Map`. An object is given a number, held weakly. */
  fingerprint(key: unknown): number {
    if (typeof key !== 'function' && (typeof key !== 'object' || !key)) {
      return this.#whole(String(key))
    }
    let id = this.#ids?.get(key)
    if (id === undefined) {
      id = this.#idCount++
      if (id % Limit.Ids === 0) this.#ids = new WeakMap()
      this.#ids!.set(key, id)
    }
    return this.#integer(id)
  }

  /** Learns to tell apart two of `keys` keys that have one hash. True if strings now hash differently. */
  learn(a: unknown, b: unknown, keys: number): boolean {
    const positions = this.#positions
    if (!positions || typeof a !== 'string' || typeof b !== 'string') return false
    const suffix = this.#suffixWithin(a.length)
    const found: number[] = []
    for (let back = 1; back <= a.length && found.length < Limit.PositionsPerLesson; back++) {
      if (a.at(-back) === b.at(-back)) continue
      // They differ where we already look, so they collided by chance.
      const inTail = back > suffix && back <= suffix + Limit.Tail
      if (inTail || positions.includes(back)) return false
      // A collision among so few keys means that their last characters say nothing.
      if (keys <= Limit.FirstKeys && !this.#suffix) {
        this.#suffix = back - 1
        return true
      }
      found.push(back)
    }
    if (positions.push(...found) > Limit.Positions) this.#positions = undefined
    return found.length > 0
  }

  #suffixWithin(length: number): number {
    return length - this.#suffix < Limit.Tail ? 0 : this.#suffix
  }

  #whole(text: string): number {
    let hash = mix(this.#seed, text.length)
    for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i))
    return finish(hash)
  }
}
