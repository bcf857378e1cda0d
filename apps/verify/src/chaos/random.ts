// A run of real processes cannot be replayed, so these take no seed.

export function pick<T>(choices: readonly T[]): T {
  return choices[Math.floor(Math.random() * choices.length)]!
}

export function between(least: number, most: number): number {
  return least + Math.random() * (most - least)
}

export function chance(share: number): boolean {
  return Math.random() < share
}

/** Every card in a random order, over and over. */
export function* shuffled<T>(cards: readonly T[]): Generator<T, never> {
  for (;;) {
    const deck = [...cards]
    while (deck.length) yield deck.splice(Math.floor(Math.random() * deck.length), 1)[0]!
  }
}
