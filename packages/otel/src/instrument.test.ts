import { once } from 'node:events'
import { createServer } from 'node:http'
import { context, metrics, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { PrometheusExporter } from '@opentelemetry/exporter-prometheus'
import { MeterProvider } from '@opentelemetry/sdk-metrics'
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base'
import { MemorySharedStore } from '@stowage/stores/testing'
import { createCache } from '@stowage/strategies'
import { afterAll, afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { instrument } from './instrument'

let providers, spans, server, now
const clock = { now: () => now }
const fail = (error) => () => Promise.reject(error)

context.setGlobalContextManager(new AsyncLocalStorageContextManager())
afterAll(() => context.disable())

beforeEach(async () => {
  now = 0
  const prometheus = new PrometheusExporter({ preventServerStart: true, withoutScopeInfo: true })
  spans = new InMemorySpanExporter()
  providers = {
    meterProvider: new MeterProvider({ readers: [prometheus] }),
    tracerProvider: new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }),
  }
  server = createServer((...call) => prometheus.getMetricsRequestHandler(...call))
  await once(server.listen(0, '127.0.0.1'), 'listening')
})

afterEach(async () => {
  server.closeAllConnections()
  server.close()
  await Promise.all(Object.values(providers).map((provider) => provider.shutdown()))
})

/** Each series that Prometheus would scrape, without `stowage_cache_` in its name and labels. */
async function scrape() {
  const text = await (await fetch(`http://127.0.0.1:${server.address().port}/metrics`)).text()
  const lines = text.split('\n').filter((line) => line.startsWith('stowage_cache_'))
  const series = lines.map((line) => line.replaceAll('stowage_cache_', '').split(' '))
  return Object.fromEntries(series.map(([name, value]) => [name, Number(value)]))
}

it('counts hits by tier, misses, stale serves, evictions and errors', async () => {
  const shared = new MemorySharedStore()
  const cache = createCache({ shared, clock, memory: { maxEntries: 1 }, grace: '1h' })
  instrument(cache, { ...providers, name: 'shop' })
  await createCache({ shared, clock }).set('a', 1)
  for (let i = 0; i < 4; i++) await cache.get('a')
  await cache.namespace('n').getOrLoad('b', () => 2)
  await cache.expire('a')
  await cache.getOrLoad('a', fail(new Error()))
  const { evictions } = cache.stats()
  expect(evictions).toBeGreaterThan(0)
  expect(await scrape()).toMatchObject({
    'hits_total{name="shop",tier="memory"}': 3,
    'hits_total{name="shop",tier="shared"}': 1,
    'misses_total{name="shop"}': 2,
    'stale_serves_total{name="shop"}': 1,
    'evictions_total{name="shop"}': evictions,
    'errors_total{name="shop"}': 1,
    'entry_count{name="shop"}': 1,
    'load_active{name="shop"}': 0,
  })
})

it('times loads in seconds, by outcome', async () => {
  const cache = createCache({ clock })
  instrument(cache, providers)
  await cache.getOrLoad('a', () => (now += 250))
  const failures = [
    new TypeError(),
    { code: 'ECONNRESET' },
    'text',
    { code: 'user 7', name: 'ada' },
  ]
  for (const error of failures) await cache.getOrLoad('b', fail(error)).catch(() => {})
  const labels = 'name="default",load_background="false"'
  expect(await scrape()).toMatchObject({
    [`load_duration_sum{${labels}}`]: 0.25,
    [`load_duration_bucket{${labels},le="0.1"}`]: 0,
    [`load_duration_bucket{${labels},le="0.5"}`]: 1,
    [`load_duration_count{${labels},error_type="TypeError"}`]: 1,
    [`load_duration_count{${labels},error_type="ECONNRESET"}`]: 1,
    [`load_duration_count{${labels},error_type="_OTHER"}`]: 2,
  })
})

it('shows the breaker and the link of each cache', async () => {
  let listener
  const connect = (given) => new MemorySharedStore().connect((listener = given))
  instrument(createCache({ shared: { connect } }), { ...providers, name: 'sick' })
  instrument(createCache(), { ...providers, name: 'well' })
  await scrape()
  listener.breaker('open')
  listener.link(false)
  expect(await scrape()).toMatchObject({
    'breaker_status{name="sick",breaker_state="open"}': 1,
    'breaker_status{name="sick",breaker_state="closed"}': 0,
    'breaker_status{name="well",breaker_state="closed"}': 1,
    'link_up{name="sick"}': 0,
    'link_up{name="well"}': 1,
  })
})

