import { parseArgs } from 'node:util'
import { startCluster } from '@stowage/test-servers'
import { exitOnSignals, runCommand } from '../command-line'
import { measureDelivery } from './fan-out'
import { measureOperations } from './operations'
import { project } from './projection'

function show(title: string, rows: Record<string, object>): void {
  console.log(`\n${title}`)
  const round = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toPrecision(3)) : value
  console.table(JSON.parse(JSON.stringify(rows, round)))
}

async function main(): Promise<void> {
  parseArgs({})
  exitOnSignals()
  const cluster = await startCluster()
  const costs = await measureOperations(cluster, 2000)
  const singly = await measureDelivery(cluster, 1000, 1)
  const inBursts = await measureDelivery(cluster, 6000, 100)
  await cluster.stop()

  show('Measured: one call on a Cluster of three masters', costs)
  show('Measured: one notice to one more process', { singly, 'in bursts of 100': inBursts })
  const rows: Record<string, Record<string, number>> = {}
  for (const processes of [10, 100, 1000]) {
    for (const [name, value] of Object.entries(project(processes, costs, singly, inBursts))) {
      ;(rows[name] ??= {})[`${processes} processes`] = value
    }
  }
  show('Computed: each second', rows)
}

runCommand(main, 'Usage: npm run scale')
