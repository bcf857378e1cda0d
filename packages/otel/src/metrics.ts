import {
  type Attributes,
  type BatchObservableCallback,
  type Meter,
  type Observable,
  ValueType,
} from '@opentelemetry/api'
import type { Cache, CacheStats } from '@stowage/core'
import { errorType } from './error-type'

/** In seconds: the boundaries that the conventions advise for database calls, and two for slow loads. */
const LOAD_BUCKETS = [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10, 30, 60]

const BREAKER_STATES = ['closed', 'half-open', 'open'] as const

/** A metric that is read from the cache's stats at collection, so that a hit pays nothing for it. */
interface Reading {
  readonly name: string
  readonly kind: 'Counter' | 'UpDownCounter'
  readonly unit: string
  readonly description: string
  readonly read: (stats: CacheStats) => [value: number, attributes?: Attributes][]
}

const READINGS: readonly Reading[] = [
  {
    name: 'hits',
    kind: 'Counter',
    unit: '{hit}',
    description: 'Reads answered from a tier without waiting for a load.',
    read: (stats) => [
      [stats.memoryHits, { 'stowage.cache.tier': 'memory' }],
      [stats.sharedHits, { 'stowage.cache.tier': 'shared' }],
    ],
  },
  {
    name: 'misses',
    kind: 'Counter',
    unit: '{miss}',
    description: 'Reads that found nothing to serve at once.',
    read: (stats) => [[stats.misses]],
  },
  {
    name: 'stale_serves',
    kind: 'Counter',
    unit: '{read}',
    description: 'Reads answered with a stale entry.',
    read: (stats) => [[stats.staleServes]],
  },
  {
    name: 'evictions',
    kind: 'Counter',
    unit: '{entry}',
    description: 'Entries evicted from memory to make room.',
    read: (stats) => [[stats.evictions]],
  },
  {
    name: 'errors',
    kind: 'Counter',
    unit: '{error}',
    description: 'Failures that no caller was given, and writes that were not confirmed.',
    read: (stats) => [[stats.errors]],
  },
  {
    name: 'entry.count',
    kind: 'UpDownCounter',
    unit: '{entry}',
    description: 'Entries in memory.',
    read: (stats) => [[stats.size]],
  },
  {
    name: 'load.active',
    kind: 'UpDownCounter',
    unit: '{key}',
    description: 'Keys being looked up or loaded.',
    read: (stats) => [[stats.inFlight]],
  },
  {
    name: 'breaker.status',
    kind: 'UpDownCounter',
    unit: '{cache}',
    description: "1 for the state that the shared tier's breaker is in, and 0 for the others.",
    read: (stats) =>
      BREAKER_STATES.map((state) => [
        Number(stats.breaker === state),
        { 'stowage.cache.breaker.state': state },
      ]),
  },
  {
    name: 'link.up',
    kind: 'UpDownCounter',
    unit: '{cache}',
    description: '1 while notices of writes elsewhere are arriving, else 0.',
    read: (stats) => [[Number(stats.linkUp)]],
  },
]

/** Reports the cache's metrics until the returned function is called. */
export function recordMetrics(cache: Cache, meter: Meter, common: Attributes): () => void {
  const instruments = new Map<Observable, Reading['read']>()
  for (const { name, kind, unit, description, read } of READINGS) {
    const options = { unit, description, valueType: ValueType.INT }
    instruments.set(meter[`createObservable${kind}`](`stowage.cache.${name}`, options), read)
  }
  const observe: BatchObservableCallback = (result) => {
    const stats = cache.stats()
    for (const [instrument, read] of instruments) {
      for (const [value, own] of read(stats)) {
        result.observe(instrument, value, { ...common, ...own })
      }
    }
  }
  meter.addBatchObservableCallback(observe, [...instruments.keys()])

  const durations = meter.createHistogram('stowage.cache.load.duration', {
    unit: 's',
    description: 'How long calls of a loader took.',
    advice: { explicitBucketBoundaries: LOAD_BUCKETS },
  })
  const stopTiming = cache.on('load', ({ duration, background, ok, error }) => {
    durations.record(duration / 1000, {
      ...common,
      'stowage.cache.load.background': background,
      ...(!ok && { 'error.type': errorType(error) }),
    })
  })

  return () => {
    stopTiming()
    meter.removeBatchObservableCallback(observe, [...instruments.keys()])
  }
}
