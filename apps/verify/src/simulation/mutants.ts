// A checker that cannot fail proves nothing. This builds the simulation from the packages' source with
// one safeguard taken out, which the checker must then notice.

import { existsSync } from 'node:fs'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import type { simulate } from './simulate'

/** Each is a file, the safeguard's text in it, and what replaces that. */
export const SAFEGUARDS: Record<string, readonly [string, string, string]> = {
  'in-flight-check': [
    'core/src/flights.ts',
    'this.#flights.get(this.key) === this',
    '!this.settled || this.#flights.get(this.key) === this',
  ],
  'lease-check': ['stores/src/testing/memory-shared-store.ts', 'if (!held()) return false', ''],
  'joiner-check': ['strategies/src/loads.ts', "load.lease ? 'check' : 'join'", "'join'"],
  'resubscription-flush': ['strategies/src/engine.ts', 'writer()?.hear(reset)', 'undefined'],
}

function workspaceRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url))
  while (!existsSync(join(folder, 'pnpm-workspace.yaml'))) folder = dirname(folder)
  return folder
}

/** `simulate`, over caches that lack the named safeguard. */
export async function loadWithout(name: string): Promise<typeof simulate> {
  if (!Object.hasOwn(SAFEGUARDS, name)) throw new Error(`There is no safeguard named "${name}".`)
  const [file, safeguard, replacement] = SAFEGUARDS[name]!
  const root = workspaceRoot()
  const target = join(root, 'packages', file)
  const source = await readFile(target, 'utf8')
  if (source.split(safeguard).length !== 2)
    throw new Error(`${file} must hold "${safeguard}" once.`)

  const folder = await mkdtemp(join(tmpdir(), 'stowage-mutant-'))
  try {
    const outfile = join(folder, 'simulate.cjs')
    const contents = source.replace(safeguard, replacement)
    await build({
      entryPoints: [join(root, 'apps/verify/src/simulation/simulate.ts')],
      tsconfig: join(root, 'tsconfig.json'),
      bundle: true,
      platform: 'node',
      outfile,
      plugins: [
        {
          name,
          setup: (bundler) =>
            bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
              path === target ? { contents, loader: 'ts' } : undefined,
            ),
        },
      ],
    })
    return (createRequire(import.meta.url)(outfile) as { simulate: typeof simulate }).simulate
  } finally {
    await rm(folder, { recursive: true })
  }
}
