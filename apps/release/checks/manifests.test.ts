import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { describe, expect, inject, it } from 'vitest'
import { run } from '../scripts/command.mjs'
import { packages } from '../scripts/packages.mjs'

const here = fileURLToPath(new URL('..', import.meta.url))

describe.each(packages)('$name', ({ name, entries }) => {
  const tarball = inject('tarballs')[name]

  it('passes publint', async () => {
    const bytes = new Uint8Array(readFileSync(tarball))
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  it('has types that match its code under every module resolution', async () => {
    const attw = join(here, 'node_modules', '.bin', 'attw')
    const entrypoints = entries.map(({ specifier }) => specifier)
    const flags = ['--no-definitely-typed', '--entrypoints', ...entrypoints]
    await expect(run(here, attw, tarball, ...flags)).resolves.toContain(entrypoints[0])
  })
})
