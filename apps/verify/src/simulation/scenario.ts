import fc from 'fast-check'
import type { KeySpace, Step } from '../steps'

/** Few keys, so that calls collide often. */
export const SPACE: KeySpace = { groups: 2, keysPerGroup: 2 }

/** What happens to one command or notice. */
export interface Weather {
  readonly delay: number
  readonly mishap: 'none' | 'repeated' | 'lost' | 'answer lost'
}

export interface FaultStep {
  readonly op: 'deaf' | 'outage' | 'evict'
  readonly lasts: number
  /** How long the node takes to notice that its link is dead. */
  readonly unnoticedFor: number
}

/** All the choices of one history. Running it again gives the same history. */
export interface Scenario {
  readonly layout: 'both tiers' | 'shared only' | 'memory only'
  readonly nodes: number
  readonly ttl: number
  readonly grace: number
  readonly refreshAhead: number
  readonly retryDelay: number
  /** Each starts `after` this many milliseconds from the one before. */
  readonly steps: readonly {
    readonly after: number
    readonly node: number
    readonly step: Step | FaultStep
  }[]
  /** Used in turn, over and over. */
  readonly weather: readonly Weather[]
}

export const LONGEST_DELAY = 40

// fast-check shrinks towards the first choice, so the plainest comes first.
const oneOf = fc.constantFrom
const rarely = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: 7, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: value },
  )

const target = { group: oneOf(0, 0, 0, 1), key: oneOf(0, 0, 1) }

const loadStep = fc.record({
  op: oneOf(
    'cache-first',
    'cache-first',
    'cache-first',
    'cache-first',
    'stale-while-revalidate',
    'stale-while-revalidate',
    'fetch-first',
    'cache-only',
    'fetch-only',
    'reload',
  ),
  ...target,
  batch: oneOf(false, false, true),
  takes: oneOf(0, 1, 10, 60, 200, 1500),
  fails: oneOf(false, false, false, false, true),
  timeout: rarely(oneOf(5, 100)),
  softTimeout: rarely(oneOf(0, 30)),
  abortAfter: rarely(oneOf(0, 5, 100)),
})

const plainStep = fc.record({
  op: oneOf(
    'get',
    'get',
    'get',
    'peek',
    'delete',
    'set',
    'set',
    'expire',
    'tag',
    'clear-group',
    'clear',
  ),
  ...target,
})

const faultStep = fc.record({
  op: oneOf('deaf', 'deaf', 'outage', 'evict'),
  lasts: oneOf(10, 50, 150, 400, 5000),
  unnoticedFor: oneOf(0, 50, 2000),
})

/** Up to 60 steps, with `faults` faults to every 20 calls. */
function steps(faults: number): fc.Arbitrary<Scenario['steps']> {
  const step = fc.oneof(
    { weight: 10, arbitrary: loadStep },
    { weight: 10, arbitrary: plainStep },
    { weight: faults, arbitrary: faultStep },
  )
  const after = oneOf(0, 0, 1, 1, 3, 3, 10, 10, 30, 30, 100, 100, 1200)
  return fc.array(fc.record({ after, node: oneOf(0, 1, 2), step }), { maxLength: 60, size: 'max' })
}

const weather = (mishap: fc.Arbitrary<Weather['mishap']>): fc.Arbitrary<Weather[]> =>
  fc.array(fc.record({ delay: oneOf(0, 1, 2, 5, 15, LONGEST_DELAY), mishap }), {
    minLength: 1,
    maxLength: 23,
    size: 'max',
  })

export const scenario: fc.Arbitrary<Scenario> = fc.record({
  layout: oneOf('both tiers', 'both tiers', 'both tiers', 'shared only', 'memory only'),
  nodes: oneOf(2, 3),
  ttl: oneOf(60_000, 60_000, 300, 30, 0),
  grace: oneOf(60_000, 200, 1),
  refreshAhead: oneOf(0, 0, 100),
  retryDelay: oneOf(0, 0, 100),
  steps: fc.oneof(steps(1), steps(5)),
  weather: fc.oneof(
    weather(oneOf('none', 'none', 'none', 'repeated')),
    weather(
      oneOf(
        'none',
        'none',
        'none',
        'none',
        'none',
        'none',
        'none',
        'repeated',
        'lost',
        'answer lost',
      ),
    ),
  ),
})
