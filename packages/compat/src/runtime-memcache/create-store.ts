import { type Duration, type EvictionPolicy, invalid, toMilliseconds } from '@stowage/core'
import { lfu, lru, mru, random, withWarmup } from '@stowage/policies'
import { checkLifetime, checkObject, checkSize } from '../checks'
import { ListedStore } from '../listed-store'

/**
 * Which items go. `'timeout'` has no size limit and drops an item `timeToClear` after it was set; `'tlru'` is
 * `'lru'` that also drops an item neither read nor set for that long.
 */
export type Policy = 'timeout' | 'lru' | 'tlru' | 'mru' | 'lfu' | 'random'

/** How a store is bounded. Options that its policy does not use are ignored. */
export interface Config {
  /** Default `'lru'`. */
  policy?: Policy
  /** In milliseconds, for `'timeout'` and `'tlru'`. Default 7,200,000: two hours. */
  timeToClear?: number
  /** The most items under `'lru'` and `'tlru'`. Default 500. */
  lruSize?: number
  /** The most items under `'mru'`. Default 500. */
  mruSize?: number
  /** The most items under `'lfu'`. Default 500. */
  lfuSize?: number
  /** The most items under `'random'`. Default 500. */
  randomSize?: number
  /** A new item is spared from eviction for this long, while an older one can go. Default 0. */
  warmup?: Duration
}

/** What `createStore` returns. Keys are compared as `Map` does. */
export interface Store<V = unknown, K = string> {
  /** The item, or `null`. */
  get(id: K): V | null
  /** Does not count as a use. */
  has(id: K): boolean
  set(id: K, data: V): void
  remove(id: K): void
  size(): number
  /** In the order they were added. */
  keys(): K[]
}

interface CreateStore {
  <V = unknown, K = string>(config?: Config): Store<V, K>
  new <V = unknown, K = string>(config?: Config): Store<V, K>
}

interface Recipe {
  evictor: () => EvictionPolicy
  size?: keyof Config & `${string}Size`
  expiry?: 'ttl' | 'idleTimeout'
}

const OWNER = 'runtime-memcache'

const RECIPES: Record<Policy, Recipe> = {
  timeout: { evictor: lru, expiry: 'ttl' },
  lru: { evictor: lru, size: 'lruSize' },
  tlru: { evictor: lru, size: 'lruSize', expiry: 'idleTimeout' },
  mru: { evictor: mru, size: 'mruSize' },
  lfu: { evictor: lfu, size: 'lfuSize' },
  random: { evictor: random, size: 'randomSize' },
}

/** Makes a store, with or without `new`. */
export const createStore = function <V, K>(config: Config = {}): Store<V, K> {
  checkObject(OWNER, 'config', config)
  const { policy = 'lru', timeToClear = 7_200_000, warmup = 0 } = config
  if (!Object.hasOwn(RECIPES, policy)) {
    throw invalid(OWNER, 'policy', `one of ${Object.keys(RECIPES).join(', ')}`, policy)
  }
  const { evictor, size, expiry } = RECIPES[policy]
  const store = new ListedStore<K, V>({
    policy: toMilliseconds(warmup, OWNER, 'warmup') ? withWarmup(evictor(), warmup) : evictor(),
    maxEntries: size ? checkSize(OWNER, size, config[size] ?? 500) : Infinity,
    ...(expiry && { [expiry]: checkLifetime(OWNER, 'timeToClear', timeToClear) }),
  })
  return {
    get: (id) => store.get(id) ?? null,
    has: (id) => store.entries.has(id),
    set: (id, data) => store.set(id, data),
    remove: (id) => void store.entries.delete(id),
    size: () => store.entries.size,
    keys: () => store.keys(),
  }
} as CreateStore
