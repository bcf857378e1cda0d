import { parseArgs } from 'node:util'
import { runCommand, wholeNumber } from '../command-line'
import { SAFEGUARDS } from '../mutants'
import { loadWithout } from './load-without'
import { simulate } from './simulate'

const USAGE = `Usage: npm run simulate -- [--seed N] [--runs N] [--without ${Object.keys(SAFEGUARDS).join('|')}]`

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      seed: { type: 'string', default: String(Date.now() % 1e9) },
      runs: { type: 'string', default: '1000' },
      without: { type: 'string' },
    },
  })
  const seed = wholeNumber('seed', values.seed, 0)
  const runs = wholeNumber('runs', values.runs, 1)
  const run = values.without === undefined ? simulate : await loadWithout(values.without)
  const { histories, calls, allowed, failure } = await run(seed, runs)

  if (failure) {
    console.log(
      `Seed ${seed}: history ${histories} has a breach. Shrunk, it is:\n\n${failure.setup}\n`,
    )
    for (const line of failure.lines) console.log(`  ${line}`)
    for (const { rule, message } of failure.breaches) console.log(`\n${rule}: ${message}`)
    process.exitCode = 1
    return
  }
  console.log(`Seed ${seed}: ${histories} histories, ${calls} calls, no breach, hang or leak.`)
  console.log(`While the shared tier was unreachable or lost its entries, as its limits allow:`)
  console.log(`  ${allowed['one-load'] ?? 0} extra loads`)
  console.log(
    `  ${allowed['later-write-wins'] ?? 0} calls joined a load that a write elsewhere had overtaken`,
  )
}

runCommand(main, USAGE)
