import { ProjectedLazyMap } from '@stowage/projected'
import DataLoader from 'dataloader'
import { opsPerSecond } from '../harness/sampling'
import type { Suite } from '../harness/suite'

const KEYS = 1000
const REPEATS = 10

type Key = number | string

interface Row {
  id: Key
}

interface Client {
  one(key: Key): unknown
  many(keys: Key[]): unknown
}

const fetchRows = async (ids: readonly Key[]): Promise<Row[]> => ids.map((id) => ({ id }))

const contenders: Record<string, () => Client> = {
  Stowage() {
    const map = new ProjectedLazyMap({ key: (row: Row) => row.id, values: fetchRows, delay: 0 })
    return { one: (key) => map.getByKey(key), many: (keys) => map.getByKeys(keys) }
  },
  DataLoader() {
    const loader = new DataLoader(fetchRows)
    return { one: (key) => loader.load(key), many: (keys) => loader.loadMany(keys) }
  },
}

const kinds = { integers: (id: number) => id, strings: (id: number) => `user:${id}` }

const styles = {
  'a call per key': (client: Client, keys: Key[]) => Promise.all(keys.map(client.one)),
  // As graphql-js does. Promise.all wraps each plain value, which costs more than a warm read.
  'a call per key, waiting only if need be'(client: Client, keys: Key[]) {
    const results = keys.map(client.one)
    return results.some((result) => result instanceof Promise) ? Promise.all(results) : results
  },
  'one call': (client: Client, keys: Key[]) => client.many(keys),
}

const loads = new Map(
  ['cold', 'warm'].flatMap((state) =>
    Object.entries(styles)
      .filter(([style]) => state === 'warm' || !style.includes('waiting'))
      .flatMap(([style, read]) =>
        Object.entries(kinds).map(([kind, keyOf]) => [
          `${state}, ${style}, ${kind}`,
          { cold: state === 'cold', read, keyOf },
        ]),
      ),
  ),
)

export default {
  title: 'ProjectedLazyMap: batched reads',
  method:
    '1,000 keys are asked for in one tick and awaited together, with `delay: 0`. A cold round starts ' +
    'from a new instance. The loader answers at once and in order, as DataLoader needs.',
  unit: 'M keys/s',
  better: 'higher',
  contenders: Object.keys(contenders),
  loads: [...loads.keys()],
  async measure({ contender, load, quick }) {
    const { cold, read, keyOf } = loads.get(load)!
    const create = contenders[contender]!
    const keys = Array.from({ length: KEYS }, (_, id) => keyOf(id))
    const warm = create()
    const rows = (await read(warm, keys)) as Row[]
    if (keys.some((key, i) => rows[i]?.id !== key)) throw new Error('The rows are wrong.')
    const batch = async (): Promise<number> => {
      for (let i = 0; i < REPEATS; i++) await read(cold ? create() : warm, keys)
      return REPEATS * KEYS
    }
    return (await opsPerSecond(batch, { quick })) / 1e6
  },
} satisfies Suite
