import { type Curves, OPTIMUM } from './hit-ratios'

const PANEL = { width: 420, height: 290 }
const PLOT = { left: 52, top: 34, width: 340, height: 205 }
const LEGEND = { width: 100, height: 22 }
/** Okabe and Ito's palette, which colour-blind readers can tell apart, then two more. */
const COLOURS = '#0072b2 #e69f00 #009e73 #cc79a7 #d55e00 #56b4e9 #b8a900 #7a4fa3 #8c8c8c'.split(' ')
const MIN_LABEL_GAP = 34

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 })

function text(x: number, y: number, content: string, anchor = 'middle'): string {
  const escaped = content.replace(/\p{Cc}/gu, ' ').replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`)
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${escaped}</text>`
}

function series(name: string, index: number, points: (readonly [number, number])[]): string {
  const colour = name === OPTIMUM ? '#222' : COLOURS[index]
  const dashes = name === OPTIMUM ? ' stroke-dasharray="5 4"' : ''
  const path = points.map((point) => point.map((n) => n.toFixed(1)).join(' '))
  // A step of no length with a round cap is a dot, which is all that a single size has to show.
  return (
    `<g fill="none" stroke="${colour}"><path d="M${path.join('L')}" stroke-width="${index ? 1.5 : 3}"${dashes}/>` +
    `<path d="M${path.join('h0M')}h0" stroke-width="5" stroke-linecap="round"/></g>`
  )
}

function panel({ name, sizes, ratios }: Curves): string[] {
  const percents = [...ratios.values()].flat().map((ratio) => 100 * ratio)
  const low = Math.min(Math.floor(Math.min(...percents) / 10) * 10, 90)
  const high = Math.max(Math.ceil(Math.max(...percents) / 10) * 10, low + 10)
  const span = Math.log(sizes.at(-1)! / sizes[0]!)
  const x = (size: number): number =>
    PLOT.left + PLOT.width * (span ? Math.log(size / sizes[0]!) / span : 0.5)
  const y = (percent: number): number => PLOT.top + (PLOT.height * (high - percent)) / (high - low)

  const middle = PLOT.left + PLOT.width / 2
  const parts = [text(middle, 20, `${name}: hit ratio`), text(middle, y(low) + 36, 'entries')]
  for (let percent = low; percent <= high; percent += 10) {
    parts.push(`<path d="M${PLOT.left} ${y(percent).toFixed(1)}h${PLOT.width}" stroke="#e3e3e3"/>`)
    parts.push(text(PLOT.left - 8, y(percent) + 4, `${percent}%`, 'end'))
  }
  let labelled = -Infinity
  for (const size of sizes) {
    if (x(size) - labelled < MIN_LABEL_GAP) continue
    parts.push(text((labelled = x(size)), y(low) + 18, compact.format(size)))
  }
  const lines = [...ratios].map(([policy, values], index) =>
    series(
      policy,
      index,
      values.map((ratio, i) => [x(sizes[i]!), y(100 * ratio)]),
    ),
  )
  // The first policy is drawn last, on top.
  return [...parts, ...lines.reverse()]
}

/** An SVG with a panel per log: hit ratio against size, on a logarithmic scale. Sizes must ascend. */
export function chart(logs: readonly Curves[]): string {
  const columns = Math.min(logs.length, 2)
  const width = columns * PANEL.width
  const perRow = Math.floor((width - 20) / LEGEND.width)
  const names = [...logs[0]!.ratios.keys()]
  const top = Math.ceil(names.length / perRow) * LEGEND.height + 10
  const height = top + Math.ceil(logs.length / columns) * PANEL.height
  const legend = names.map((name, i) => {
    const x = 24 + (i % perRow) * LEGEND.width
    const y = 18 + Math.floor(i / perRow) * LEGEND.height
    return (
      series(name, i, [
        [x, y],
        [x + 24, y],
      ]) + text(x + 32, y + 4, name, 'start')
    )
  })
  const panels = logs.flatMap((log, i) => [
    `<g transform="translate(${(i % columns) * PANEL.width} ${top + Math.floor(i / columns) * PANEL.height})">`,
    ...panel(log),
    '</g>',
  ])
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img" font-family="sans-serif" font-size="12" fill="#222">`,
    '<title>Hit ratio by policy and size</title>',
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...legend,
    ...panels,
    '</svg>\n',
  ].join('\n')
}
