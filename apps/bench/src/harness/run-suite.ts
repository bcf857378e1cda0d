import { Progress } from '../progress'
import type { Results } from './report'
import { median } from './sampling'
import type { Suite, Trial } from './suite'
import { Player } from './turns'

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

/** One figure for each job, from processes that take turns. */
async function measure({ script, signal }: Plan, jobs: Job[]): Promise<(number | undefined)[]> {
  const players = jobs.map(
    (job) => new Player(`${job.contender}, on "${job.load}",`, script, job, signal),
  )
  try {
    await Promise.all(players.map((player) => player.waiting()))
    for (let left = [...players]; left.length; left = left.filter(({ result }) => !result)) {
      for (const player of left.reverse()) await player.play()
    }
    return players.map(({ result }) => result!.value)
  } finally {
    for (const player of players) player.stop()
  }
}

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
        const trial = { file, index, load, context: fixture?.context, quick }
        const jobs = contenders.map((contender) => ({ ...trial, contender }))
        const values = await measure(plan, jobs)
        values.forEach((value, i) => value === undefined || samples[i]!.push(value))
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
