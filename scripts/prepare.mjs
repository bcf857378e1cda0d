// npm runs this when the repository is installed from a git URL. pnpm runs it on every install of the
// workspace, where there is nothing to do. The user agent cannot tell them apart: it is inherited.

import { execFileSync } from 'node:child_process'
import { basename } from 'node:path'

if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  const gather = ['node', 'apps/release/scripts/gather.mjs']
  const args = ['scripts/workspace.mjs', '--build=@stowage/release', '--', ...gather]
  execFileSync(process.execPath, args, { stdio: 'inherit' })
}
