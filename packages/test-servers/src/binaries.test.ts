import { mkdtempSync, readlinkSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { findRedisServer } from './binaries'

let folder
const program = (name, body) =>
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 })

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'stowage-path-'))
  vi.stubEnv('PATH', folder)
  vi.stubEnv('HOME', folder)
  vi.stubEnv('REDIS_SERVER_BIN', '')
  vi.spyOn(console, 'error').mockImplementation(() => {})
  program('sudo', 'shift; exec "$@"')
})

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
  rmSync(folder, { recursive: true })
})

it('prefers the setting to PATH, and refuses one that names no program', () => {
  program('redis-server', '')
  program('mine', '')
  expect(findRedisServer()).toBe(join(folder, 'redis-server'))
  vi.stubEnv('REDIS_SERVER_BIN', join(folder, 'mine'))
  expect(findRedisServer()).toBe(join(folder, 'mine'))
  vi.stubEnv('REDIS_SERVER_BIN', join(folder, 'absent'))
  expect(findRedisServer).toThrow(/REDIS_SERVER_BIN is ".*absent"/)
})

it('says that the server is missing, and installs it without its service', () => {
  program('apt-get', `[ "$4" != redis-tools ] || /bin/cp "$0" "${folder}/redis-check-rdb"`)
  expect(readlinkSync(findRedisServer())).toBe(join(folder, 'redis-check-rdb'))
  expect(console.error).toHaveBeenCalledWith(expect.stringContaining('is not on PATH'))
})

it('stops with the exact command when it cannot install', () => {
  program('apt-get', 'exit 1')
  expect(findRedisServer).toThrow('apt-get install -y --no-install-recommends redis-tools')
})
