import { fork } from 'node:child_process'
import { Progress } from '../progress'
import type { Results } from './report'
import { median } from './sampling'
import type { Suite, Trial } from './suite'

/** Where a child process finds its suite: the file's name, and the place among the file's suites. */
export interface Job extends Trial<unknown> {
  readonly file: string
  readonly index: number
}

export interface Plan {
  /** The script that measures one job. */
  readonly script: URL
  readonly file: string
  readonly index: number
  readonly loads: readonly string[]
  readonly rounds: number
  readonly quick: boolean
  readonly signal: AbortSignal
}

function measure({ script, signal }: Plan, job: Job): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    let answer: { value?: number } | undefined
    // The child's output goes to stderr, so that stdout is nothing but the tables.
    fork(script, [JSON.stringify(job)], {
      execArgv: ['--expose-gc'],
      stdio: ['ignore', 2, 2, 'ipc'],
      signal,
    })
      .on('message', (message: { value?: number }) => (answer = message))
      .on('error', reject)
      .on('close', () => {
        if (answer) resolve(answer.value)
        else reject(new Error(`${job.contender} gave no result for "${job.load}".`))
      })
  })
}

/** Contenders take turns within each round, so that a slow spell of the machine hits them alike. */
export async function runSuite(suite: Suite<unknown>, plan: Plan): Promise<Results> {
  const { file, index, quick } = plan
  const { contenders } = suite
  const fixture = await suite.setUp?.()
  const progress = new Progress()
  const results: Results = new Map()
  try {
    for (const load of plan.loads) {
      progress.show(`${suite.title}: ${load}`)
      const samples = contenders.map((): number[] => [])
      for (let round = 0; round < plan.rounds; round++) {
        for (let turn = 0; turn < contenders.length; turn++) {
          const i = (round + turn) % contenders.length
          const trial = { contender: contenders[i]!, load, context: fixture?.context, quick }
          const value = await measure(plan, { file, index, ...trial })
          if (value !== undefined) samples[i]!.push(value)
        }
      }
      results.set(
        load,
        samples.map((values) => (values.length ? median(values) : undefined)),
      )
    }
  } finally {
    progress.clear()
    await fixture?.tearDown()
  }
  return results
}
