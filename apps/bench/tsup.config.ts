import { defineConfig } from 'tsup'

// Dependencies stay outside the bundle, so what is measured is each package as it is published.
export default defineConfig({
  entry: ['src/{bench,measure,replay}.ts', 'src/suites/*.ts', '!**/*.test.ts'],
  format: 'esm',
  target: 'node20',
  tsconfig: '../../tsconfig.base.json',
  skipNodeModulesBundle: true,
  clean: true,
})
