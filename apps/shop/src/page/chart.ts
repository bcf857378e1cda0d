import { html, svg, type TemplateResult } from 'lit-html'

const WIDTH = 300
const HEIGHT = 56
const SLOTS = 60

interface Chart {
  title: string
  reading: string
  /** The value at the top of the plot, and how to say it. */
  top: number
  topLabel: string
  /** One value a second for each line, newest last. A null is a gap. */
  lines: { tone: string; values: (number | null)[] }[]
}

/** The least of 1, 2, 5, 10, 20 and so on that no value exceeds. */
export function roundTop(values: (number | null)[], least: number): number {
  const highest = Math.max(least, ...values.map((value) => value ?? 0))
  const power = 10 ** Math.floor(Math.log10(highest))
  return [1, 2, 5, 10].map((step) => step * power).find((top) => top >= highest)!
}

function line(values: (number | null)[], top: number): { stroke: string; fill: string } {
  const runs: [x: number, y: number][][] = []
  values.forEach((value, index) => {
    if (value === null) return
    if ((values[index - 1] ?? null) === null) runs.push([])
    const x = ((SLOTS - values.length + index) / (SLOTS - 1)) * WIDTH
    runs.at(-1)!.push([x, HEIGHT * (1 - value / top)])
  })
  // "h0" gives a lone point a length, so that it is drawn as a dot.
  return {
    stroke: runs.map((run) => `M${run.join('L')}h0`).join(''),
    fill: runs.map((run) => `M${run.join('L')}V${HEIGHT}H${run[0]![0]}Z`).join(''),
  }
}

/** The last minute of one measure, with its latest reading. */
export function chart({ title, reading, top, topLabel, lines }: Chart): TemplateResult {
  return html`<figure>
    <figcaption><span>${title}</span> <strong>${reading}</strong></figcaption>
    <div class="plot" aria-hidden="true">
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" preserveAspectRatio="none">
        ${lines.map(({ tone, values }) => {
          const { stroke, fill } = line(values, top)
          return svg`<g class=${tone}><path class="fill" d=${fill} /><path class="stroke" d=${stroke} /></g>`
        })}
      </svg>
      <span>${topLabel}</span><span>0</span>
    </div>
  </figure>`
}
