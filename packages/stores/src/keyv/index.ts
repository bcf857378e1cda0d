export { KeyvAdapter } from './keyv-adapter'
export { type KeyvLike, KeyvStore, type KeyvStoreOptions } from './keyv-store'
