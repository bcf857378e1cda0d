import type * as entry from '../dist/runtime-memcache.cjs'

declare const createStore: typeof entry.default & { default: typeof entry.default }

declare namespace createStore {
  type Config = entry.Config
  type Policy = entry.Policy
  type Store<V = unknown, K = string> = entry.Store<V, K>
}

export = createStore
