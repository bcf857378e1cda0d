import type { HttpBindings } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { PrometheusExporter } from '@opentelemetry/exporter-prometheus'
import { MeterProvider } from '@opentelemetry/sdk-metrics'
import type { Cache } from '@stowage/core'
import { instrument } from '@stowage/otel'
import type { Handler } from 'hono'

/** Serves the cache's metrics in Prometheus's text format. */
export function metrics(cache: Cache): Handler<{ Bindings: HttpBindings }> {
  const exporter = new PrometheusExporter({ preventServerStart: true })
  instrument(cache, { name: 'shop', meterProvider: new MeterProvider({ readers: [exporter] }) })
  return (c) => {
    exporter.getMetricsRequestHandler(c.env.incoming, c.env.outgoing)
    return RESPONSE_ALREADY_SENT
  }
}
