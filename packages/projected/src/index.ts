export { deepFreeze, type Protection } from '@stowage/core'
export { type Maybe, maybeCatch, type MaybePromise, maybeThen } from './maybe-promise'
export type { ProjectedMapCache, ProjectedReadOptions } from './options'
export {
  createProjectedLazyMap,
  ProjectedLazyMap,
  type ProjectedLazyMapOptions,
} from './projected-lazy-map'
export { createProjectedMap, ProjectedMap, type ProjectedMapOptions } from './projected-map'
export { createProjectedValue, ProjectedValue, type ProjectedValueOptions } from './projected-value'
