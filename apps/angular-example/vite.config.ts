import linker from '@angular/compiler-cli/linker/babel'
import { transformAsync } from '@babel/core'
import { defineConfig, type Plugin } from 'vite'

// ngc compiles the example and this links Angular's own libraries. The Angular CLI does both, but
// is a far larger install.
const linkAngular: Plugin = {
  name: 'link-angular',
  async transform(code, filename) {
    if (!code.includes('i0.ɵɵngDeclare')) return null
    const options = { filename, configFile: false, babelrc: false, compact: false }
    return (await transformAsync(code, { ...options, plugins: [linker] }))?.code
  },
}

export default defineConfig({
  plugins: [linkAngular],
  define: { ngDevMode: 'false', ngJitMode: 'false' },
  // The shop takes writes only from its own origin, so the example reaches it through a proxy.
  preview: {
    host: '127.0.0.1',
    proxy: { '/api': { target: process.env.SHOP_URL || 'http://127.0.0.1:3000' } },
  },
})
