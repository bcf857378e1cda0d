export { argumentsKey } from './arguments-key'
export { memoized, memoOf } from './decorator'
export { memoize } from './memoize'
export type {
  Memoized,
  MemoizeOptions,
  MemoizeStore,
  SharedMemoized,
  SharedMemoizeOptions,
} from './options'
