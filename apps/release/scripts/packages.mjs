import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../..', import.meta.url))

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** The packages that are published, each with its entry points: the exports that have types. */
export const packages = readdirSync(join(root, 'packages'))
  .map((name) => {
    const folder = join(root, 'packages', name)
    const manifest = readManifest(folder)
    const entries = Object.entries(manifest.exports)
      .filter(([, target]) => target.import?.types)
      .map(([path, target]) => ({
        specifier: manifest.name + path.slice(1),
        types: join(folder, target.import.types),
      }))
    return { name, folder, manifest, entries }
  })
  .filter(({ manifest }) => !manifest.private)
