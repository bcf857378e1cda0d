export function seededRandom(seed) {
  return () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32
}

function scramble(number) {
  number = Math.imul(number ^ (number >>> 16), 0x85ebca6b)
  number = Math.imul(number ^ (number >>> 13), 0xc2b2ae35)
  return (number ^ (number >>> 16)) >>> 2
}

/** The least that drives a policy as a store does, with fixed fingerprints so that runs repeat. */
export class Harness {
  now = 0
  victims = []
  slots = new Map()
  #keys = []
  #free = []

  constructor(policy, capacity) {
    this.evictor = policy.create({
      clock: { now: () => this.now },
      fingerprint: (slot) => scramble(this.#keys[slot] + 1),
    })
    this.evictor.grow?.(capacity + 1)
    for (let slot = capacity; slot > 0; slot--) this.#free.push(slot)
  }

  /** A get, and a set on a miss. Returns whether it hit. */
  request(key) {
    if (this.slots.has(key)) {
      this.evictor.touch(this.slots.get(key))
      return true
    }
    const slot = this.#free.pop() ?? this.evictor.evict()
    if (this.#keys[slot] !== undefined) this.victims.push(this.#keys[slot])
    this.slots.delete(this.#keys[slot])
    this.slots.set((this.#keys[slot] = key), slot)
    this.evictor.add(slot)
    return false
  }

  delete(key) {
    const slot = this.slots.get(key)
    if (!this.slots.delete(key)) return
    this.evictor.remove(slot)
    this.#keys[slot] = undefined
    this.#free.push(slot)
  }

  /** The hit ratio of the requests. */
  replay(keys) {
    return keys.filter((key) => this.request(key)).length / keys.length
  }
}
