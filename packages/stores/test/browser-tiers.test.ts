import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { findChromium } from '@stowage/test-servers'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { IndexedDbStore } from '../src/indexeddb'
import { WebStorageStore } from '../src/web-storage'
import { key } from './fixtures/format-1'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking']

let browser, server, origin, context, pageErrors

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [path('browser-page.ts')],
    tsconfig: path('../../../tsconfig.json'),
    bundle: true,
    write: false,
  })
  server = createServer((request, response) => {
    const script = request.url === '/page.js'
    response.setHeader('content-type', `text/${script ? 'javascript' : 'html'}; charset=utf-8`)
    response.end(script ? outputFiles[0].text : '<!doctype html><script src="/page.js"></script>')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  origin = `http://127.0.0.1:${server.address().port}`
  browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS })
}, 300_000)

afterAll(async () => {
  await browser?.close()
  server?.close()
})

beforeEach(async () => {
  context = await browser.newContext()
  pageErrors = []
  context.on('weberror', (error) => pageErrors.push(error.error()))
})

afterEach(async () => {
  await context.close()
  expect(pageErrors).toEqual([])
})

const writes = {
  set: () => cache.set('k', 'new'),
  delete: () => cache.delete('k'),
  expire: () => cache.expire('k'),
  deleteByTag: () => cache.deleteByTag('t'),
  clear: () => cache.clear(),
}

async function openTab(kind, ...options) {
  const page = await context.newPage()
  await page.goto(`${origin}/?kind=${kind}`)
  await page.evaluate((options) => start(...options), options)
  return page
}

const hears = (page, type) =>
  page.waitForFunction((type) => changes.splice(0).some((change) => change.type === type), type, {
    polling: 5,
  })
const noticeOf = (write) => (write === 'deleteByTag' ? 'tag' : write)
const entryNames = async (page) =>
  (await page.evaluate(() => tier.names())).filter((name) => /^[ek]:/.test(name)).sort()

