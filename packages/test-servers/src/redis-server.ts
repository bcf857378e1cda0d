import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Redis } from 'ioredis'
import { findRedisServer } from './binaries'
import { type Address, freePort, LOOPBACK } from './ports'

/** A private redis-server on a loopback port. It saves nothing, and ends with this process. */
export interface RedisServer extends Address {
  readonly url: string
  /** Changes with each `restart`. */
  readonly pid: number
  /** Runs one command on a connection of its own. */
  command(name: string, ...args: (string | number)[]): Promise<unknown>
  /** Suspends the process: it accepts connections and answers nothing. */
  freeze(): void
  thaw(): void
  /** Kills the process. Safe to repeat. */
  stop(): Promise<void>
  /** Stops the server if it runs, and starts it again, empty, on the same port. */
  restart(): Promise<void>
}

/** Each running server, with its folder. */
const running = new Map<ChildProcess, string>()

function killAll(): void {
  for (const [child, folder] of running) {
    child.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  }
}

function launch(port: number, config: string[], sentinel: boolean): Promise<ChildProcess> {
  const program = findRedisServer()
  const folder = mkdtempSync(join(tmpdir(), 'stowage-redis-'))
  const file = join(folder, 'redis.conf')
  const lines = [`bind ${LOOPBACK}`, `port ${port}`, ...(sentinel ? [] : ['save ""']), ...config]
  writeFileSync(file, lines.join('\n'))
  const args = sentinel ? [file, '--sentinel'] : [file]
  const child = spawn(program, args, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'] })
  if (running.set(child, folder).size === 1) process.on('exit', killAll)

  return new Promise((resolve, reject) => {
    let log: string | undefined = ''
    const read = (chunk: Buffer): void => {
      if (log === undefined) return
      log += chunk.toString()
      if (!/Ready to accept connections|\+monitor/.test(log)) return
      log = undefined
      resolve(child)
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    child.on('error', reject).on('close', () => {
      running.delete(child)
      if (!running.size) process.off('exit', killAll)
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
      reject(new Error(`redis-server ended while starting:\n${log}`))
    })
  })
}

async function kill(child: ChildProcess): Promise<void> {
  if (!running.has(child)) return
  child.kill('SIGKILL')
  await once(child, 'close')
}

async function runOnce(port: number, name: string, args: (string | number)[]): Promise<unknown> {
  const client = new Redis(port, LOOPBACK, {
    protocol: 2,
    retryStrategy: null,
    enableReadyCheck: false,
  })
  // The command's rejection reports it.
  client.on('error', () => {})
  try {
    return await client.call(name, ...args)
  } finally {
    client.disconnect()
  }
}

/** Starts a server with the lines that `configure` returns, trying again if it loses a port. */
export async function startServer(
  configure: () => string[] | Promise<string[]>,
  sentinel = false,
  attempts = 5,
): Promise<RedisServer> {
  const port = await freePort()
  const config = await configure()
  let child: ChildProcess
  try {
    child = await launch(port, config, sentinel)
  } catch (error) {
    if (attempts === 1 || !/already in use/.test(String(error))) throw error
    return startServer(configure, sentinel, attempts - 1)
  }
  return {
    host: LOOPBACK,
    port,
    url: `redis://${LOOPBACK}:${port}`,
    get pid() {
      return child.pid!
    },
    command: (name, ...args) => runOnce(port, name, args),
    freeze: () => void child.kill('SIGSTOP'),
    thaw: () => void child.kill('SIGCONT'),
    stop: () => kill(child),
    async restart() {
      await kill(child)
      child = await launch(port, config, sentinel)
    },
  }
}

/** Starts a standalone server. `config` holds lines of redis.conf, such as `'maxmemory 2mb'`. */
export function startRedis(config: string[] = []): Promise<RedisServer> {
  return startServer(() => config)
}

export async function stopAll(servers: readonly RedisServer[]): Promise<void> {
  await Promise.all(servers.map((server) => server.stop()))
}
