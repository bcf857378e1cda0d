import { invalid } from './errors'

/** Milliseconds, or a number with a unit: `'250ms'`, `'30s'`, `'5m'`, `'2h'`, `'7d'`. `Infinity` is never. */
export type Duration = number | `${number}${'ms' | 's' | 'm' | 'h' | 'd'}`

const UNITS = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 }

/**
 * Converts a duration to milliseconds. Zero and negative durations pass: their meaning is the
 * caller's. Anything else that is not a duration throws, naming `owner` and the option `name`.
 */
export function toMilliseconds(duration: Duration, owner: string, name: string): number {
  if (typeof duration === 'number' && duration === duration) return duration
  const parts = typeof duration === 'string' && /^(-?(?:\d+|\d*\.\d+))(ms|[smhd])$/.exec(duration)
  if (parts) return Number(parts[1]) * UNITS[parts[2] as keyof typeof UNITS]
  throw invalid(owner, name, "milliseconds or a duration such as '30s' (ms, s, m, h, d)", duration)
}
