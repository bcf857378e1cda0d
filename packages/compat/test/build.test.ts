import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { expect, it } from 'vitest'

const require = createRequire(import.meta.url)
const folder = fileURLToPath(new URL('.', import.meta.url))

it.each(['runtime-memcache', 'simple-cache'])('require of %s gives the function', (name) => {
  const entry = require(`@stowage/compat/${name}`)
  expect(entry).toBeTypeOf('function')
  expect(entry.default).toBe(entry)
})

it('require gives working entries', async () => {
  const StrategicCache = require('@stowage/compat/strategic-cache').default
  const options = { strategy: 'CacheFirst', fetchFunction: () => 1 }
  expect(await new StrategicCache().get('k', options)).toBe(1)
  const container = require('@stowage/compat/cache-js').Container()
  expect(container.set('k', 2, { lifetime: 1e6 }).value()).toBe(2)
  expect(require('@stowage/compat/runtime-memcache')().get('k')).toBeNull()
  expect(require('@stowage/compat/simple-cache')((n) => n + 1)(2)).toBe(3)
})

it('the sub-entries of cache-utils give the same classes', () => {
  const all = require('@stowage/compat/cache-utils')
  const { TTLCache, RedisCache, ...shared } = all
  expect(Object.keys(shared).sort()).toEqual(['InMemoryCache', 'LRUMap', 'memoize', 'memoizeAsync'])
  expect([new TTLCache(1).size, typeof RedisCache]).toEqual([0, 'function'])
  for (const [name, expected] of Object.entries({ client: shared, shared, server: all })) {
    expect({ ...require(`@stowage/compat/cache-utils/${name}`) }).toEqual({ ...expected })
  }
})

it('import gives working entries, whose hour-long entries let the process end', () => {
  const script = `
    import StrategicCache from '@stowage/compat/strategic-cache'
    import cachejs from '@stowage/compat/cache-js'
    import { TTLCache } from '@stowage/compat/cache-utils/server'
    import createStore from '@stowage/compat/runtime-memcache'
    import cache from '@stowage/compat/simple-cache'
    const stores = [
      new StrategicCache({ maxAgeSeconds: 3600 }),
      cachejs.Container({ lifetime: 3.6e6 }),
      new TTLCache(3.6e6),
      createStore({ policy: 'timeout' }),
    ]
    for (const store of stores) store.set('k', cache(() => 7)())
    console.log(String(await Promise.all(stores.map((store) => store.get('k')))))`
  const options = { cwd: folder, encoding: 'utf8', timeout: 25_000 }
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe(
    '7,7,7,7\n',
  )
})

it.each([
  ['cache-js', ['CacheJS', 'cachejs'], 'new cachejs.Container()'],
  ['cache-js', ['CacheJS', 'cachejs'], 'new CacheJS.Container()'],
  ['runtime-memcache', ['RMStore'], 'new RMStore()'],
])('the script-tag build of %s defines only %s', (name, globals, create) => {
  const window = {}
  runInNewContext(
    readFileSync(require.resolve(`@stowage/compat/${name}.global.js`), 'utf8'),
    window,
  )
  expect(Object.keys(window).sort()).toEqual(globals)
  expect(runInNewContext(`const s = ${create}; s.set('k', 5); s.get('k')`, window)).toBe(5)
})
