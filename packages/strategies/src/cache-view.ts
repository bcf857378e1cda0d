import {
  type BatchLoader,
  type Cache,
  type CacheEntry,
  type CacheEvents,
  type CacheKey,
  type CacheStats,
  checkFunction,
  checkOptions,
  type Entry,
  invalid,
  type Loader,
  type LoadInterceptor,
  type LoadOptions,
  type ReadOptions,
  StowageError,
  type WatchEvent,
  type WriteOptions,
} from '@stowage/core'
import { MemoryStore } from '@stowage/stores'
import { Batch } from './batch'
import type { Engine } from './engine'
import { createEntry, isCacheable, protect } from './entry'
import { Single } from './origin'
import { Read } from './read'
import type { Id, Scope } from './scope'
import { resolveSettings, type Settings } from './settings'

/** A cache or one of its namespaces: checks arguments, turns keys into ids, and calls the engine. */
export class CacheView<V> implements Cache<V> {
  readonly #engine: Engine
  readonly #scope: Scope
  #namespaces: MemoryStore<string, Cache<V>> | undefined

  constructor(engine: Engine, scope: Scope) {
    this.#engine = engine
    this.#scope = scope
  }

  // Not async, so that a hit allocates one settled promise and nothing else. It is kept short, so that
  // V8 inlines all of a hit.
  getOrLoad<T extends V | undefined, K extends CacheKey = string>(
    key: K,
    loader: Loader<K, T>,
    options?: LoadOptions<T>,
  ): Promise<T> {
    const engine = this.#engine
    try {
      const usual =
        options === undefined && engine.closing === undefined && typeof loader === 'function'
      const settings = usual ? engine.defaults : this.#loadSettings('getOrLoad', loader, options)
      const id = this.#scope.id(key)
      const value = settings.servesHits ? engine.memory.use(id, settings.refreshAhead) : undefined
      if (value === undefined) return this.#readThrough(key, id, loader, settings)
      if (engine.reporter.hearsHits) engine.reporter.hit(this.#scope, key, 'memory')
      else engine.reporter.counts.memoryHits++
      return Promise.resolve(value as T)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  async getOrLoadMany<T extends V, K extends CacheKey = string>(
    keys: Iterable<K>,
    loader: BatchLoader<K, T>,
    options?: LoadOptions<T>,
  ): Promise<Map<K, T>> {
    const { reader, origin, memory, reporter } = this.#engine
    const scope = this.#scope
    const settings = this.#loadSettings('getOrLoadMany', loader, options)
    if (typeof keys !== 'object' || !keys?.[Symbol.iterator]) {
      throw invalid('getOrLoadMany', 'keys', 'an array or another iterable', keys)
    }
    const wanted = [...new Set(keys)].map((key) => ({
      key,
      id: scope.id(key),
    }))
    // First, since a store that throws must not leave a batch half made.
    const hits = wanted.map(({ id }) =>
      settings.servesHits ? memory.use(id, settings.refreshAhead) : undefined,
    )

    const batch = new Batch(origin, scope, loader as unknown as BatchLoader<CacheKey, T>)
    const reads = wanted.map(({ key, id }, i): unknown => {
      if (hits[i] === undefined) {
        return reader.readThrough(new Read(scope, key, id, settings, batch.source()))
      }
      reporter.hit(scope, key, 'memory')
      return hits[i]
    })
    batch.seal()
    const values = await Promise.all(reads)
    const found = new Map<K, T>()
    wanted.forEach(({ key }, i) => values[i] === undefined || found.set(key, values[i] as T))
    return found
  }

  async get<T extends V = V>(key: CacheKey, options?: ReadOptions): Promise<T | undefined> {
    const settings = this.#settings('get', options)
    return this.#engine.reader.get(this.#scope, key, settings) as Promise<T | undefined>
  }

  async getEntry<T extends V = V>(
    key: CacheKey,
    options?: ReadOptions,
  ): Promise<CacheEntry<T> | undefined> {
    const settings = this.#settings('getEntry', options)
    return this.#describe(await this.#engine.reader.find(this.#scope.id(key), settings))
  }

  peek<T extends V = V>(key: CacheKey): T | undefined {
    const { reader, memory } = this.#engine
    const entry = memory.peek(this.#scope.id(key))
    return reader.isFresh(entry) ? (entry!.value as T) : undefined
  }

  peekEntry<T extends V = V>(key: CacheKey): CacheEntry<T> | undefined {
    return this.#describe(this.#engine.memory.peek(this.#scope.id(key)))
  }

  async set<T extends V>(key: CacheKey, value: T, options?: WriteOptions<T>): Promise<void> {
    const { writer, clock } = this.#engine
    const settings = this.#settings('set', options)
    const id = this.#scope.id(key)
    const tags = this.#scope.entryTags(settings.tags)
    const entry = isCacheable(value, settings) && createEntry(value, tags, settings, clock.now())
    if (!entry) return writer.delete(id)
    protect(value, settings)
    return writer.set(id, entry, settings.grace)
  }

  async delete(key: CacheKey): Promise<void> {
    return this.#open('delete').writer.delete(this.#scope.id(key))
  }

  async expire(key: CacheKey): Promise<void> {
    return this.#open('expire').writer.expire(this.#scope.id(key))
  }

  async deleteByTag(tag: string): Promise<void> {
    return this.#open('deleteByTag').writer.deleteByTag(this.#scope.tag(tag))
  }

  async clear(): Promise<void> {
    const { writer } = this.#open('clear')
    const tag = this.#scope.clearingTag
    return tag === undefined ? writer.clear() : writer.deleteByTag(tag)
  }

  namespace<T extends V = V>(name: string): Cache<T> {
    const views = (this.#namespaces ??= new MemoryStore())
    let view = views.get(name)
    if (!view) views.set(name, (view = new CacheView<V>(this.#engine, this.#scope.child(name))))
    return view as Cache<T>
  }

  watch(
    key: CacheKey,
    listener: (event: WatchEvent) => void,
    options: { tags?: readonly string[] } = {},
  ): () => void {
    const { watchers, memory, loads, shared, defaults } = this.#engine
    const scope = this.#scope
    checkFunction('watch', 'listener', listener)
    checkOptions('watch', options, ['tags'])
    const ownTags = scope.entryTags(this.#settings('watch', options).tags)
    const id = scope.id(key)
    const stop = watchers.add(id, { scope, key, listener, ownTags })
    const held = memory.peek(id)
    watchers.learn(id, [...(held?.tags ?? []), ...loads.tags(id)])
    // The lookup tells the watchers which tags the shared entry carries.
    if (!held) void shared?.lookup(id, defaults, () => {})
    return stop
  }

  watchedKeys(): CacheKey[] {
    return this.#engine.watchers.keys(this.#scope)
  }

  on<E extends keyof CacheEvents>(event: E, listener: (event: CacheEvents[E]) => void): () => void {
    checkFunction('on', 'listener', listener)
    return this.#engine.reporter.on(event, this.#scope, listener)
  }

  intercept(interceptor: LoadInterceptor): () => void {
    checkFunction('intercept', 'interceptor', interceptor)
    return this.#engine.origin.intercept(interceptor)
  }

  stats(): CacheStats {
    return this.#engine.stats()
  }

  close(): Promise<void> {
    return (this.#engine.closing ??= this.#engine.close())
  }

  #open(method: string): Engine {
    if (this.#engine.closing) throw new StowageError('CLOSED', `${method}: the cache is closed.`)
    return this.#engine
  }

  #settings(method: string, options: unknown): Settings {
    const settings = resolveSettings(method, this.#open(method).defaults, options)
    settings.signal?.throwIfAborted()
    return settings
  }

  #loadSettings(method: string, loader: unknown, options: unknown): Settings {
    checkFunction(method, 'loader', loader)
    return this.#settings(method, options)
  }

  #readThrough<T, K extends CacheKey>(
    key: K,
    id: Id,
    loader: Loader<K, T>,
    settings: Settings,
  ): Promise<T> {
    const { reader, origin } = this.#engine
    const source = new Single(origin, loader as Loader<CacheKey, unknown>)
    return reader.readThrough(new Read(this.#scope, key, id, settings, source)) as Promise<T>
  }

  #describe<T>(entry: Entry | undefined): CacheEntry<T> | undefined {
    if (!entry) return undefined
    const freshFor = Math.max(entry.freshUntil - this.#engine.clock.now(), 0)
    return { value: entry.value as T, stale: freshFor === 0, freshFor }
  }
}
