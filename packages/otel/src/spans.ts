import { type Attributes, SpanStatusCode, type Tracer } from '@opentelemetry/api'
import type { LoadInfo, LoadInterceptor } from '@stowage/core'
import { errorType } from './error-type'

const MOST_KEYS = 100

function keyAttributes({ keys, namespace }: LoadInfo): Attributes {
  return {
    'stowage.cache.keys': keys.slice(0, MOST_KEYS).map(String),
    ...(namespace.length > 0 && { 'stowage.cache.namespace': [...namespace] }),
  }
}

/** Runs each loader in a span of its own, so that the loader's spans are that span's children. */
export function traceLoads(
  tracer: Tracer,
  spanName: string,
  common: Attributes,
  recordKeys: boolean,
): LoadInterceptor {
  return (info, load) => {
    const attributes = {
      ...common,
      'stowage.cache.load.background': info.background,
      'stowage.cache.load.size': info.keys.length,
      ...(recordKeys && keyAttributes(info)),
    }
    return tracer.startActiveSpan(spanName, { attributes }, async (span) => {
      try {
        return await load()
      } catch (error) {
        // A message often names the key.
        const message = recordKeys && error instanceof Error ? error.message : undefined
        span.setAttribute('error.type', errorType(error))
        span.setStatus({ code: SpanStatusCode.ERROR, message })
        throw error
      } finally {
        span.end()
      }
    })
  }
}
