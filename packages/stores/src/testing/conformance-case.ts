/** One rule of a contract, for any test runner: `it(rule.name, rule.run)`. */
export interface ConformanceCase {
  readonly name: string
  /** Rejects if the store breaks the rule. */
  readonly run: () => Promise<void>
}

/** Text that tells apart what JSON would not: `undefined`, `NaN` and the infinities. */
function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  if (value instanceof Error) return String(value)
  if (typeof value === 'object' && value) {
    const fields = Object.entries(value).map(([name, field]) => `${name}: ${show(field)}`)
    return `{ ${fields.sort().join(', ')} }`
  }
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

/** Throws unless the two are equal as plain data. `what` names the thing compared. */
export function expectEqual(actual: unknown, expected: unknown, what: string): void {
  if (show(actual) !== show(expected)) {
    throw new Error(`Expected ${what} to be ${show(expected)}, got ${show(actual)}.`)
  }
}
