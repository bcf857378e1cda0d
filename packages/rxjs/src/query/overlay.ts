// What a key shows while it is being mutated: the data from before the first mutation, with each
// optimistic change applied in order. Newer data is held back until they have all settled, because
// it may already include a change whose response is still on its way:
//
//   like (+1) sent ── applied on the server ─────────────────── response
//                       notice ── reload: 6 likes, not 6 + 1

import { shareStructure } from './share-structure'

/** One mutation's optimistic change. */
export interface Layer<T> {
  readonly apply: (current: T) => T
  accepted: boolean
}

export class Overlay<T> {
  /** What to show. */
  value: T
  /** The edition of the data that it was laid over. */
  readonly edition: number
  /** Whether the origin has accepted a change, which must stay up until data that has it arrives. */
  #awaitsData = false
  #base: T
  #layers: Layer<T>[] = []

  constructor(base: T, edition: number) {
    this.value = this.#base = base
    this.edition = edition
  }

  /** If `apply` throws, nothing has changed. */
  add(apply: (current: T) => T): Layer<T> {
    this.value = shareStructure(this.value, apply(this.value))
    const layer = { apply, accepted: false }
    this.#layers.push(layer)
    return layer
  }

  /** Whether there is nothing left to show over the data. */
  get empty(): boolean {
    return !this.#layers.length && !this.#awaitsData
  }

  accept(layer: Layer<T>): void {
    layer.accepted = this.#awaitsData = true
    // Folding keeps the list short when mutations never stop overlapping.
    while (this.#layers[0]?.accepted) this.#base = applyLayer(this.#base, this.#layers.shift()!)
  }

  rollBack(layer: Layer<T>): void {
    this.#layers = this.#layers.filter((other) => other !== layer)
    this.value = shareStructure(this.value, this.#layers.reduce(applyLayer<T>, this.#base))
  }
}

function applyLayer<T>(value: T, layer: Layer<T>): T {
  try {
    return layer.apply(value)
  } catch {
    // It built on a change that has been rolled back. Its own write will tell how it fares.
    return value
  }
}
