import { defineConfig } from 'tsup'

export default defineConfig({
  entry: {
    server: 'src/server/main.ts',
    'database-worker': 'src/server/database-worker.ts',
    fleet: 'src/fleet/main.ts',
    soak: 'src/soak/main.ts',
    'heap-probe': 'src/soak/heap-probe.ts',
  },
  outDir: 'dist/node',
  format: 'esm',
  target: 'node20',
  // Without the root's paths, so that the shop runs on the built packages as any application would.
  tsconfig: '../../tsconfig.base.json',
  skipNodeModulesBundle: true,
  clean: true,
})
