import type * as entry from '../dist/simple-cache.cjs'

declare const cache: typeof entry.default & { default: typeof entry.default }

export = cache
