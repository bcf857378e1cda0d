// npm runs this when the repository is installed from a git URL. pnpm runs it on every install of the
// workspace, where there is nothing to do.

import { execFileSync } from 'node:child_process'

if (!process.env.STOWAGE_WORKSPACE && !process.env.npm_config_user_agent?.startsWith('pnpm')) {
  const gather = ['node', 'apps/release/scripts/gather.mjs']
  execFileSync(
    process.execPath,
    ['scripts/workspace.mjs', '--build=@stowage/release', '--', ...gather],
    { stdio: 'inherit' },
  )
}
