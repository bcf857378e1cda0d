import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

export default defineConfig({
  resolve: {
    // Tests run the source. Child processes and browsers that they start run the build.
    alias: [{ find: /^@stowage\/([\w-]+)(\/.+)?$/, replacement: `${packages}/$1/src$2/index.ts` }],
  },
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    globalSetup: ['packages/test-servers/src/global-setup.ts'],
    execArgv: ['--expose-gc'],
    maxWorkers: 2,
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
})
