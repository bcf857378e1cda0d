import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './command.mjs'
import { packages, root } from './packages.mjs'

/** Writes the tarball of every built package into `destination`, and returns their paths by name. */
export async function pack(destination) {
  mkdirSync(destination, { recursive: true })
  const pnpm = join(root, 'node_modules', '.bin', 'pnpm')
  const tarballs = {}
  for (const { name, folder, manifest } of packages) {
    await run(folder, pnpm, 'pack', '--pack-destination', destination)
    tarballs[name] = join(destination, `stowage-${name}-${manifest.version}.tgz`)
  }
  return tarballs
}
