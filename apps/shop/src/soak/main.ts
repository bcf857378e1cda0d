import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { type CacheStats, invalid } from '@stowage/core'
import { startFleet } from '../fleet/fleet'
import type { ShopProcess } from '../fleet/shop-process'
import { runUntilStopped } from '../process-life'
import { readDuration } from '../server/settings'
import { sendLoad } from './load'
import { Tally } from './tally'

const USAGE = 'Usage: npm run soak -- [--duration 10m] [--rate 500] [--outage 5s]'
const HEADINGS = [
  'time s',
  'reads',
  'failed',
  'p50 ms',
  'p99 ms',
  'loads',
  'heap A MB',
  'heap B MB',
]

function readOptions(): { duration: number; rate: number; outage: number } | undefined {
  const { values } = parseArgs({
    options: {
      duration: { type: 'string', default: '10m' },
      rate: { type: 'string', default: '500' },
      outage: { type: 'string' },
      help: { type: 'boolean' },
    },
  })
  if (values.help) return undefined
  const duration = readDuration('soak', '--duration', values.duration)
  if (duration < 1000 || duration > 86_400_000) {
    throw invalid('soak', '--duration', 'from 1s to 1d', values.duration)
  }
  const rate = Number(values.rate)
  if (!(rate >= 1 && rate <= 20_000)) {
    throw invalid('soak', '--rate', 'from 1 to 20000 requests a second', values.rate)
  }
  const outage = values.outage
    ? readDuration('soak', '--outage', values.outage)
    : Math.min(5000, duration / 6)
  if (outage >= duration / 2) {
    throw invalid('soak', '--outage', 'less than half of the duration', values.outage)
  }
  return { duration, rate, outage }
}

async function inspect({ url, child }: ShopProcess): Promise<{ loads: number; heap: number }> {
  if (!child.connected) throw new Error(`soak: the shop at ${url} has died.`)
  const signal = AbortSignal.timeout(10_000)
  const { loads } = (await (await fetch(`${url}/api/stats`, { signal })).json()) as CacheStats
  child.send('heap')
  const [{ heapUsed }] = (await once(child, 'message', { signal })) as [{ heapUsed: number }]
  return { loads, heap: heapUsed / 1e6 }
}

const printRow = (cells: unknown[]): void =>
  console.log(cells.map((cell) => String(cell).padStart(11)).join(''))
const latency = (tally: Tally, percent: number): string =>
  tally.readLatencies.percentile(percent)?.toFixed(1) ?? '-'

await runUntilStopped(async (stopping) => {
  const options = readOptions()
  if (!options) return console.log(USAGE)
  const { duration, rate, outage } = options
  const probe = new URL('heap-probe.js', import.meta.url).href
  const fleet = await startFleet({ execArgv: ['--expose-gc', '--import', probe] })

  const start = performance.now()
  const seconds = (): string => ((performance.now() - start) / 1000).toFixed(0)
  const until = (time: number): Promise<void> =>
    sleep(Math.max(0, start + time - performance.now()), undefined, { signal: stopping })
  const total = new Tally()
  let period = new Tally()
  let loads = 0

  async function restartRedis(): Promise<void> {
    await until(duration / 2)
    await fleet.redis.stop()
    console.log(`Redis killed at ${seconds()} s`)
    await until(duration / 2 + outage)
    await fleet.redis.restart()
    console.log(`Redis started again, empty, at ${seconds()} s`)
  }

  async function report(): Promise<void> {
    printRow(HEADINGS)
    const rows = duration >= 60_000 ? 20 : 10
    for (let row = 1; row <= rows; row++) {
      await until((duration * row) / rows)
      const [ended, loadsBefore] = [period, loads]
      period = new Tally()
      const shops = await Promise.all(fleet.shops.map(inspect))
      loads = shops.reduce((sum, shop) => sum + shop.loads, 0)
      const requests = [ended.reads, ended.failedReads, latency(ended, 50), latency(ended, 99)]
      const heaps = shops.map(({ heap }) => heap.toFixed(1))
      printRow([seconds(), ...requests, loads - loadsBefore, ...heaps])
    }
  }

  console.log(`Two shops on one Redis, ${rate} requests a second for ${duration / 1000} s.\n`)
  const finished = new AbortController()
  const urls = fleet.shops.map((shop) => shop.url)
  const load = sendLoad(urls, rate, finished.signal, (outcome) => {
    total.add(outcome)
    period.add(outcome)
  })
  try {
    await Promise.all([restartRedis(), report()])
  } catch (error) {
    throw stopping.aborted ? new Error(`soak: interrupted after ${seconds()} s.`) : error
  } finally {
    finished.abort()
    await load
    await fleet.stop()
  }

  console.log(`
Reads         ${total.reads}
Failed reads  ${total.failedReads}
Latency       p50 ${latency(total, 50)} ms, p99 ${latency(total, 99)} ms, longest ${latency(total, 100)} ms
Origin loads  ${loads}
Writes        ${total.writes} (${total.unconfirmedWrites} saved while Redis was away, ${total.failedWrites} failed)`)
  if (total.firstFailure !== undefined) {
    throw new Error(`soak: requests failed. The first: ${total.firstFailure}`)
  }
})
