import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startRedis } from '@stowage/test-servers'
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest'
import { run } from '../scripts/command.mjs'
import { root } from '../scripts/packages.mjs'
import { fromTarballs, installProject, PEERS } from '../scripts/project.mjs'
import { checkEntryPoints } from './entry-points'

const tarballs = fromTarballs(inject('tarballs'))

describe('a project with every package', () => {
  let project
  beforeAll(async () => {
    project = await installProject(inject('scratch'), {
      dependencies: { ...tarballs, ...PEERS, '@types/node': '20' },
    })
  })

  it('loads and type-checks every entry point, from ESM and CJS', () =>
    checkEntryPoints(project, '@stowage'))

  it('passes the smoke test, and then exits', async () => {
    const redis = await startRedis()
    onTestFinished(() => redis.stop())
    cpSync(join(root, 'apps/release/runtimes'), project, { recursive: true })
    expect(await run(project, process.execPath, 'server.mjs', redis.url)).toBe('passed\n')
  })
})

it.each([
  ['core', []],
  ['policies', ['core']],
  ['stores', ['core', 'policies']],
  ['strategies', ['core', 'policies', 'stores']],
  ['memoize', ['core', 'policies', 'stores']],
  ['projected', ['core']],
  ['compat', ['core', 'memoize', 'policies', 'stores']],
  ['rxjs', ['core'], ['rxjs']],
  ['otel', ['core'], ['@opentelemetry/api']],
  ['redis', ['core'], ['ioredis', 'cluster-key-slot']],
])('installing %s brings only %j', async (name, own, others = []) => {
  const wanted = `@stowage/${name}`
  const { [wanted]: tarball, ...overrides } = tarballs
  const project = await installProject(inject('scratch'), {
    dependencies: { [wanted]: tarball },
    overrides,
  })
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'))
  const installed = Object.keys(packages)
    .filter(Boolean)
    .map((path) => path.split('node_modules/').at(-1))

  // What a third party brings in turn is its own affair.
  const theirs = others.flatMap((other) =>
    Object.keys(packages[`node_modules/${other}`].dependencies ?? {}),
  )
  const expected = [name, ...own].map((each) => `@stowage/${each}`).concat(others, theirs)
  const indirect = theirs.flatMap((other) =>
    Object.keys(packages[`node_modules/${other}`].dependencies ?? {}),
  )
  expect(new Set(installed)).toEqual(new Set([...expected, ...indirect]))
})
