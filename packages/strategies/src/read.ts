import type { CacheKey } from '@stowage/core'
import type { Source } from './origin'
import type { Id, Scope } from './scope'
import type { Settings } from './settings'

/** One key of one call that reads through. */
export interface Read {
  readonly scope: Scope
  readonly key: CacheKey
  readonly id: Id
  readonly settings: Settings
  readonly source: Source
}
