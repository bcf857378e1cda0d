import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, it } from 'vitest'
import { root } from '../scripts/packages.mjs'

async function bundle(name, imports) {
  const folder = join(root, 'packages', name)
  const { outputFiles } = await build({
    stdin: { contents: `export ${imports} from './dist/index.js'`, resolveDir: folder },
    // The workspace's own tsconfig would point imports at the source.
    tsconfigRaw: {},
    external: ['rxjs'],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  return outputFiles[0].contents
}

it.each([
  ['core', '*', 3000],
  ['stores', '{ MemoryStore }', 6000],
  // The goal is 12,000, which it misses (docs/benchmarks.md says why). This keeps it from growing.
  ['strategies', '{ createCache }', 17_000],
  ['memoize', '*', 8000],
  ['projected', '*', 4000],
  ['rxjs', '{ ReactiveMap }', 3000],
  ['policies', '{ lru }', 1000],
])(
  '%s %s with its dependencies fits in %i bytes, minified and gzipped',
  async (name, imports, budget) => {
    const { length } = gzipSync(await bundle(name, imports), { level: 9 })
    console.log(`${name} ${imports}: ${length} of ${budget} bytes`)
    expect(length).toBeLessThanOrEqual(budget)
  },
)
