import { StowageError } from '@stowage/core'
import { type IDBPDatabase, openDB } from 'idb'
import type { Backend } from '../item-tier/backend'
import { ITEMS, Transactions } from './transactions'

/** Items as structured clones, in the one object store of the database `name`. */
export function databaseBackend(owner: string, name: string): Backend {
  let opening: Promise<IDBPDatabase> | undefined

  const close = (): void => {
    void opening?.then(
      (database) => database.close(),
      () => {},
    )
    opening = undefined
  }
  const open = async (): Promise<IDBPDatabase> => {
    opening ??= openDB(name, 1, {
      upgrade: (database) => void database.createObjectStore(ITEMS),
      // Someone is deleting the database, or the browser has. The next call opens a new one.
      blocking: close,
      terminated: close,
    })
    try {
      return await opening
    } catch (error) {
      close()
      throw error
    }
  }

  const transactions = new Transactions(open)

  return {
    expires: false,
    close,
    names: async () =>
      (await (await open()).getAllKeys(ITEMS)).filter((key) => typeof key === 'string'),

    read: async (reads) => (await transactions.run({ reads })).items,

    async write(changes, guards, signal) {
      try {
        return (await transactions.run({ changes, guards, signal })).written
      } catch (cause) {
        if (!(cause instanceof Error) || cause.name !== 'DataCloneError') throw cause
        const message = `${owner}: the value cannot be stored (${cause.message})`
        throw new StowageError('UNSERIALIZABLE', message, { cause })
      }
    },
  }
}