it.each([
  ['memory', undefined],
  ['a shared tier', new MemorySharedStore()],
])("puts a load between its caller's span and its loader's, with %s", async (_, shared) => {
  const cache = createCache({ shared })
  instrument(cache, { ...providers, name: 'shop' })
  const tracer = providers.tracerProvider.getTracer('app')
  const traced = (name, act) =>
    tracer.startActiveSpan(name, (span) => act().finally(() => span.end()))
  const request = (key) =>
    traced(`request ${key}`, () =>
      cache.getOrLoad(key, () => traced(`query ${key}`, async () => 1)),
    )
  await Promise.all([request('a'), request('b')])
  await request('a')
  const finished = spans.getFinishedSpans()
  const parentOf = (span) =>
    finished.find((other) => other.spanContext().spanId === span.parentSpanContext.spanId)
  for (const key of 'ab') {
    const load = parentOf(finished.find(({ name }) => name === `query ${key}`))
    expect([load.name, parentOf(load).name]).toEqual(['load shop', `request ${key}`])
  }
  expect(finished.filter(({ name }) => name === 'load shop')).toHaveLength(2)
})

it('marks batches, background loads and timeouts', async () => {
  const cache = createCache({ grace: '1h', strategy: 'stale-while-revalidate' })
  instrument(cache, providers)
  await cache.getOrLoadMany([1, 2, 3], () => new Map([[1, 'one']]))
  await cache.expire(1)
  await cache.getOrLoad(1, () => new Promise(() => {}), { timeout: 1 })
  await vi.waitUntil(() => spans.getFinishedSpans().length === 2, 10_000)
  expect(spans.getFinishedSpans()).toMatchObject([
    { attributes: { 'stowage.cache.load.size': 3, 'stowage.cache.load.background': false } },
    {
      attributes: { 'stowage.cache.load.background': true, 'error.type': 'TIMEOUT' },
      status: { code: SpanStatusCode.ERROR },
    },
  ])
})

it.each([false, true])(
  'with recordKeys %s, shows keys in spans alone or nowhere',
  async (recordKeys) => {
    const cache = createCache()
    instrument(cache, { ...providers, ...(recordKeys && { recordKeys }) })
    const error = new Error('No row for secret-key')
    await expect(
      cache.namespace('secret-tenant').getOrLoad('secret-key', fail(error)),
    ).rejects.toBe(error)
    const [{ name, attributes, status, events }] = spans.getFinishedSpans()
    const secrets = JSON.stringify([name, attributes, status, events]).match(/secret-\w+/g)
    expect(secrets).toEqual(recordKeys ? ['secret-key', 'secret-tenant', 'secret-key'] : null)
    expect(JSON.stringify(await scrape())).not.toContain('secret')
  },
)

it('uses the global providers by default, and works with none', async () => {
  const [before, after] = [createCache(), createCache()]
  instrument(before, { name: 'before' })
  expect(await before.getOrLoad('k', () => 1)).toBe(1)
  metrics.setGlobalMeterProvider(providers.meterProvider)
  trace.setGlobalTracerProvider(providers.tracerProvider)
  onTestFinished(() => (metrics.disable(), trace.disable()))
  instrument(after)
  await after.getOrLoad('k', () => 1)
  expect(await scrape()).toMatchObject({ 'misses_total{name="default"}': 1 })
  expect(spans.getFinishedSpans()).toHaveLength(1)
})

it('does not listen to reads, and does nothing once stopped', async () => {
  const cache = createCache()
  const [on, stats] = [vi.spyOn(cache, 'on'), vi.spyOn(cache, 'stats')]
  instrument(cache, providers)()
  await cache.getOrLoad('k', () => 1)
  expect(on.mock.calls.map(([event]) => event)).toEqual(['load'])
  expect([await scrape(), spans.getFinishedSpans(), stats.mock.calls]).toEqual([{}, [], []])
})

it.each([
  [new Map(), {}, 'cache must be what createCache returns'],
  [createCache(), { name: '' }, 'name must be a non-empty string'],
  [createCache(), { meterProvider: {} }, 'meterProvider must be a MeterProvider'],
  [createCache(), { recordKeys: 'false' }, 'recordKeys must be true or false, got "false"'],
  [createCache(), { meter: {} }, 'unknown option meter'],
])('refuses bad arguments: %#', (cache, options, message) => {
  expect(() => instrument(cache, options)).toThrow(message)
})
