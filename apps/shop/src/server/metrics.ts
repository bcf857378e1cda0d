import { PrometheusExporter, PrometheusSerializer } from '@opentelemetry/exporter-prometheus'
import { MeterProvider } from '@opentelemetry/sdk-metrics'
import type { Cache } from '@stowage/core'
import { instrument } from '@stowage/otel'
import type { Handler } from 'hono'

/** Serves the cache's metrics in Prometheus's text format. */
export function metrics(cache: Cache): Handler {
  const exporter = new PrometheusExporter({ preventServerStart: true })
  const serializer = new PrometheusSerializer()
  instrument(cache, { name: 'shop', meterProvider: new MeterProvider({ readers: [exporter] }) })
  return async (c) => c.text(serializer.serialize((await exporter.collect()).resourceMetrics))
}
