import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'

/** A shop in a child process, which ends with this one. */
export interface ShopProcess {
  readonly url: string
  readonly child: ChildProcess
  /** Resolves to the exit code, or to null if a signal killed it. */
  readonly exited: Promise<number | null>
  stop(): Promise<void>
}

// The same path from src/fleet, where tests run this, and from dist/node.
const SERVER = new URL('../../dist/node/server.js', import.meta.url)

/**
 * Starts the built shop with `settings` as its environment, by default on a free port, without
 * Redis and with a database of its own. Rejects with what it printed if it fails to start.
 */
export async function startShop(
  settings: Record<string, string> = {},
  execArgv: string[] = [],
): Promise<ShopProcess> {
  const child = fork(SERVER, {
    env: { ...process.env, PORT: '0', REDIS_URL: '', SHOP_DB: '', ...settings },
    execArgv,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  const exited = once(child, 'close').then(([code]) => code as number | null)

  let complaint = ''
  const collect = (text: Buffer): unknown => (complaint += text.toString())
  child.stderr!.on('data', collect)
  const [{ url }] = (await Promise.race([
    once(child, 'message'),
    exited.then(() => Promise.reject(new Error(complaint.trim() || 'The shop ended at once.'))),
  ])) as [{ url: string }]
  child.stderr!.off('data', collect).on('data', (text: Buffer) => process.stderr.write(text))

  return {
    url,
    child,
    exited,
    async stop() {
      child.kill('SIGTERM')
      await exited
    },
  }
}
