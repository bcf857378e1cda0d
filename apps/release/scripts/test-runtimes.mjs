// Runs the smoke test on each runtime. The runtimes come from npm, into a folder that is then removed.

import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startRedis } from '@stowage/test-servers'
import { build } from 'esbuild'
import { run } from './command.mjs'
import { pack } from './pack.mjs'
import { readManifest, root } from './packages.mjs'
import { fromTarballs, installProject, PEERS } from './project.mjs'

const server = (url) => ['server.mjs', url]
const RUNTIMES = [
  ['node', '20', server],
  ['node', '22', server],
  ['node', '24', server],
  ['bun', 'latest', server],
  ['deno', 'latest', (url) => ['run', '--allow-all', ...server(url)]],
  ['workerd', 'latest', () => ['test', 'workerd.capnp']],
]

process.env.DENO_NO_UPDATE_CHECK = '1'
const scratch = mkdtempSync(join(tmpdir(), 'stowage-runtimes-'))
const redis = await startRedis()
try {
  const app = await installProject(scratch, {
    dependencies: { ...fromTarballs(await pack(scratch)), ...PEERS },
  })
  cpSync(join(root, 'apps/release/runtimes'), app, { recursive: true })
  await build({
    absWorkingDir: app,
    entryPoints: ['worker.mjs'],
    outfile: 'worker.bundle.mjs',
    bundle: true,
    format: 'esm',
  })

  for (const [name, wanted, args] of RUNTIMES) {
    let version = wanted
    try {
      const modules = join(
        await installProject(scratch, { dependencies: { [name]: wanted } }),
        'node_modules',
      )
      version = readManifest(join(modules, name)).version
      await run(app, join(modules, '.bin', name), ...args(redis.url))
      console.log(`${name} ${version}: passed`)
    } catch (error) {
      console.log(`${name} ${version}: FAILED\n${error.message}`)
      process.exitCode = 1
    }
  }
} finally {
  await redis.stop()
  rmSync(scratch, { recursive: true })
}
