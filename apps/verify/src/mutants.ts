// A checker that cannot fail proves nothing. This builds a program from the packages' source with one
// safeguard taken out, which the checker must then notice.

import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, relative, sep } from 'node:path'
import { build, type OnLoadArgs, type OnLoadResult } from 'esbuild'
import { workspaceRoot } from './workspace-root'

/** For each file that a safeguard is in: its text there, and what replaces that. */
export const SAFEGUARDS: Record<string, Record<string, readonly [string, string]>> = {
  'in-flight-check': {
    'core/src/flights.ts': [
      'this.#flights.get(this.key) === this',
      '!this.settled || this.#flights.get(this.key) === this',
    ],
  },
  'lease-check': {
    'stores/src/testing/memory-shared-store.ts': ['if (!held()) return false', ''],
    // The commit grants itself the lease that it is about to look for.
    'redis/src/lua/lease-scripts.ts': [
      'if not holds(record, id) then',
      "record.lease = { id = id, stamps = stamp('', id, 1000) } if false then",
    ],
  },
  'joiner-check': { 'strategies/src/loads.ts': ["load.lease ? 'check' : 'join'", "'join'"] },
  'resubscription-flush': { 'strategies/src/engine.ts': ['writer.hear(reset)', 'undefined'] },
}

/** Bundles `entry`, a path under this app's source, without the named safeguard, for `use` to run. */
export async function withMutant<T>(
  name: string,
  entry: string,
  use: (bundle: string) => T | Promise<T>,
): Promise<T> {
  if (!Object.hasOwn(SAFEGUARDS, name)) throw new Error(`There is no safeguard named "${name}".`)
  const root = workspaceRoot()
  let removed = false
  const remove = async ({ path }: OnLoadArgs): Promise<OnLoadResult | undefined> => {
    const file = relative(join(root, 'packages'), path).replaceAll(sep, '/')
    const edit = SAFEGUARDS[name]![file]
    if (!edit) return undefined
    const parts = (await readFile(path, 'utf8')).split(edit[0])
    if (parts.length !== 2) throw new Error(`${file} must hold "${edit[0]}" once.`)
    removed = true
    return { contents: parts.join(edit[1]), loader: 'ts' }
  }

  const folder = await mkdtemp(join(tmpdir(), 'stowage-mutant-'))
  try {
    const outfile = join(folder, 'mutant.cjs')
    await build({
      entryPoints: [join(root, 'apps/verify/src', entry)],
      tsconfig: join(root, 'tsconfig.json'),
      bundle: true,
      platform: 'node',
      external: ['bentocache', 'cache-manager', '@keyv/redis'],
      outfile,
      plugins: [{ name, setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, remove) }],
    })
    if (!removed) throw new Error(`${entry} does not use the safeguard "${name}".`)
    return await use(outfile)
  } finally {
    await rm(folder, { recursive: true })
  }
}
