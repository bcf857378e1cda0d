export function wholeNumber(name: string, text: string, least: number): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text)
  throw new Error(`--${name} must be a whole number from ${least} up, got "${text}".`)
}

/** Runs a command. A failure prints its message and `usage`, and exits with 2. */
export function runCommand(main: () => Promise<void>, usage: string): void {
  main().catch((error: Error) => {
    console.error(`${error.message}\n${usage}`)
    process.exit(2)
  })
}

/** Exiting, unlike dying of a signal, stops the servers and processes that a command has started. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130))
}

/** The name that was given, which must be in `table`, or all its names if none was. */
export function oneOf(name: string, text: string | undefined, table: object): string[] {
  const names = Object.keys(table)
  if (text === undefined) return names
  if (names.includes(text)) return [text]
  throw new Error(`--${name} must be one of ${names.join(', ')}, got "${text}".`)
}
