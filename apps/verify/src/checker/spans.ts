/** Groups records under each of their names, in order of time. */
export function groupBy<T>(
  records: readonly T[],
  names: (record: T) => readonly string[],
  time: (record: T) => number,
): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  for (const record of [...records].sort((a, b) => time(a) - time(b))) {
    for (const name of names(record)) {
      if (!groups.get(name)?.push(record)) groups.set(name, [record])
    }
  }
  return groups
}

/** The index of the first of the sorted `records` whose time is past `moment`. */
export function firstAfter<T>(
  records: readonly T[],
  time: (record: T) => number,
  moment: number,
): number {
  let [low, high] = [0, records.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (time(records[middle]!) > moment) high = middle
    else low = middle + 1
  }
  return low
}

export const startOf = (record: { start: number }): number => record.start

interface Span {
  readonly start: number
  readonly end: number
}

/** Stretches of time, merged, so that a question about them is a binary search. */
export class Spans {
  /** `before` is the length of all those before it. */
  readonly #merged: { start: number; end: number; before: number }[] = []

  /** `spans` must be in order of their starts. */
  constructor(spans: readonly Span[]) {
    for (const { start, end } of spans) {
      const last = this.#merged.at(-1)
      if (last && start <= last.end) last.end = Math.max(last.end, end)
      else this.#merged.push({ start, end, before: last ? last.before + last.end - last.start : 0 })
    }
  }

  /** Whether any has a moment between the two times. */
  touch(after: number, before: number): boolean {
    return (this.#merged[firstAfter(this.#merged, startOf, before) - 1]?.end ?? -Infinity) >= after
  }

  /** How much of the time up to `moment` they cover. */
  lengthUntil(moment: number): number {
    const last = this.#merged[firstAfter(this.#merged, startOf, moment) - 1]
    return last ? last.before + Math.min(last.end, moment) - last.start : 0
  }
}
