import { memoize } from '@stowage/memoize'
import memoizee from 'memoizee'
import { memoize as microMemoize } from 'micro-memoize'
import { opsPerSecond } from '../harness/sampling'
import type { Suite } from '../harness/suite'
import { seededRandom } from '../harness/zipf'

const CALLS = 1000
const DRAWS = 1 << 13

type Fn = (...args: unknown[]) => number

interface Load {
  args(id: number): unknown[]
  /** Whether arguments are compared by content. */
  deep?: boolean
}

const loads: Record<string, Load> = {
  'one number': { args: (id) => [id] },
  'one string': { args: (id) => [`user:${id}`] },
  'three primitives': { args: (id) => [id % 50, `shop:${Math.floor(id / 50)}`, id % 2 === 0] },
  'one object': { args: (id) => [{ name: `user:${id}`, id, active: id % 2 === 0 }], deep: true },
}

/** Makes `JSON.stringify` ignore the order of properties. */
function sortProperties(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value
  const sorted: Record<string, unknown> = {}
  for (const name of Object.keys(value).sort()) sorted[name] = value[name as keyof object]
  return sorted
}

const contenders: Record<string, (fn: Fn, length: number, deep?: boolean) => Fn> = {
  Stowage: (fn) => memoize(fn, { maxEntries: CALLS }),
  memoizee: (fn, length, deep) =>
    deep
      ? memoizee(fn, { max: CALLS, normalizer: (args) => JSON.stringify(args[0], sortProperties) })
      : memoizee(fn, { max: CALLS, length }),
  'micro-memoize': (fn, _, deep) =>
    microMemoize(fn, deep ? { maxSize: CALLS, isKeyItemEqual: 'deep' } : { maxSize: CALLS }),
  'memoizee, looser keys': (fn, length, deep) =>
    deep
      ? memoizee(fn, { max: CALLS, normalizer: (args) => JSON.stringify(args[0]) })
      : memoizee(fn, { max: CALLS, length, primitive: true }),
}

export default {
  title: 'memoize: hits',
  method:
    'Hits spread evenly over 1,000 distinct calls, with a bound of 1,000. Primitives are compared ' +
    'strictly, and objects by content in any order of properties. The last column is faster for being ' +
    "looser: it joins primitives as text, so 1 and '1' collide, and keys objects by plain JSON.",
  unit: 'M hits/s',
  better: 'higher',
  contenders: Object.keys(contenders),
  loads: Object.keys(loads),
  async measure({ contender, load, quick }) {
    const { args, deep } = loads[load]!
    let computed = 0
    const memoized = contenders[contender]!(() => computed++, args(0).length, deep)
    for (let id = 0; id < CALLS; id++) memoized(...args(id))
    // Equal to the arguments that filled the cache, but not the same objects.
    const pool = Array.from({ length: CALLS }, (_, id) => args(id))
    const random = seededRandom(1)
    const draws = Array.from({ length: DRAWS }, () => pool[Math.floor(random() * CALLS)]!)
    const call: (list: unknown[]) => number =
      pool[0]!.length === 1
        ? (list) => memoized(list[0])
        : (list) => memoized(list[0], list[1], list[2])
    let start = 0
    const batch = (): number => {
      for (let i = start; i < start + 1024; i++) call(draws[i]!)
      start = (start + 1024) % DRAWS
      return 1024
    }
    const rate = await opsPerSecond(batch, { quick, seconds: 0.25 })
    if (computed !== CALLS) throw new Error(`${contender} computed ${computed} results.`)
    return rate / 1e6
  },
} satisfies Suite
