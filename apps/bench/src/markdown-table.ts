/** A Markdown table that also lines up in a terminal. The first row is the head; numbers go right. */
export function markdownTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, i) => Math.max(3, ...rows.map((row) => row[i]!.length)))
  const rule = widths.map((width, i) => (i ? ':' : '').padStart(width, '-'))
  const pad = (cell: string, i: number): string =>
    i ? cell.padStart(widths[i]!) : cell.padEnd(widths[i]!)
  return rows
    .toSpliced(1, 0, rule)
    .map((row) => `| ${row.map(pad).join(' | ')} |`)
    .join('\n')
}
