import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { type FaultProxy, type ProxyLink, startProxy } from '@stowage/test-servers'
import type { Deployment } from './deployment'
import type { NodeOptions } from './node'

/** What the members of one fleet have in common. */
export interface Fleet extends Pick<NodeOptions, 'library' | 'rate' | 'epoch'> {
  /** The script that each process runs. */
  readonly program: string
  readonly folder: string
  readonly deployment: Deployment
  /** Every process so far. Its index is its number in the history. */
  readonly nodes: NodeOptions[]
}

/** A place in the fleet: a proxy to each server, and the process that uses them now. */
export class Member {
  node = -1
  readonly proxies: FaultProxy[] = []
  readonly #fleet: Fleet
  readonly #memory: boolean
  #child: ChildProcess | undefined
  /** Resolves when the process ends, to what was wrong with that, if anything. */
  #ended: Promise<string | undefined> = Promise.resolve(undefined)

  constructor(fleet: Fleet, memory: boolean) {
    this.#fleet = fleet
    this.#memory = memory
  }

  get links(): ProxyLink[] {
    return this.proxies.flatMap((proxy) => proxy.links)
  }

  /** Starts a process, and resolves once it is making calls. */
  async start(): Promise<void> {
    const { program, folder, deployment, nodes, library, rate, epoch } = this.#fleet
    for (const server of deployment.servers.slice(this.proxies.length)) {
      this.proxies.push(await startProxy(server))
    }
    const node = (this.node = nodes.length)
    const route = deployment.route(this.proxies)
    const journal = join(folder, `${node}.jsonl`)
    nodes.push({ node, library, rate, epoch, route, journal, memory: this.#memory })

    const child = (this.#child = fork(program, [JSON.stringify(nodes[node])], {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    }))
    let output = ''
    child.stderr!.on('data', (chunk: Buffer) => (output = (output + String(chunk)).slice(-2000)))
    // A frozen process would not notice that its parent had gone.
    const kill = (): void => void child.kill('SIGKILL')
    process.on('exit', kill)
    this.#ended = once(child, 'exit').then(([code, signal]) => {
      process.off('exit', kill)
      if (code === 0 || (signal === 'SIGKILL' && child.killed)) return undefined
      return `Node ${node} crashed with ${String(code ?? signal)}:\n${output}`
    })
    await Promise.race([once(child, 'message'), this.#end()])
  }

  signal(signal: 'SIGSTOP' | 'SIGCONT'): void {
    this.#child!.kill(signal)
  }

  async kill(): Promise<void> {
    this.#child?.kill('SIGKILL')
    await this.#end()
  }

  /** Lets the process finish its calls and end. */
  async retire(): Promise<void> {
    if (this.#child!.connected) this.#child!.disconnect()
    await this.#end()
  }

  async stop(): Promise<void> {
    this.#child?.kill('SIGKILL')
    await Promise.all([this.#ended, ...this.proxies.map((proxy) => proxy.stop())])
  }

  async #end(): Promise<void> {
    const crash = await this.#ended
    if (crash) throw new Error(crash)
  }
}
