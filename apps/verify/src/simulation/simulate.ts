import fc from 'fast-check'
import { check } from '../checker/check'
import { describeHistory } from '../checker/describe'
import { countCalls, type Finding } from '../checker/history'
import { runScenario } from './run-scenario'
import { scenario } from './scenario'

export interface Outcome {
  readonly histories: number
  readonly calls: number
  /** How many findings the stated limits allowed, by rule. */
  readonly allowed: Partial<Record<Finding['rule'], number>>
  /** The first history with a breach, shrunk. */
  readonly failure?: {
    readonly breaches: Finding[]
    readonly setup: string
    readonly lines: string[]
  }
}

/** Checks `runs` random histories, and stops at the first breach. One seed always gives one outcome. */
export async function simulate(seed: number, runs: number): Promise<Outcome> {
  const allowed: Outcome['allowed'] = {}
  let calls = 0
  const holds = fc.asyncProperty(scenario, async (choices) => {
    const history = await runScenario(choices)
    const findings = check(history)
    calls += countCalls(history)
    for (const { rule, limit } of findings) if (limit) allowed[rule] = (allowed[rule] ?? 0) + 1
    return findings.every(({ limit }) => limit)
  })
  const { counterexample, numRuns } = await fc.check(holds, { seed, numRuns: runs, unbiased: true })
  if (!counterexample) return { histories: numRuns, calls, allowed }

  const [choices] = counterexample
  const history = await runScenario(choices)
  const failure = {
    breaches: check(history).filter(({ limit }) => !limit),
    setup: JSON.stringify({ ...choices, steps: undefined }),
    lines: describeHistory(history),
  }
  return { histories: numRuns, calls, allowed, failure }
}
