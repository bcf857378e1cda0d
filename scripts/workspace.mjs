// Sets the workspace up on a machine that has only Node and npm, then runs a command in it.
//
//   node scripts/workspace.mjs [--no-types] [--build[=PACKAGE]] [-- COMMAND...]
//
// --no-types builds without declarations, which take most of a build's time.

import { spawn, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { constants } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const parent = process.ppid
const options = {
  cwd: root,
  shell: process.platform === 'win32',
  env: {
    ...process.env,
    PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
    TURBO_TELEMETRY_DISABLED: '1',
    NG_CLI_ANALYTICS: 'false',
  },
}

/** Set-up talks on stderr, so that the command's own output can be piped. */
function setUp(command, ...args) {
  const { status, error } = spawnSync(command, args, { ...options, stdio: ['ignore', 2, 2] })
  if (error) console.error(`Could not run ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

function install() {
  const stamp = join(root, 'node_modules', '.installed-lockfile')
  const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'))
  const hash = createHash('sha256').update(lockfile).digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false']
  setUp('npx', '--yes', packageManager, 'install', ...flags)
  writeFileSync(stamp, hash)
}

function build(only) {
  const filter = only ? [`--filter=${only}...`] : []
  setUp('turbo', 'run', 'build', '--concurrency=3', ...filter)
}

function run([command, ...args]) {
  const child = spawn(command, args, { ...options, stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal))
  // npm signals only the shell that it started, which may die without passing the signal on.
  setInterval(() => process.ppid !== parent && child.kill(), 250).unref()
  child.on('error', (error) => {
    console.error(`Could not run ${command}: ${error.message}`)
    process.exit(1)
  })
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}

const args = process.argv.slice(2)
const split = args.includes('--') ? args.indexOf('--') : args.length

install()
for (const flag of args.slice(0, split)) {
  const [name, value] = flag.split('=')
  if (name === '--build') build(value)
  else if (name === '--no-types') options.env.STOWAGE_NO_TYPES = '1'
  else throw new Error(`Unknown flag ${flag}.`)
}
if (split < args.length) run(args.slice(split + 1))
