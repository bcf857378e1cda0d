import { spawnSync } from 'node:child_process'
import { accessSync, constants, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'

type Manager = 'apt-get' | 'dnf' | 'apk' | 'brew'

interface Program {
  readonly name: string
  /** The environment variable that overrides the search. */
  readonly setting: string
  readonly locate: () => string | undefined
  /** What each manager installs. None of these starts a service. */
  readonly packages: Record<Manager, string>
}

const INSTALL: Record<Manager, (name: string) => string[][]> = {
  'apt-get': (name) => [
    ['apt-get', 'update'],
    ['apt-get', 'install', '-y', '--no-install-recommends', name],
  ],
  dnf: (name) => [['dnf', 'install', '-y', name]],
  apk: (name) => [['apk', 'add', name]],
  brew: (name) => [['brew', 'install', name]],
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable)
}

// Debian's redis-server package is a system service and a link to a program in redis-tools, which
// acts by the name that it is called by. So we install only the tools, and make the link ourselves.
function linkToRedisTools(): string | undefined {
  const program = onPath('redis-check-rdb')
  if (!program) return undefined
  const folder = join(homedir(), '.cache', 'stowage')
  const link = join(folder, 'redis-server')
  if (isExecutable(link)) return link
  mkdirSync(folder, { recursive: true })
  rmSync(link, { force: true })
  symlinkSync(program, link)
  return link
}

function install({ name, setting, packages }: Program): void {
  const manager = (Object.keys(INSTALL) as Manager[]).find((each) => onPath(each))
  const otherwise = `or set ${setting} to its path.`
  if (!manager) throw new Error(`${name} is not on PATH. Install it, ${otherwise}`)

  const sudo = manager !== 'brew' && process.getuid?.() !== 0
  const steps = INSTALL[manager](packages[manager])
  const byHand = steps.map((step) => (sudo ? 'sudo ' : '') + step.join(' ')).join(' && ')
  // eslint-disable-next-line no-console -- the person at the terminal must know what is installed
  console.error(`${name} is not on PATH. Installing it with: ${byHand}`)
  for (const step of steps) {
    const [command, ...args] = sudo ? ['sudo', '--non-interactive', ...step] : step
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
    if (spawnSync(command!, args, { env, stdio: ['ignore', 2, 2] }).status !== 0) {
      throw new Error(`Could not install ${name} unattended. Run\n\n  ${byHand}\n\n${otherwise}`)
    }
  }
}

function find(program: Program): string {
  const { name, setting, locate } = program
  const chosen = process.env[setting]
  if (chosen) {
    const path = isExecutable(chosen) ? chosen : onPath(chosen)
    if (path) return path
    throw new Error(`${setting} is ${JSON.stringify(chosen)}, which is not an executable file.`)
  }
  if (!locate()) install(program)
  const path = locate()
  if (path) return path
  throw new Error(`${name} was installed but is not on PATH. Set ${setting} to its path.`)
}

/** The path of redis-server, from `REDIS_SERVER_BIN` or `PATH`. Installs it if it is missing. */
export function findRedisServer(): string {
  return find({
    name: 'redis-server',
    setting: 'REDIS_SERVER_BIN',
    locate: () => onPath('redis-server', 'valkey-server') ?? linkToRedisTools(),
    packages: { 'apt-get': 'redis-tools', dnf: 'redis', apk: 'redis', brew: 'redis' },
  })
}

/** The path of Chromium or Chrome, from `CHROME_BIN` or `PATH`. Installs Chromium if it is missing. */
export function findChromium(): string {
  const applications = ['Google Chrome', 'Chromium'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  )
  return find({
    name: 'chromium',
    setting: 'CHROME_BIN',
    locate: () =>
      onPath('chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser') ??
      applications.find(isExecutable),
    packages: { 'apt-get': 'chromium', dnf: 'chromium', apk: 'chromium', brew: 'chromium' },
  })
}
