export { coarseClock } from './memory/coarse-clock'
export { MemoryStore } from './memory/memory-store'
export type { MemoryStoreOptions } from './memory/options'
export type { MemoryStoreStats } from './memory/stats'
