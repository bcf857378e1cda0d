import { defineConfig } from 'vite'

export default defineConfig({
  // The shop takes writes only from its own origin, so the example reaches it through a proxy.
  preview: {
    host: '127.0.0.1',
    proxy: { '/api': { target: process.env.SHOP_URL || 'http://127.0.0.1:3000' } },
  },
})
