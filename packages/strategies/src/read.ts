// What each read allocates is a class instance, here and in the tiers. After one burst of misses V8 puts
// later object literals in the old generation, where they keep all that they hold from being collected.

import type { CacheKey } from '@stowage/core'
import type { Load } from './load'
import type { Source } from './origin'
import type { Id, Scope } from './scope'
import type { Settings } from './settings'

/** One key of one call that reads through. */
export class Read {
  readonly scope: Scope
  readonly key: CacheKey
  readonly id: Id
  readonly settings: Settings
  readonly source: Source
  /** The load that it has reserved, or `null` while its reservation is put off. */
  load: Load | null | undefined
  /** That load's stage when the read was called. */
  stage = 0

  constructor(scope: Scope, key: CacheKey, id: Id, settings: Settings, source: Source) {
    this.scope = scope
    this.key = key
    this.id = id
    this.settings = settings
    this.source = source
  }
}
