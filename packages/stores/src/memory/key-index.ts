/** Gives each key a slot, from 1 up. Keys are compared as `Map` does. */
export class KeyIndex<K> {
  size = 0
  readonly #map = new Map<K, number>()
  readonly #keys: (K | undefined)[] = [undefined]
  readonly #free: number[] = []

  grow(slots: number): void {
    while (this.#keys.length < slots) this.#keys.push(undefined)
  }

  find(key: K): number {
    return this.#map.get(key) ?? 0
  }

  add(key: K): number {
    const slot = this.#free.pop() ?? this.size + 1
    this.#map.set(key, slot)
    this.#keys[slot] = key
    this.size++
    return slot
  }

  remove(slot: number): void {
    this.#map.delete(this.key(slot))
    this.#keys[slot] = undefined
    this.#free.push(slot)
    this.size--
  }

  holds(slot: number): boolean {
    return this.#map.get(this.key(slot)) === slot
  }

  key(slot: number): K {
    return this.#keys[slot] as K
  }

  fingerprint(slot: number): number {
    const key = this.key(slot)
    const text = Object(key) === key ? '' : String(key)
    let hash = 1
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1)
      hash ^= hash >>> 15
    }
    return hash >>> 2
  }
}
