// After a deliberate change to the API, rewrite the reports with `npm run test:release -- api -u`.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { expect, inject, it } from 'vitest'
import { packages } from '../scripts/packages.mjs'

const entries = packages.flatMap(({ folder, entries }) =>
  entries.map((entry) => ({ ...entry, folder })),
)
const files = entries.map(({ types }) => types)
const reportName = (specifier) => specifier.replace('@stowage/', '').replaceAll('/', '.')

function configure({ specifier, types, folder }) {
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
  }
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: reportName(specifier),
        reportFolder: inject('scratch'),
        reportTempFolder: inject('scratch'),
      },
    },
  })
}

let compilerState

it.each(entries)('$specifier matches its report, and has no any', async (entry) => {
  const config = configure(entry)
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: files })
  const messageCallback = (message) => void (message.handled = true)
  Extractor.invoke(config, { localBuild: true, compilerState, messageCallback })

  const file = `${reportName(entry.specifier)}.api.md`
  const report = readFileSync(join(inject('scratch'), file), 'utf8')
  await expect(report).toMatchFileSnapshot(join(entry.folder, 'api', file))
  expect(report.split('\n').filter((line) => /\bany\b/.test(line.replace(/\/\/.*/, '')))).toEqual(
    [],
  )
})
