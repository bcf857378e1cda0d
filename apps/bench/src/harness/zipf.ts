/** Numbers from 0 up to 1, the same ones for the same seed. */
export function seededRandom(seed: number): () => number {
  return () => {
    seed = (seed + 0x9e3779b9) | 0
    const mixed = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b)
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32
  }
}

/** `length` draws from the ids below `keys`. Popularity follows Zipf's law, and is unrelated to the id. */
export function zipf(length: number, keys: number, exponent = 0.9): Int32Array {
  const random = seededRandom(1)
  const ids = new Int32Array(keys)
  const cumulative = new Float64Array(keys)
  let total = 0
  for (let rank = 0; rank < keys; rank++) {
    cumulative[rank] = total += (rank + 1) ** -exponent
    const other = Math.floor(random() * (rank + 1))
    ids[rank] = ids[other]!
    ids[other] = rank
  }
  const draws = new Int32Array(length)
  for (let i = 0; i < length; i++) {
    const target = random() * total
    let low = 0
    for (let high = keys - 1; low < high;) {
      const middle = (low + high) >> 1
      if (cumulative[middle]! < target) low = middle + 1
      else high = middle
    }
    draws[i] = ids[low]!
  }
  return draws
}
