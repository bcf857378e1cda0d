import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'

// Runs in a package's folder. The export "./name" is built from src/name/index.ts.
const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object }
const entries = Object.keys(manifest.exports)
  .filter((path) => !/\.\w+$/.test(path))
  .map((path) => [path === '.' ? 'index' : path.slice(2), `src/${path}/index.ts`])

const types = !process.env.STOWAGE_NO_TYPES

export default defineConfig({
  entry: Object.fromEntries(entries),
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  tsconfig: '../../tsconfig.build.json',
  dts: types,
  // A build without declarations leaves those of an earlier one in place.
  clean: types,
})
