import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pack } from '../scripts/pack.mjs'

/** Packs once for all the checks, into a folder outside the checkout where they also install. */
export default async function setup(project) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'stowage-release-')))
  project.provide('scratch', scratch)
  project.provide('tarballs', await pack(scratch))
  return () => rmSync(scratch, { recursive: true })
}
