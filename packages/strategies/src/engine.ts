import type { CacheStats, Clock, SharedListener, SharedStore } from '@stowage/core'
import { Copies } from './copies'
import { Loads } from './loads'
import { isStore, openMemory } from './memory-option'
import { MemoryTier } from './memory-tier'
import { Origin } from './origin'
import { Pauses } from './pauses'
import { Reader } from './reader'
import { RecordingClock } from './recording-clock'
import { Reporter } from './reporter'
import type { Settings } from './settings'
import { SharedTier } from './shared-tier'
import { Watchers } from './watchers'
import { Writer } from './writer'

export interface EngineOptions {
  readonly memory: unknown
  readonly shared: SharedStore | undefined
  readonly clock: Clock
  readonly outageTtl: number
  readonly defaults: Settings
}

/** The parts that a cache and its namespaces share, wired together. */
export class Engine {
  readonly clock: Clock
  readonly defaults: Settings
  readonly reporter: Reporter
  readonly watchers: Watchers
  readonly origin: Origin
  readonly shared: SharedTier | undefined
  readonly loads: Loads
  readonly reader: Reader
  readonly writer: Writer
  closing: Promise<void> | undefined
  readonly memory: MemoryTier
  readonly #ownsMemory: boolean
  readonly #copies: Copies

  constructor(options: EngineOptions) {
    const { clock, defaults, outageTtl } = options
    const reporter = new Reporter(defaults.onError)
    const watchers = new Watchers(reporter)
    const readings = new RecordingClock(clock)
    const memory = new MemoryTier(openMemory(options.memory, readings, reporter), readings)
    const copies = new Copies(memory, clock, reporter)
    const local = { clock, reporter, watchers, memory, copies, pauses: new Pauses(clock) }
    this.clock = clock
    this.defaults = defaults
    this.reporter = reporter
    this.watchers = watchers
    this.origin = new Origin(reporter, clock)
    this.memory = memory
    this.#ownsMemory = !isStore(options.memory)
    this.#copies = copies

    const connection = options.shared?.connect(this.#listener())
    this.shared = connection && new SharedTier(connection, local)
    if (memory.enabled) memory.beforeRead = connection?.checkLink?.bind(connection)
    const parts = { ...local, shared: this.shared, outageTtl, grace: defaults.grace }
    this.loads = new Loads(parts)
    this.reader = new Reader({ ...parts, loads: this.loads })
    this.writer = new Writer({ ...parts, loads: this.loads })
  }

  stats(): CacheStats {
    const { counts, breaker } = this.reporter
    const hits = counts.memoryHits + counts.sharedHits
    return {
      hits,
      hitRatio: hits && hits / (hits + counts.misses),
      ...counts,
      size: this.memory.size,
      inFlight: this.loads.size,
      breaker,
      linkUp: this.#copies.linkUp,
    }
  }

  async close(): Promise<void> {
    const everything = { type: 'clear' } as const
    if (this.#ownsMemory) this.writer.invalidate(everything, false)
    else this.writer.overtake(everything, false)
    await this.shared?.connection.close()
  }

  #listener(): SharedListener {
    const { reporter } = this
    // A store may speak while it connects, before there is a writer or anything to invalidate.
    const writer = (): Writer | undefined => this.writer
    return {
      change: (change) => reporter.guard(() => writer()?.hear(change)),
      link: (up) => {
        if (up === this.#copies.linkUp) return
        this.#copies.linkUp = up
        const reset = { type: 'reset' } as const
        reporter.guard(() => (up ? writer()?.hear(reset) : writer()?.invalidate(reset, true)))
        reporter.emit('link', { up })
      },
      breaker: (state) => {
        reporter.breaker = state
        reporter.emit('breaker', { state })
      },
      error: (error) => reporter.error(error),
    }
  }
}
