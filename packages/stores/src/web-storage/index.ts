export { WebStorageStore, type WebStorageStoreOptions } from './web-storage-store'
