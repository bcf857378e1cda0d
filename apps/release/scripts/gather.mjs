// For installs from a git URL, which get one package: copies each package's build under the root's
// dist folder, where its imports of `@stowage/x` become `stowage/x`.

import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packages, root } from './packages.mjs'

const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
for (const { name, folder, manifest } of packages) {
  for (const part of manifest.files)
    cpSync(join(folder, part), join(dist, name, part), { recursive: true })
}
for (const file of readdirSync(dist, { recursive: true })) {
  if (!/\.c?[jt]s$/.test(file)) continue
  const path = join(dist, file)
  const code = readFileSync(path, 'utf8')
  writeFileSync(path, code.replace(/((?:from|import|require) ?\(?['"])@stowage\//g, '$1stowage/'))
}
