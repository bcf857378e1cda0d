export { type KeyValueMethods, KeyValueStore, type KeyValueStoreOptions } from './key-value-store'
