import type { CacheStats, Clock, SharedListener, SharedStore } from '@stowage/core'
import { Copies } from './copies'
import { Loads } from './loads'
import { openMemory } from './memory-option'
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

/** The parts that a cache and its namespaces share. Each finds the others here. */
export class Engine {
  readonly clock: Clock
  readonly defaults: Settings
  readonly outageTtl: number
  readonly reporter: Reporter
  readonly watchers: Watchers
  readonly origin: Origin
  readonly memory: MemoryTier
  readonly copies: Copies
  readonly pauses: Pauses
  readonly shared: SharedTier | undefined
  readonly loads: Loads = new Loads(this)
  readonly reader: Reader = new Reader(this)
  readonly writer: Writer = new Writer(this)
  closing: Promise<void> | undefined
  readonly #ownsMemory: boolean | undefined

  constructor({ memory, shared, clock, outageTtl, defaults }: EngineOptions) {
    const reporter = new Reporter(defaults.onError)
    const readings = new RecordingClock(clock)
    const opened = openMemory(memory, readings, reporter)
    this.clock = clock
    this.defaults = defaults
    this.outageTtl = outageTtl
    this.reporter = reporter
    this.watchers = new Watchers(reporter)
    this.origin = new Origin(reporter, clock)
    this.memory = new MemoryTier(opened, readings, defaults.grace)
    this.copies = new Copies(this.memory, clock, reporter)
    this.pauses = new Pauses(clock)
    this.#ownsMemory = opened.owned

    // Last, since a store may speak while it connects.
    const connection = shared?.connect(this.#listener())
    this.shared = connection && new SharedTier(connection, this)
    this.memory.beforeRead = opened.store && connection?.checkLink?.bind(connection)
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
      linkUp: this.copies.linkUp,
    }
  }

  async close(): Promise<void> {
    const everything = { type: 'clear' } as const
    if (this.#ownsMemory) this.writer.invalidate(everything, false)
    else this.writer.overtake(everything, false)
    await this.shared?.connection.close()
  }

  #listener(): SharedListener {
    const { reporter, writer, copies } = this
    return {
      change: (change) => reporter.guard(() => writer.hear(change)),
      link: (up) => {
        if (up === copies.linkUp) return
        copies.linkUp = up
        const reset = { type: 'reset' } as const
        reporter.guard(() => (up ? writer.hear(reset) : writer.invalidate(reset, true)))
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
