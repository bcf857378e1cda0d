/**
 * Milliseconds since `epoch`, a reading of `process.hrtime.bigint()`, which all the processes of a
 * machine share. No two readings are equal.
 */
export function clockFrom(epoch: bigint): () => number {
  let last = 0
  return () => (last = Math.max(Number(process.hrtime.bigint() - epoch) / 1e6, last + 1e-6))
}

/** A gap this long between two turns of a timer means that the process was not running. */
export const STALL = 100

/** Calls `onStall` after each such gap, until the returned function is called. */
export function watchForStalls(
  now: () => number,
  onStall: (start: number, end: number) => void,
): () => void {
  let last = now()
  const look = (): void => {
    const start = last
    if ((last = now()) - start > STALL) onStall(start, last)
  }
  const timer = setInterval(look, 10)
  return () => (look(), clearInterval(timer))
}
