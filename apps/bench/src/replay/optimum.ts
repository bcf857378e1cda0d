// Belady's rule: evict the entry whose next request is furthest away. An entry is known here only by the
// position of that request, so the cache is a max-heap of positions. One that has been passed is smaller
// than any to come, so it can stay in the heap unnoticed.

import type { Trace } from './key-log'

class MaxHeap {
  readonly #items: Int32Array
  #size = 0

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity + 1)
  }

  push(item: number): void {
    const items = this.#items
    let at = ++this.#size
    for (; at > 1 && items[at >> 1]! < item; at >>= 1) items[at] = items[at >> 1]!
    items[at] = item
  }

  pop(): number {
    const items = this.#items
    const top = items[1]!
    const last = items[this.#size--]!
    let at = 1
    for (let child; (child = 2 * at) <= this.#size; at = child) {
      if (child < this.#size && items[child + 1]! > items[child]!) child++
      if (items[child]! <= last) break
      items[at] = items[child]!
    }
    items[at] = last
    return top
  }
}

/** The best hit ratio of any cache of `size` entries that knows the future and stores every miss. */
export function optimalHitRatio({ requests, keys }: Trace, size: number): number {
  // 0 stands for never, as no request can be the next after another at position 0.
  const nextRequest = new Int32Array(requests.length)
  const seenAt = new Int32Array(keys)
  for (let i = requests.length - 1; i >= 0; i--) {
    nextRequest[i] = seenAt[requests[i]!]!
    seenAt[requests[i]!] = i
  }
  const heap = new MaxHeap(requests.length)
  const awaited = new Uint8Array(requests.length)
  let held = 0
  let hits = 0
  nextRequest.forEach((next, i) => {
    if (awaited[i]) hits++
    else if (held < size) held++
    else awaited[heap.pop()] = 0
    if (!next) return void held--
    awaited[next] = 1
    heap.push(next)
  })
  return hits / requests.length
}
