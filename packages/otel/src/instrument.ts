import { type MeterProvider, metrics, trace, type TracerProvider } from '@opentelemetry/api'
import { type Cache, checkOptions, invalid } from '@stowage/core'
import { recordMetrics } from './metrics'
import { traceLoads } from './spans'

const OWNER = 'instrument'
const SCOPE = '@stowage/otel'

/** The options of {@link instrument}. */
export interface InstrumentOptions {
  /** The attribute `stowage.cache.name`. Give each cache its own. Default `'default'`. */
  name?: string
  /** Default: the global one, which must be registered before `instrument` is called. */
  meterProvider?: MeterProvider
  /** Default: the global one. */
  tracerProvider?: TracerProvider
  /**
   * Whether a span carries its first 100 keys, their namespace and an error's message, any of which
   * may be personal data. Metrics never do. Default `false`.
   */
  recordKeys?: boolean
}

/**
 * Reports a cache's metrics, and a span for each load, until the returned function is called. Pass the
 * cache itself, which covers its namespaces. Counts are read at collection, so a hit costs no more.
 */
export function instrument(cache: Cache, options: InstrumentOptions = {}): () => void {
  checkOptions(OWNER, options, ['name', 'meterProvider', 'tracerProvider', 'recordKeys'])
  const {
    name = 'default',
    meterProvider = metrics.getMeterProvider(),
    tracerProvider = trace.getTracerProvider(),
    recordKeys = false,
  } = options
  const rules: [name: string, rule: string, value: unknown, holds: boolean][] = [
    ['cache', 'what createCache returns', cache, typeof cache?.intercept === 'function'],
    ['name', 'a non-empty string', name, typeof name === 'string' && name !== ''],
    ['meterProvider', 'a MeterProvider', meterProvider, !!meterProvider?.getMeter],
    ['tracerProvider', 'a TracerProvider', tracerProvider, !!tracerProvider?.getTracer],
    ['recordKeys', 'true or false', recordKeys, typeof recordKeys === 'boolean'],
  ]
  for (const [what, rule, value, holds] of rules)
    if (!holds) throw invalid(OWNER, what, rule, value)

  const common = { 'stowage.cache.name': name }
  const stopMetrics = recordMetrics(cache, meterProvider.getMeter(SCOPE), common)
  const tracer = tracerProvider.getTracer(SCOPE)
  const stopSpans = cache.intercept(traceLoads(tracer, `load ${name}`, common, recordKeys))
  return () => {
    stopMetrics()
    stopSpans()
  }
}
