import { defineConfig, type Options } from 'tsup'
import workspace from '../../tsup.config'

const base = workspace as Options

/** `require` gives these entries' default export itself. The declarations for that are in types/. */
const FUNCTION_ENTRIES = /(runtime-memcache|simple-cache)\.cjs$/
const AS_FUNCTION = 'module.exports = Object.assign(exports.default, { default: exports.default })'

function scriptTag(name: string, globalName: string, alias?: string): Options {
  return {
    entry: { [name]: `src/${name}/index.ts` },
    format: 'iife',
    globalName,
    footer: { js: `var ${alias ? `${alias}=` : ''}${globalName}=${globalName}.default;` },
    target: base.target,
    tsconfig: base.tsconfig,
    platform: 'browser',
    minify: true,
  }
}

export default defineConfig([
  {
    ...base,
    // So that cache-utils and its sub-entries give the same classes under `require` too.
    splitting: true,
    clean: base.clean && ['!*.global.js'],
    plugins: [
      {
        name: 'function-entries',
        renderChunk: (code, { path }) =>
          FUNCTION_ENTRIES.test(path) ? { code: `${code}\n${AS_FUNCTION}\n` } : undefined,
      },
    ],
  },
  scriptTag('cache-js', 'cachejs', 'CacheJS'),
  scriptTag('runtime-memcache', 'RMStore'),
])
