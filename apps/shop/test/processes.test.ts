import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { startProxy, startRedis } from '@stowage/test-servers'
import { describe, expect, it, onTestFinished } from 'vitest'
import { startShop } from '../src/fleet/shop-process'
import { chooseDatabaseFile } from '../src/server/database-file'
import { readSettings } from '../src/server/settings'
import { edit, linked, patiently, read, stats } from './shop-client'

const built = (name: string) => fileURLToPath(new URL(`../dist/node/${name}.js`, import.meta.url))

async function forThisTest<T extends { stop(): Promise<void> }>(starting: Promise<T>) {
  const started = await starting
  onTestFinished(() => started.stop())
  return started
}

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'stowage-shop-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

async function linkedShop(settings: Record<string, string>) {
  const shop = await forThisTest(startShop(settings))
  await linked(shop)
  return shop
}

/** Runs a built program until it has printed its advice. */
async function run(name: string) {
  const env = { ...process.env, PORT: '0', REDIS_URL: '', SHOP_DB: '' }
  const child = spawn(process.execPath, [built(name)], { env })
  onTestFinished(() => void child.kill())
  let output = ''
  child.stdout.on('data', (text) => (output += text))
  await expect.poll(() => output, patiently).toContain('curl')
  return { child, output }
}

describe('one shop', () => {
  it.each(['SIGINT', 'SIGTERM'] as const)('stops cleanly on %s', async (signal) => {
    const { child, output } = await run('server')
    const file = /Database +(.+)/.exec(output)[1]
    const events = await fetch(`${/http:\S+/.exec(output)[0]}/api/events`)
    expect(existsSync(file)).toBe(true)
    child.kill(signal)
    expect(await once(child, 'exit')).toEqual([0, null])
    await expect(events.text()).resolves.toBeTypeOf('string')
    expect(existsSync(file)).toBe(false)
  })

  it.each([
    [{ PORT: 'eighty' }, /PORT must be a whole number from 0 to 65535, got "eighty"/],
    [{ SHOP_TTL: '30' }, /SHOP_TTL must be a positive duration with a unit/],
    [{ REDIS_URL: '6379' }, /REDIS_URL must be a URL/],
  ])('refuses the setting %o', (env, message) => {
    expect(() => readSettings(env)).toThrow(message)
  })

  it('says so when its port is taken', async () => {
    const redis = await forThisTest(startRedis())
    await expect(startShop({ PORT: String(redis.port) })).rejects.toThrow(/is in use. Set PORT/)
  })

  it('refuses a file that is not its database, and leaves it alone', async () => {
    const SHOP_DB = join(newFolder(), 'notes.txt')
    writeFileSync(SHOP_DB, 'Not a database. '.repeat(100))
    await expect(startShop({ SHOP_DB })).rejects.toThrow(/cannot use .*notes.txt as its database/)
    expect(readFileSync(SHOP_DB, 'utf8')).toBe('Not a database. '.repeat(100))
  })
})

describe('shops on one Redis', () => {
  it('share a database and a cache by default, even when started at once', async () => {
    const { url: REDIS_URL } = await forThisTest(startRedis())
    const data = fileURLToPath(new URL('../data', import.meta.url))
    const file = chooseDatabaseFile(readSettings({ REDIS_URL }), data)
    onTestFinished(() => ['', '-wal', '-shm'].forEach((end) => rmSync(file + end, { force: true })))
    const [a, b] = await Promise.all([linkedShop({ REDIS_URL }), linkedShop({ REDIS_URL })])

    await Promise.all(Array.from({ length: 40 }, (_, index) => read(index % 2 ? a : b, 1)))
    expect((await stats(a)).loads + (await stats(b)).loads).toBe(1)
    await edit(a, 1, { name: 'Through A' })
    await expect.poll(async () => (await read(b, 1)).body.name, patiently).toBe('Through A')
  })

  it('never serve entries of another database, be it a new one or a copy', async () => {
    const { url: REDIS_URL } = await forThisTest(startRedis())
    const [original, copy, other] = ['a', 'b', 'c'].map((name) => join(newFolder(), name))
    await (await startShop({ SHOP_DB: original })).stop()
    copyFileSync(original, copy)
    const [a, b, c] = await Promise.all(
      [original, copy, other].map((SHOP_DB) => linkedShop({ REDIS_URL, SHOP_DB })),
    )
    await edit(a, 1, { name: 'Only in A' })
    expect((await read(a, 1)).body.name).toBe('Only in A')
    expect((await read(b, 1)).body.name).toBe('Alder headphones')
    expect((await read(c, 1)).body.name).toBe('Alder headphones')
  })

  it('save an edit while Redis is cut off, say so, and invalidate once it is back', async () => {
    const redis = await forThisTest(startRedis())
    const proxy = await forThisTest(startProxy(redis))
    const SHOP_DB = join(newFolder(), 'shop.db')
    const [a, b] = await Promise.all(
      [proxy, redis].map(({ url }) => linkedShop({ REDIS_URL: url, SHOP_DB, SHOP_TTL: '1h' })),
    )
    await read(b, 1)
    proxy.cut()
    const saved = await edit(a, 1, { name: 'In the dark' })
    expect([saved.status, saved.body.warning]).toEqual([202, expect.stringContaining('Redis')])
    expect((await read(a, 1)).body.name).toBe('In the dark')
    proxy.restore()
    await expect.poll(async () => (await read(b, 1)).body.name, patiently).toBe('In the dark')
  })
})

describe('the commands', () => {
  it('fleet starts two shops on one database, and takes everything with it', async () => {
    const { child, output } = await run('fleet')
    const [a, b] = [...output.matchAll(/Shop [AB] +(\S+)/g)].map(([, url]) => ({ url }))
    await edit(a, 1, { stock: 777 })
    expect((await read(b, 1)).body.stock).toBe(777)
    child.kill('SIGTERM')
    expect(await once(child, 'exit')).toEqual([0, null])
    for (const shop of [a, b]) await expect(read(shop, 1)).rejects.toThrow('fetch failed')
    expect(() => process.kill(Number(/pid (\d+)/.exec(output)[1]), 0)).toThrow('ESRCH')
  })

  it('soak restarts Redis under load and reports', async () => {
    const args = [built('soak'), '--duration', '3s', '--rate', '30']
    const { stdout } = await promisify(execFile)(process.execPath, args)
    expect(stdout).toMatch(
      /Redis killed[^]*Redis started again[^]*Reads +[1-9]\d+\nFailed reads +0\n/,
    )
  })
})
