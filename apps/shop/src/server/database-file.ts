import { createHash } from 'node:crypto'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import type { Settings } from './settings'

/** A path in a new temporary folder, which is removed when the process exits. */
export function temporaryDatabaseFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'stowage-shop-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
  return join(folder, 'shop.db')
}

/**
 * Where the database lives. Shops may share a file only if they hear of each other's writes, so by
 * default there is one file in `dataFolder` per Redis, and a shop without Redis has one to itself.
 */
export function chooseDatabaseFile(settings: Settings, dataFolder: string): string {
  let path: string
  if (settings.databasePath) {
    // npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
    path = resolve(process.env.INIT_CWD ?? '.', settings.databasePath)
  } else if (settings.redisUrl) {
    const { hostname, port, pathname } = new URL(settings.redisUrl)
    const host = hostname === 'localhost' ? '127.0.0.1' : hostname
    const address = `${host}:${port || 6379}/${pathname.slice(1) || 0}`
    path = join(dataFolder, `${createHash('sha256').update(address).digest('hex').slice(0, 12)}.db`)
  } else {
    return temporaryDatabaseFile()
  }
  mkdirSync(dirname(path), { recursive: true })
  return path
}
