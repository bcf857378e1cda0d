/** What one measurement is given. */
export interface Trial<Context = undefined> {
  readonly contender: string
  readonly load: string
  /** What the suite's `setUp` returned as its `context`, after a trip through JSON. */
  readonly context: Context
  /** `--quick`: check that the suite works, with small sizes and short runs. */
  readonly quick: boolean
}

/**
 * One table of results. A file in `src/suites/` exports one as its default, or an array of them, and
 * `npm run bench -- NAME` runs `NAME.ts`. Files in folders below `src/suites/` are not suites.
 */
export interface Suite<Context = undefined> {
  readonly title: string
  /** Printed under the title: what is measured, how peers are set up, and what is left out. */
  readonly method: string
  /** Of what `measure` returns, such as `'M ops/s'`. */
  readonly unit: string
  readonly better: 'higher' | 'lower'
  /** The columns. The first is ours, and each of the others is shown with our ratio to it. */
  readonly contenders: readonly string[]
  /** The rows. */
  readonly loads: readonly string[]
  /** Adds a row with the geometric mean of each column. */
  readonly mean?: boolean
  /** How often each cell is measured, of which the median is shown. Default 3. */
  readonly rounds?: number
  /** Runs once, in the parent process: the place to start a server. `tearDown` runs even on failure. */
  setUp?(): Promise<{ context: Context; tearDown(): unknown }>
  /**
   * Runs in a new process each time, with `gc` exposed; the process is ended once it returns.
   * `undefined` means that the contender cannot do this load.
   */
  measure(trial: Trial<Context>): number | undefined | Promise<number | undefined>
}

/** The suites of the file `src/suites/NAME.ts`, whose build is in `folder`. */
export async function loadSuites(folder: URL, name: string): Promise<Suite<unknown>[]> {
  const file = (await import(new URL(`${name}.js`, folder).href)) as {
    default: Suite<unknown> | Suite<unknown>[]
  }
  return [file.default].flat()
}
