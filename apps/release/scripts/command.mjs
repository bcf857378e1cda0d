import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

/** Runs a command as if from a new shell, and resolves to its output. A failure carries all of it. */
export async function run(cwd, command, ...args) {
  // `npm run` describes this workspace in variables that would mislead an npm run elsewhere.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_(ENV|PATH)$)/.test(name),
  )
  const options = {
    cwd,
    env: Object.fromEntries(inherited),
    maxBuffer: 2 ** 26,
    timeout: 900_000,
    shell: process.platform === 'win32',
  }
  try {
    return (await promisify(execFile)(command, args, options)).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}