// A long deadline, so that a busy machine is not taken for broken storage.
describe.each([
  ['IndexedDbStore', { timeout: '20s' }],
  ['WebStorageStore', {}],
])('%s in Chromium', (kind, patient) => {
  const tab = (cacheOptions = {}, storeOptions = {}) =>
    openTab(kind, cacheOptions, { ...patient, ...storeOptions })

  it('keeps every rule of the shared-store contract', async () => {
    const page = await tab()
    const outcomes = await page.evaluate(async (options) => {
      const outcomes = []
      const create = () => tier.create(`rule${outcomes.length}`, options)
      for (const { name, run } of sharedStoreConformance(create)) {
        outcomes.push(await run().catch((error) => `${name}: ${error}`))
      }
      return outcomes
    }, patient)
    expect(outcomes.filter(Boolean)).toEqual([])
    expect(outcomes.length).toBeGreaterThan(15)
  })

  it('survives a reload, and does not wait for a load that the reload cut off', async () => {
    const page = await tab()
    await page.evaluate(() => cache.getOrLoad('kept', () => ({ at: new Date(5), n: 1n })))
    await page.evaluate(() => startLoad())
    await page.reload()
    const values = await page.evaluate((options) => {
      start({}, options)
      return Promise.all(['kept', 'k'].map((key) => cache.getOrLoad(key, () => 'loaded')))
    }, patient)
    expect(values).toEqual([{ at: new Date(5), n: 1n }, 'loaded'])
  })

  it("drops a tab's copy on each kind of write in another", async () => {
    const [a, b] = [await tab(), await tab()]
    for (const [name, write] of Object.entries(writes)) {
      await a.evaluate(() => cache.set('k', 'old', { tags: ['t'] }))
      await hears(b, 'set')
      expect(await b.evaluate(async () => [await cache.get('k'), cache.peek('k')])).toEqual([
        'old',
        'old',
      ])
      await a.evaluate(write)
      await hears(b, noticeOf(name))
      expect(await b.evaluate(() => cache.get('k')), name).toBe(name === 'set' ? 'new' : undefined)
    }
  })

  it('can read a write as soon as it hears of it', async () => {
    const [a, b] = [await tab({ memory: false }), await tab({ memory: false })]
    await b.evaluate(() => {
      globalThis.reads = []
      cache.on('change', ({ key }) => reads.push(cache.get(key)))
    })
    await a.evaluate(async () => {
      for (let i = 0; i < 100; i++) {
        await cache.set(i, String(i).padEnd(10_000))
        await new Promise((resolve) => setTimeout(resolve))
      }
    })
    await b.waitForFunction(() => reads.length === 100, undefined, { polling: 5 })
    const read = await b.evaluate(async () => (await Promise.all(reads)).map(Number))
    expect(read).toEqual([...Array(100).keys()])
  })

  it.each([
    ['with notices', false],
    ['when no notice arrives', true],
  ])('does not let a slow load undo a write in another tab, %s', async (_, deaf) => {
    const b = await tab()
    if (deaf) await context.addInitScript(() => delete globalThis.BroadcastChannel)
    const a = await tab()
    for (const [name, write] of Object.entries(writes)) {
      await a.evaluate(() => cache.delete('k').then(startLoad))
      // Another tab's localStorage is a moment behind.
      await expect.poll(() => entryNames(b), { timeout: 10_000 }).toEqual(['k:k'])
      await b.evaluate(write)
      await b.evaluate((name) => tier.put(`after-${name}`, ''), name)
      await expect
        .poll(() => a.evaluate(() => tier.names()), { timeout: 10_000 })
        .toContain(`after-${name}`)
      expect(await a.evaluate(() => finishLoad('old'))).toBe('old')
      const values = await Promise.all([a, b].map((page) => page.evaluate(() => cache.get('k'))))
      expect(values, name).toEqual(Array(2).fill(name === 'set' ? 'new' : undefined))
    }
  })

  it('reads format 1, and reports a corrupt entry as a miss', async () => {
    const page = await tab()
    const found = await page.evaluate(
      async ([key, options]) => {
        await cache.close()
        for (const item of [...tier.fixture, ['e:bad', '{"v":1']]) await tier.put(...item)
        start({}, options)
        const connection = store.connect({ change() {}, link() {}, breaker() {}, error() {} })
        const [[{ value }], bad] = await Promise.all([
          connection.read([key]),
          cache.getOrLoad('bad', () => 'loaded'),
        ])
        return [value.name, value.joined, [...value.scores], [...value.avatar], bad, errors]
      },
      [key, patient],
    )
    expect(found).toEqual([
      'Zoë',
      new Date(864e5),
      [[1, 10n]],
      [1, 2, 255],
      'loaded',
      [expect.stringContaining('CORRUPT_ENTRY')],
    ])
  })

  it('reclaims expired, invalidated and surplus entries with no reads', async () => {
    const page = await tab({}, { maxEntries: 2 })
    await page.evaluate(async () => {
      await cache.set('expired', 0, { ttl: 1 })
      await cache.set('tagged', 0, { tags: ['t'] })
      await cache.deleteByTag('t')
      for (const key of ['surplus', 'a', 'b']) {
        await new Promise((resolve) => setTimeout(resolve, 2))
        await cache.set(key, 0)
      }
    })
    await expect
      .poll(() => entryNames(page), { timeout: 20_000 })
      .toEqual(['e:a', 'e:b', 'k:a', 'k:b'])
    await page.evaluate(() => cache.clear())
    expect(await entryNames(page)).toEqual([])
  })

  it('keeps loads in memory and rejects writes when the quota is full', async () => {
    const page = await context.newPage()
    const session = await context.newCDPSession(page)
    await page.goto(`${origin}/?kind=${kind}`)
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1e6 })
    const outcome = await page.evaluate(async (options) => {
      start({}, options)
      // Random, since IndexedDB compresses.
      const piece = () =>
        new TextDecoder('latin1').decode(crypto.getRandomValues(new Uint8Array(6e4)))
      const huge = Array.from({ length: 100 }, piece).join('')
      let loads = 0
      for (let i = 0; i < 2; i++) await cache.getOrLoad('loaded', () => (loads++, huge))
      const reported = [...errors]
      await cache.set('k', 'old')
      const set = await codeOf(cache.set('k', huge))
      return {
        loads,
        reported,
        set,
        left: await cache.get('k'),
        clear: await codeOf(cache.clear()),
      }
    }, patient)
    expect(outcome).toEqual({
      loads: 1,
      reported: ['UNAVAILABLE QuotaExceededError'],
      set: 'UNAVAILABLE',
      left: undefined,
      clear: 'resolved',
    })
  })

  it('keeps loads in memory and rejects writes when storage is blocked', async () => {
    const page = await tab()
    // A sandboxed frame has no origin, and so may not use storage.
    await page.evaluate(() => {
      const frame = Object.assign(document.createElement('iframe'), { src: location.href })
      frame.sandbox = 'allow-scripts'
      return new Promise((resolve) => (document.body.appendChild(frame).onload = () => resolve()))
    })
    const outcome = await page.frames()[1].evaluate(async () => {
      start()
      let loads = 0
      for (let i = 0; i < 2; i++) await cache.getOrLoad('k', () => ++loads)
      const deletion = await codeOf(cache.delete('k'))
      return { loads, deletion, left: cache.peek('k'), errors: [...new Set(errors)] }
    })
    const errors = ['UNAVAILABLE SecurityError']
    expect(outcome).toEqual({ loads: 1, deletion: 'UNAVAILABLE', left: undefined, errors })
  })

  it('refuses a value that it cannot store, and keeps the old one', async () => {
    const page = await tab()
    const outcome = await page.evaluate(async () => {
      await cache.set('k', 'old')
      return [await codeOf(cache.set('k', { f() {} })), await cache.get('k')]
    })
    expect(outcome).toEqual(['UNSERIALIZABLE', 'old'])
  })

  it('stores a batch whole, but for the one value that it cannot', async () => {
    const page = await tab({ memory: false })
    const outcome = await page.evaluate(async () => {
      const keys = [...Array(200).keys()]
      const asked = []
      const load = (missing) => {
        asked.push(missing.length)
        return new Map(missing.map((key) => [key, key === 77 ? { f() {} } : key]))
      }
      for (let i = 0; i < 2; i++) await cache.getOrLoadMany(keys, load)
      return [asked, errors.map((error) => error.split(' ')[0])]
    })
    expect(outcome).toEqual([[200, 1], Array(2).fill('UNSERIALIZABLE')])
  })

  it('empties memory on a return from the back-forward cache', async () => {
    const page = await tab()
    const outcome = await page.evaluate(async () => {
      await cache.set('k', 1)
      dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
      return [cache.peek('k'), changes.map(({ type }) => type), await cache.get('k')]
    })
    expect(outcome).toEqual([undefined, ['reset'], 1])
  })
})

