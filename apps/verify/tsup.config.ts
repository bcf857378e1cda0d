import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { simulate: 'src/simulation/main.ts' },
  format: 'esm',
  tsconfig: '../../tsconfig.base.json',
  clean: true,
})
