// One process of the fleet. It makes calls at a steady rate, whether or not they are answered, until
// its parent disconnects. Then it must finish them and come to an end by itself.

import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { Recorder } from '../recorder'
import { clockFrom, watchForStalls } from './clock'
import { openJournal } from './journal-file'
import { LIBRARIES, type Route } from './libraries'
import { randomStep, SPACE } from './workload'

export interface NodeOptions {
  readonly node: number
  readonly library: string
  readonly route: Route
  readonly memory: boolean
  /** Calls a second. */
  readonly rate: number
  readonly epoch: string
  readonly journal: string
}

const TICK = 5
/** No more calls are made up than this many milliseconds are due, so a busy machine gets fewer. */
const LONGEST_BURST = 10
const MAX_UNANSWERED = 5000

async function main(options: NodeOptions): Promise<void> {
  const { node, rate } = options
  const { open, offers, terms } = LIBRARIES[options.library]!
  const now = clockFrom(BigInt(options.epoch))
  const journal = openJournal(options.journal)
  const leak = (what: string): void => journal.add('leaks', `node ${node} ${what}`)
  process.on('unhandledRejection', (error) => leak(`left a rejection unhandled: ${inspect(error)}`))

  const { subject, close } = await open(options.route, options.memory)
  const recorder = new Recorder(subject, { node, space: SPACE, journal, now })
  const stopWatching = watchForStalls(now, (start, end) =>
    journal.add('faults', { kind: 'paused', node, start, end }),
  )
  if (process.connected) process.send!('ready')

  let unanswered = 0
  for (let due = 0, last = now(); process.connected; await sleep(TICK)) {
    due += (Math.min(-last + (last = now()), LONGEST_BURST) * rate) / 1000
    for (; due >= 1; due--) {
      if (unanswered === MAX_UNANSWERED) continue
      unanswered++
      void recorder.perform(randomStep(last, offers)).then(() => unanswered--)
    }
  }

  const inFlight = (): number => subject.stats?.().inFlight ?? 0
  for (let waited = 0; waited < terms.patience && unanswered + inFlight(); waited += 50)
    await sleep(50)
  stopWatching()
  if (inFlight()) leak(`has ${inFlight()} loads in flight`)
  setTimeout(() => {
    leak(`is kept alive by ${process.getActiveResourcesInfo().join(', ')}`)
    process.exit()
  }, terms.patience).unref()
  await close()
}

main(JSON.parse(process.argv[2]!) as NodeOptions).catch((error: unknown) => {
  console.error(error)
  process.exit(1)
})
