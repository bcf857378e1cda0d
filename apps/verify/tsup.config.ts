import { defineConfig } from 'tsup'

export default defineConfig({
  entry: {
    simulate: 'src/simulation/main.ts',
    chaos: 'src/chaos/main.ts',
    'chaos-node': 'src/chaos/node.ts',
    scale: 'src/scale/main.ts',
  },
  format: 'esm',
  tsconfig: '../../tsconfig.base.json',
  clean: true,
})
