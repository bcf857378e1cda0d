import { createReadStream, writeFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { invalid } from '@stowage/core'
import { markdownTable } from './markdown-table'
import { Progress } from './progress'
import { chart } from './replay/chart'
import { type Curves, defaultSizes, hitRatios, POLICIES } from './replay/hit-ratios'
import { readKeyLog, type Trace } from './replay/key-log'

const KNOWN = [...POLICIES.keys()]

const USAGE = `Usage: npm run replay -- FILE... [options]

Replays each key log, one key per line, plain or gzipped, and prints the hit ratio of each policy
beside the optimum. The FILE - is standard input.

  --sizes 100,1000     the numbers of entries to try (default: 1% to 50% of the distinct keys)
  --policies lru,lfu   from ${KNOWN.join(', ')} (default: all)
  --svg FILE           also draw a chart`

const progress = new Progress()
const count = (n: number): string => n.toLocaleString('en')
/** npm runs a script from the root of the project, and says where the user was. */
const located = (file: string): string => resolve(process.env.INIT_CWD ?? '', file)

function list(
  option: string,
  text: string,
  rule: string,
  valid: (item: string) => boolean,
): string[] {
  const items = text.split(',').map((item) => item.trim())
  if (!items.every(valid)) throw invalid('replay', option, `${rule}, separated by commas`, text)
  return [...new Set(items)]
}

async function read(file: string): Promise<Trace> {
  try {
    const bytes = file === '-' ? process.stdin : createReadStream(located(file))
    return await readKeyLog(bytes, (n) => progress.show(`${file}: read ${count(n)} requests`))
  } catch (cause) {
    throw new Error(`replay: cannot read ${file}: ${(cause as Error).message}.`, { cause })
  }
}

function section({ name, sizes, ratios }: Curves, { requests, keys }: Trace): string {
  const table = markdownTable([
    ['Entries', ...ratios.keys()],
    ...sizes.map((size, i) => [
      count(size),
      ...[...ratios.values()].map((r) => (100 * r[i]!).toFixed(2)),
    ]),
  ])
  const summary = `${count(requests.length)} requests for ${count(keys)} keys. Hit ratio, %:`
  return `## ${name}\n\n${summary}\n\n${table}\n`
}

async function main(): Promise<void> {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      sizes: { type: 'string' },
      policies: { type: 'string', default: KNOWN.join() },
      svg: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return console.log(USAGE)
  if (!files.length) throw new Error(USAGE)
  const policies = list('--policies', values.policies, `some of ${KNOWN.join(', ')}`, (name) =>
    POLICIES.has(name),
  )
  const chosenSizes =
    values.sizes === undefined
      ? undefined
      : list('--sizes', values.sizes, 'positive integers', (size) => /^[1-9]\d{0,14}$/.test(size))
  // `--svg a.log b.log`, with the chart's name forgotten, must not write over a log.
  if (values.svg !== undefined && !/\.svg$/i.test(values.svg)) {
    throw invalid('replay', '--svg', 'a file name that ends in .svg', values.svg)
  }

  const logs: Curves[] = []
  for (const file of files) {
    const trace = await read(file)
    const sizes = chosenSizes?.map(Number).sort((a, b) => a - b) ?? defaultSizes(trace)
    const ratios = hitRatios(trace, sizes, policies, (share) =>
      progress.show(`${file}: replayed ${Math.floor(100 * share)}%`),
    )
    const log = { name: file === '-' ? 'standard input' : basename(file), sizes, ratios }
    logs.push(log)
    progress.clear()
    console.log(section(log, trace))
  }
  if (values.svg) writeFileSync(located(values.svg), chart(logs))
}

await main().catch((error: Error) => {
  progress.clear()
  console.error(error.message)
  process.exitCode = 1
})
