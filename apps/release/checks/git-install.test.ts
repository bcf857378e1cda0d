import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, inject, it } from 'vitest'
import { packages, readManifest, root } from '../scripts/packages.mjs'
import { installProject, PEERS } from '../scripts/project.mjs'
import { checkEntryPoints } from './entry-points'

it('declares at the root what the packages need from others', () => {
  const { dependencies, peerDependencies, peerDependenciesMeta } = readManifest(root)
  const needed = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
  expect(dependencies).toEqual(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith('@stowage/'))),
  )
  expect(peerDependencies).toEqual(PEERS)
  for (const name of Object.keys(PEERS))
    expect(peerDependenciesMeta[name]).toEqual({ optional: true })
})

// This installs the last commit, not the working tree.
it('installs from a git URL as stowage/<package>', { timeout: 1_200_000 }, async () => {
  const stowage = `git+${pathToFileURL(join(root, '.')).href.replace(/\/$/, '')}`
  const project = await installProject(inject('scratch'), {
    dependencies: { stowage, ...PEERS, '@types/node': '20' },
  })
  await checkEntryPoints(project, 'stowage')
})
