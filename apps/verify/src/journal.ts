import type { History } from './checker/history'

export type List = Exclude<keyof History, 'terms'>

/** Where a node's records go. Each is added before what it tells of can have any effect. */
export interface Journal {
  add<L extends List>(list: L, record: History[L][number]): void
  /** Says that a record has changed since it was added. */
  amend<L extends List>(list: L, record: History[L][number]): void
}

/** A journal that writes straight into `history`. */
export function journalOf(history: History): Journal {
  return { add: (list, record) => void (history[list] as unknown[]).push(record), amend() {} }
}
