import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { run } from '../scripts/command.mjs'
import { packages, root } from '../scripts/packages.mjs'

/** Checks every entry point in an installed project, under the names that begin with `scope`. */
export async function checkEntryPoints(project, scope) {
  const names = packages.flatMap(({ entries }) =>
    entries.map(({ specifier }) => specifier.replace('@stowage', scope)),
  )
  const write = (file, text) => writeFileSync(join(project, file), text)

  // The store is CommonJS and the cache ESM, so two copies of core meet.
  write(
    'load.mjs',
    `import { createRequire } from 'node:module'
    import { createCache } from '${scope}/strategies'
    const require = createRequire(import.meta.url)
    const exported = {}
    for (const name of ${JSON.stringify(names)}) {
      exported[name] = [await import(name), require(name)].map((module) => Object.keys(module).sort())
    }
    const cache = createCache({ memory: new (require('${scope}/stores').MemoryStore)(), ttl: '1h' })
    console.log(JSON.stringify({ exported, value: await cache.getOrLoad('k', () => 'v') }))`,
  )
  const { exported, value } = JSON.parse(await run(project, process.execPath, 'load.mjs'))
  expect(value).toBe('v')
  for (const name of names) {
    const [imported, required] = exported[name]
    expect(imported.length, name).toBeGreaterThan(0)
    expect(required, name).toEqual(imported)
  }

  const typed = `${names.map((name, i) => `import * as entry${i} from '${name}'`).join('\n')}
    import { createCache } from '${scope}/strategies'
    export const value: Promise<number> = createCache().getOrLoad('k', () => 1)
    // @ts-expect-error: the types resolve, so a wrong duration is caught
    createCache({ ttl: 'soon' })`
  for (const file of ['types.mts', 'types.cts', 'types.ts']) write(file, typed)
  const tsc = (...args) =>
    run(
      project,
      join(root, 'node_modules/.bin/tsc'),
      '--strict',
      '--noEmit',
      '--target',
      'es2022',
      ...args,
    )
  await tsc('--module', 'node16', 'types.mts', 'types.cts')
  await tsc('--module', 'esnext', '--moduleResolution', 'bundler', 'types.ts')
}
