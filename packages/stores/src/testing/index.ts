export type { ConformanceCase } from './conformance-case'
export { MemorySharedStore } from './memory-shared-store'
export { sharedStoreConformance } from './shared-store-conformance'
export { storeConformance } from './store-conformance'
