import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { emptyHistory, type History } from '../checker/history'
import { journalOf } from '../journal'
import { withMutant } from '../mutants'
import { workspaceRoot } from '../workspace-root'
import { clockFrom } from './clock'
import { type Deployment, TOPOLOGIES } from './deployment'
import { replayJournal } from './journal-file'
import { LIBRARIES } from './libraries'
import { type Fleet, Member } from './member'
import { NODE_FAULTS } from './node-faults'
import { pick, shuffled } from './random'
import { serverFaults } from './server-faults'
import { Stage } from './stage'
import { watchPath } from './watch-path'

export interface RoundOptions {
  readonly library: string
  readonly topology: string
  /** How long new faults begin for. The one under way is seen through. */
  readonly seconds: number
  /** Calls a second, of each process. */
  readonly rate: number
  readonly faults: boolean
  /** A safeguard to take out of Stowage. */
  readonly without?: string
}

export interface Round {
  readonly history: History
  readonly tally: Stage['tally']
}

/** Whether each member has a memory tier. One without shows exactly what Redis holds. */
const MEMORY = [true, true, true, false]
const REST_OF_NODES = 500
const REST_OF_SERVERS = 5000
/** Calls go on for this long after the last fault, to bring out what it left behind. */
const AFTERMATH = 1500

async function troubleNodes(members: Member[], stage: Stage, over: () => boolean): Promise<void> {
  for (const [name, fault] of shuffled(Object.entries(NODE_FAULTS))) {
    await sleep(REST_OF_NODES)
    if (over()) return
    await fault(pick(members), stage)
    stage.count(name)
  }
}

async function troubleServers(
  deployment: Deployment,
  stage: Stage,
  over: () => boolean,
): Promise<void> {
  const faults = Object.entries(serverFaults(deployment))
  // A failover uses up the only replica.
  const later = shuffled(faults.filter(([name]) => name !== 'failover'))
  for (let [name, fault] = faults[0]!; ; [name, fault] = later.next().value) {
    for (let rested = 0; rested < REST_OF_SERVERS && !over(); rested += 100) await sleep(100)
    if (over()) return
    await fault(pick(await deployment.masters()), stage)
    stage.count(name)
  }
}

async function play(options: RoundOptions, program: string): Promise<Round> {
  const { library, rate } = options
  const epoch = process.hrtime.bigint()
  const now = clockFrom(epoch)
  const withoutMemory: number[] = []
  const history = emptyHistory({ ...LIBRARIES[library]!.terms, withoutMemory })
  const stage = new Stage(history.faults, now)
  const deployment = await TOPOLOGIES[options.topology]!()
  const folder = mkdtempSync(join(tmpdir(), 'stowage-chaos-'))
  const removeFolder = (): void => rmSync(folder, { recursive: true, maxRetries: 3 })
  process.on('exit', removeFolder)
  const fleet: Fleet = {
    library,
    rate,
    epoch: String(epoch),
    program,
    folder,
    deployment,
    nodes: [],
  }
  const members = MEMORY.map((memory) => new Member(fleet, memory))
  const stopWatching = watchPath(deployment.servers, now, (start, end) =>
    history.faults.push({ kind: 'paused', start, end }),
  )
  let end = 0
  let troubles: Promise<void>[] = []
  try {
    await Promise.all(members.map((member) => member.start()))
    end = now() + options.seconds * 1000
    const over = (): boolean => now() >= end
    if (options.faults)
      troubles = [troubleNodes(members, stage, over), troubleServers(deployment, stage, over)]
    await Promise.all(options.faults ? troubles : [sleep(end - now())])
    await sleep(AFTERMATH)
    await Promise.all(members.map((member) => member.retire()))
    stopWatching()
    for (const { node, journal, memory } of fleet.nodes) {
      replayJournal(journal, journalOf(history))
      if (!memory) withoutMemory.push(node)
    }
    return { history, tally: stage.tally }
  } finally {
    // If one kind of trouble failed, the other must not start a process after these are stopped.
    end = 0
    await Promise.allSettled(troubles)
    stopWatching()
    await Promise.all(members.map((member) => member.stop()))
    await deployment.stop()
    process.off('exit', removeFolder)
    removeFolder()
  }
}

/** Runs four processes on a new Redis, with faults, and returns what happened. */
export function runRound(options: RoundOptions): Promise<Round> {
  const run = (program: string): Promise<Round> => play(options, program)
  if (options.without !== undefined) return withMutant(options.without, 'chaos/node.ts', run)
  return run(join(workspaceRoot(), 'apps/verify/dist/chaos-node.js'))
}
