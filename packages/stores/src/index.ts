export { coarseClock } from './memory/coarse-clock'
export { MemoryStore, type MemoryStoreStats } from './memory/memory-store'
export type { MemoryStoreOptions } from './memory/options'
