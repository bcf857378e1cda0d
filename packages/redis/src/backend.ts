import type { Calls } from './calls'
import type { Commands } from './commands'
import type { Report } from './failures'
import type { KeyNames } from './key-names'
import type { Settings } from './options'
import type { Tokens } from './tokens'

/** What reads, writes, leases and the sweeper all need in order to reach Redis. */
export interface Backend {
  readonly settings: Settings
  readonly names: KeyNames
  readonly commands: Commands
  readonly calls: Calls
  readonly tokens: Tokens
  /** Tells every connection. */
  readonly report: Report
}
