import type { Calls } from './calls'
import type { Commands, Reply } from './commands'
import type { Report } from './failures'
import type { KeyNames } from './key-names'
import type { Settings } from './options'
import type { Tokens } from './tokens'
import type { WriteOrder } from './write-order'

/** What reads, writes, leases and the sweeper all need in order to reach Redis. */
export interface Backend {
  readonly settings: Settings
  readonly names: KeyNames
  readonly commands: Commands
  readonly calls: Calls
  readonly tokens: Tokens
  readonly order: WriteOrder<Reply>
  /** Tells every connection. */
  readonly report: Report
}
