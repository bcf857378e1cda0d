import { readdirSync } from 'node:fs'
import { arch, cpus, type } from 'node:os'
import { parseArgs } from 'node:util'
import { invalid } from '@stowage/core'
import { report } from './harness/report'
import { runSuite } from './harness/run-suite'
import { loadSuites } from './harness/suite'

const script = new URL('measure.js', import.meta.url)
const folder = new URL('suites/', import.meta.url)
const known = readdirSync(folder).map((file) => file.replace(/\.js$/, ''))

const USAGE = `Usage: npm run bench -- [SUITE...] [options]

Suites: ${known.join(', ')}. Default: all.

  --quick       one short round, to see that the suites work
  --rounds N    measure each cell N times and show the median (default 3)
  --load TEXT   only the rows whose name contains TEXT`

async function main(signal: AbortSignal): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      quick: { type: 'boolean', default: false },
      rounds: { type: 'string' },
      load: { type: 'string', default: '' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return console.log(USAGE)
  const { quick } = values
  const unknown = positionals.find((name) => !known.includes(name))
  if (unknown !== undefined) throw invalid('bench', 'SUITE', `one of ${known.join(', ')}`, unknown)
  if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) {
    throw invalid('bench', '--rounds', 'a positive integer', values.rounds)
  }

  const machine = `${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`
  console.log(`Node ${process.versions.node} on ${type()} ${arch()}, ${machine}.`)
  console.log(quick ? 'A quick run: do not quote its figures.\n' : '')
  let matched = false
  for (const file of positionals.length ? positionals : known) {
    for (const [index, suite] of (await loadSuites(folder, file)).entries()) {
      const loads = suite.loads.filter((load) => load.includes(values.load))
      if (!loads.length) continue
      matched = true
      const rounds = Number(values.rounds ?? (quick ? 1 : (suite.rounds ?? 3)))
      const plan = { script, file, index, loads, rounds, quick, signal }
      try {
        console.log(report(suite, await runSuite(suite, plan)))
      } catch (error) {
        if (signal.aborted) throw error
        // One suite that cannot run, for want of a server say, does not cost the others their results.
        console.log(`## ${suite.title}\n\nFailed: ${(error as Error).message}\n`)
        process.exitCode = 1
      }
    }
  }
  if (!matched) throw invalid('bench', '--load', 'part of the name of a row', values.load)
}

const interruption = new AbortController()
for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interruption.abort())
await main(interruption.signal).catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
