export { abortable } from './abort'
export { attempt } from './attempt'
export type { BatchLoader, Cache, CacheEntry, LoadContext, Loader } from './cache'
export type {
  CacheChange,
  CacheEvents,
  CacheKey,
  CacheStats,
  LoadInfo,
  LoadInterceptor,
  Scoped,
  WatchEvent,
} from './cache-events'
export type {
  LoadOptions,
  ReadOptions,
  Schema,
  SchemaResult,
  Strategy,
  WriteOptions,
} from './cache-options'
export { type Clock, startTimer, systemClock } from './clock'
export { type Duration, toMilliseconds } from './duration'
export { checkFunction, checkOptions, type ErrorCode, invalid, StowageError } from './errors'
export type { EvictionPolicy, Evictor, StoreView } from './eviction-policy'
export { FlightTable } from './flight-table'
export { type Flight, Flights } from './flights'
export { deepFreeze, type Protection } from './freeze'
export { handled } from './handled'
export type {
  BreakerState,
  Claim,
  ClaimRequest,
  Entry,
  Lease,
  SharedChange,
  SharedConnection,
  SharedEntry,
  SharedListener,
  SharedStore,
} from './shared-store'
export type { RemovalCause, Store } from './store'
export { grown } from './typed-arrays'
