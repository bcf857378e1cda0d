export type { CacheOptions, GetOptions, Strategy } from './options'
export { StrategicCache as default } from './strategic-cache'
