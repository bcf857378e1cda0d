// The script of the page that browser-tiers.test.ts drives.
import { createCache } from '@stowage/strategies'
import { openDB } from 'idb'
import { IndexedDbStore } from '../src/indexeddb'
import { sharedStoreConformance } from '../src/testing'
import { WebStorageStore } from '../src/web-storage'
import * as fixture from './fixtures/format-1'

const kind = new URLSearchParams(location.search).get('kind')

async function inDatabase(act) {
  const database = await openDB('stowage', 1, { upgrade: (db) => db.createObjectStore('items') })
  return act(database).finally(() => database.close())
}

const kinds = {
  IndexedDbStore: {
    create: (name, options) => new IndexedDbStore({ name, ...options }),
    names: () => inDatabase((database) => database.getAllKeys('items')),
    put: (name, item) => inDatabase((database) => database.put('items', item, name)),
    fixture: Object.entries(fixture.database),
  },
  WebStorageStore: {
    create: (prefix, options) => new WebStorageStore({ prefix, ...options }),
    names: async () => Object.keys(localStorage).map((name) => name.replace('stowage#', '')),
    put: async (name, text) => localStorage.setItem(`stowage#${name}`, text),
    fixture: Object.entries(fixture.texts).map(([name, text]) => [name.slice(8), text]),
  },
}

Object.assign(globalThis, {
  tier: kinds[kind],
  sharedStoreConformance,
  errors: [],
  changes: [],
  /** Sets the globals `store` and `cache`. */
  start(cacheOptions = {}, storeOptions = {}) {
    const store = kinds[kind].create('stowage', storeOptions)
    const onError = (error) =>
      globalThis.errors.push(`${error.code} ${error.cause?.name ?? ''}`.trim())
    const cache = createCache({ shared: store, onError, ...cacheOptions })
    cache.on('change', (change) => change.remote && globalThis.changes.push(change))
    Object.assign(globalThis, { store, cache })
  },
  /** Starts a load of 'k' that ends when `finishLoad` is called. */
  startLoad: () =>
    new Promise((started) => {
      const loader = () =>
        new Promise((resolve) => started((globalThis.resolveLoad = resolve) && 0))
      globalThis.loading = globalThis.cache.getOrLoad('k', loader, { tags: ['t'] })
    }),
  finishLoad: (value) => (globalThis.resolveLoad(value), globalThis.loading),
  codeOf: (promise) =>
    promise.then(
      () => 'resolved',
      (error) => error.code,
    ),
})
