import { nextTurn } from './turns'

const SAMPLES = 15

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

/**
 * Calls `batch` over and over, and returns the median of 15 samples of its operations per second, each
 * taken in a turn of its own. `batch` returns how many it did, and should take a millisecond or more. A
 * warm-up of `seconds` comes first.
 */
export async function opsPerSecond(
  batch: () => number | Promise<number>,
  { quick, seconds = 0.3 }: { quick: boolean; seconds?: number },
): Promise<number> {
  const sample = async (share: number): Promise<number> => {
    await nextTurn()
    const start = performance.now()
    const end = start + (quick ? 100 : 1000) * seconds * share
    let operations = 0
    do operations += await batch()
    while (performance.now() < end)
    return (1000 * operations) / (performance.now() - start)
  }
  await sample(1)
  const rates: number[] = []
  while (rates.length < SAMPLES) rates.push(await sample(1 / SAMPLES))
  return median(rates)
}

/** The bytes in use after a full collection, counting those of typed arrays. */
export function bytesInUse(): number {
  // The second collection finishes freeing the buffers that the first found.
  gc!()
  gc!()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}
