import type { QueryState } from '@stowage/rxjs'
import { html, nothing, type TemplateResult } from 'lit-html'
import { combineLatest, map } from 'rxjs'
import { DATABASE_MODES, type Sample, type StampedeResult, type Timeline } from '../contract'
import { chart, roundTop } from './chart'
import {
  type Experiments,
  experiments$,
  expireScreen,
  fireStampede,
  switchDatabase,
  toggleShoppers,
} from './experiments'
import { count } from './labels'
import { timeline$ } from './timeline'

const TIERS: Record<Timeline['redis'], [tone: string, label: string]> = {
  none: ['good', 'Memory'],
  up: ['good', 'Memory + Redis'],
  down: ['warn', 'Redis is down'],
}

const milliseconds = (time: number | null | undefined): string =>
  time == null ? '–' : time.toFixed(time < 1 ? 2 : time < 10 ? 1 : 0)

function charts(samples: Sample[]): TemplateResult[] {
  const ratios = samples.map(({ hits, misses }) => (hits + misses ? hits / (hits + misses) : null))
  const hits = samples.reduce((sum, sample) => sum + sample.hits, 0)
  const reads = samples.reduce((sum, sample) => sum + sample.misses, hits)
  const loads = samples.map((sample) => sample.loads)
  const slowest = samples.map((sample) => sample.p99)
  const latest = samples.findLast((sample) => sample.p50 !== null)
  const [topLoads, topLatency] = [roundTop(loads, 5), roundTop(slowest, 1)]
  return [
    chart({
      title: 'Hit ratio',
      reading: reads ? `${Math.round((hits / reads) * 100)}%` : '–',
      top: 1,
      topLabel: '100%',
      lines: [{ tone: 'green', values: ratios }],
    }),
    chart({
      title: 'Loads a second',
      reading: count(loads.at(-1) ?? 0),
      top: topLoads,
      topLabel: count(topLoads),
      lines: [{ tone: 'orange', values: loads }],
    }),
    chart({
      title: 'Latency, p50 / p99',
      reading: latest ? `${milliseconds(latest.p50)} / ${milliseconds(latest.p99)} ms` : '–',
      top: topLatency,
      topLabel: count(topLatency),
      lines: [
        { tone: 'blue', values: slowest },
        { tone: 'white', values: samples.map((sample) => sample.p50) },
      ],
    }),
  ]
}

function stampedeResult({ readers, cached, uncached }: StampedeResult): TemplateResult {
  const row = (
    label: string,
    { queries, milliseconds }: StampedeResult['cached'],
  ): TemplateResult =>
    html`<tr>
      <th scope="row">${label}</th>
      <td>${queries} ${queries === 1 ? 'query' : 'queries'}</td>
      <td>${count(milliseconds)} ms</td>
    </tr>`
  return html`<table aria-label="${readers} readers of one cold key">
    ${row('With the cache', cached)} ${row('Without', uncached)}
  </table>`
}

function experiment(title: string, about: string, control: TemplateResult): TemplateResult {
  return html`<div class="experiment">
    <div>
      <h3>${title}</h3>
      <p>${about}</p>
    </div>
    ${control}
  </div>`
}

function view(
  { data, status }: QueryState<Timeline>,
  { shoppers, stampede, problem }: Experiments,
): TemplateResult {
  const [tone, tiers] =
    status === 'error' ? ['bad', 'Unreachable'] : data ? TIERS[data.redis] : ['busy', 'Loading']
  const running = stampede === 'running'
  const modes = DATABASE_MODES.map(
    (mode) =>
      html`<button
        class=${mode}
        aria-pressed=${data?.database.mode === mode}
        @click=${() => switchDatabase(mode)}
      >
        ${mode}
      </button>`,
  )
  return html`<header>
      <div>
        <h2>The server’s cache</h2>
        <p>The last minute</p>
      </div>
      <span class="badge ${tone}">${tiers}</span>
    </header>
    <div class="charts">${charts(data?.samples ?? [])}</div>
    <div class="experiments">
      ${experiment(
        'Shoppers',
        'Forty reads a second. Watch the cache warm up.',
        html`<button @click=${toggleShoppers}>
          ${shoppers ? 'Stop shoppers' : 'Send shoppers'}
        </button>`,
      )}
      ${experiment(
        'Stampede',
        'A hundred readers want one cold key at once.',
        html`<button aria-disabled=${running} @click=${fireStampede}>
            ${running ? 'Running…' : 'Fire stampede'}
          </button>
          <div class="result" role="status">
            ${stampede && !running ? stampedeResult(stampede) : nothing}
          </div>`,
      )}
      ${experiment(
        'Database',
        'Switch it off: what is cached is still served.',
        html`<div class="switch" role="group" aria-label="Database">${modes}</div>`,
      )}
      ${experiment(
        'Expiry',
        'With the database off, stale entries stand in.',
        html`<button @click=${expireScreen}>Expire this page</button>`,
      )}
      <p class="problem" role="alert">${problem}</p>
    </div>`
}

export const panelView$ = combineLatest([timeline$, experiments$]).pipe(
  map(([timeline, experiments]) => view(timeline, experiments)),
)
