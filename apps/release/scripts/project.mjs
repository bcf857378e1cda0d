import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './command.mjs'
import { packages } from './packages.mjs'

/** Makes a user's project in a new folder under `parent`, installs it with npm, and returns the folder. */
export async function installProject(parent, manifest) {
  const folder = mkdtempSync(join(parent, 'project-'))
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: 'module', ...manifest }),
  )
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund')
  return folder
}

/** The dependencies that install these tarballs, given by package name. */
export function fromTarballs(tarballs) {
  return Object.fromEntries(
    Object.entries(tarballs).map(([name, file]) => [`@stowage/${name}`, `file:${file}`]),
  )
}

/** The peer dependencies of all the packages. */
export const PEERS = Object.assign({}, ...packages.map(({ manifest }) => manifest.peerDependencies))
