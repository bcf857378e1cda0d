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
    // These only end a test that hangs, so they leave room for a machine that is very busy.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
