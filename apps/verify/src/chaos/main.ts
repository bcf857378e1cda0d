import { parseArgs } from 'node:util'
import { exitOnSignals, oneOf, runCommand, wholeNumber } from '../command-line'
import { SAFEGUARDS } from '../mutants'
import { TOPOLOGIES } from './deployment'
import { LIBRARIES } from './libraries'
import { runRound } from './round'
import { Summary } from './summary'

const names = (table: object): string => Object.keys(table).join('|')
const USAGE = `Usage: npm run chaos -- [--rounds N] [--seconds N] [--rate N] [--calm]
  [--topology ${names(TOPOLOGIES)}] [--library ${names(LIBRARIES)}]
  [--without ${names(SAFEGUARDS)}]`

/** A round's history is checked in memory. */
const MOST_CALLS_OF_A_PROCESS = 500_000

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      rounds: { type: 'string', default: '1' },
      seconds: { type: 'string', default: '30' },
      rate: { type: 'string', default: '1000' },
      calm: { type: 'boolean', default: false },
      topology: { type: 'string' },
      library: { type: 'string' },
      without: { type: 'string' },
    },
  })
  const rounds = wholeNumber('rounds', values.rounds, 1)
  const seconds = wholeNumber('seconds', values.seconds, 1)
  const rate = wholeNumber('rate', values.rate, 1)
  if (seconds * rate > MOST_CALLS_OF_A_PROCESS) {
    throw new Error(
      `--seconds times --rate must be at most ${MOST_CALLS_OF_A_PROCESS}. Add --rounds.`,
    )
  }
  const { without } = values
  const libraries = oneOf('library', values.library ?? (without && 'stowage'), LIBRARIES)
  const topologies = oneOf('topology', values.topology ?? (without && 'standalone'), TOPOLOGIES)
  const runs = libraries
    .flatMap((library) => topologies.map((topology) => ({ library, topology })))
    .filter(({ library, topology }) => {
      return topology === 'standalone'
        ? !without || library === 'stowage'
        : !without && library === 'stowage'
    })
  if (!runs.length) {
    throw new Error('Other libraries and --without are for a standalone Redis, and do not combine.')
  }

  exitOnSignals()
  for (const run of runs) {
    const summary = new Summary()
    for (let round = 0; round < rounds; round++) {
      summary.add(await runRound({ ...run, seconds, rate, without, faults: !values.calm }))
    }
    console.log(`${run.library} on ${run.topology}: ${String(summary)}\n`)
    if (run.library === 'stowage' && summary.examples.size) process.exitCode = 1
  }
}

runCommand(main, USAGE)