it('checks and commits in one step in IndexedDB, so a racing load never displaces a set', async () => {
  const page = await openTab('IndexedDbStore', {}, { timeout: '20s' })
  const values = await page.evaluate(async () => {
    const quiet = { change() {}, link() {}, breaker() {}, error() {} }
    const [a, b] = [1, 2].map(() => tier.create('race', { timeout: '20s' }).connect(quiet))
    const entry = (value) => ({ value, tags: [], storedAt: 0, freshUntil: 1e6, expiresAt: 1e6 })
    const values = []
    for (let i = 0; i < 20; i++) {
      const [{ lease }] = await a.claim([{ key: 'k', tags: [], force: true }])
      await Promise.all([b.set('k', entry('set')), lease.commit(entry('loaded'))])
      values.push((await a.read(['k']))[0]?.value)
    }
    return values
  })
  expect(values).toEqual(Array(20).fill('set'))
})

it('lets its database be deleted, and goes on in a new one', async () => {
  const page = await openTab('IndexedDbStore', { memory: false }, { timeout: '20s' })
  const outcome = await page.evaluate(async () => {
    await cache.set('old', 1)
    await new Promise((resolve) => (indexedDB.deleteDatabase('stowage').onsuccess = resolve))
    await cache.set('new', new Blob(['two']))
    return [await cache.get('old'), await (await cache.get('new')).text(), errors]
  })
  expect(outcome).toEqual([undefined, 'two', []])
})

it("keeps sessionStorage to its tab, and leaves the page's own items alone", async () => {
  const open = () => openTab('WebStorageStore', {}, { area: 'session' })
  const [a, b] = [await open(), await open()]
  await a.evaluate(() => cache.set('k', 1))
  expect(await b.evaluate(() => cache.get('k'))).toBeUndefined()
  const left = await a.evaluate(async () => {
    sessionStorage.setItem('stowage', 'mine')
    await cache.clear()
    return [Object.keys(sessionStorage), localStorage.length]
  })
  expect(left).toEqual([['stowage'], 0])
})

it.each([
  [() => new IndexedDbStore({ name: '' }), 'IndexedDbStore: name must be a non-empty string'],
  [
    () => new IndexedDbStore({ maxEntries: 0 }),
    'maxEntries must be a positive integer or Infinity',
  ],
  [() => new WebStorageStore({ area: 'cookie' }), "area must be 'local' or 'session'"],
  [() => new WebStorageStore({ storage: {} }), 'unknown option storage'],
])('refuses bad options: %#', (create, message) => {
  expect(create).toThrow(message)
})
