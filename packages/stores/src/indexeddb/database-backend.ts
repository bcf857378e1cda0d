import { StowageError } from '@stowage/core'
import { type IDBPDatabase, openDB } from 'idb'
import { type Backend, rawId } from '../item-tier/backend'

const ITEMS = 'items'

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

  return {
    expires: false,
    close,
    names: async () =>
      (await (await open()).getAllKeys(ITEMS)).filter((key) => typeof key === 'string'),

    async read(names) {
      const { store, done } = (await open()).transaction(ITEMS)
      done.catch(() => {})
      return Promise.all(names.map((item) => store.get(item)))
    },

    async write(changes, guards, signal) {
      const database = await open()
      signal.throwIfAborted()
      const transaction = database.transaction(ITEMS, 'readwrite')
      const { store, done } = transaction
      done.catch(() => {})
      const held: unknown[] = await Promise.all(guards.map(([item]) => store.get(item)))
      if (guards.some(([, id], i) => rawId(held[i]) !== id)) return false
      try {
        for (const [key, item] of changes) {
          // A request that fails aborts the transaction, and `done` says why.
          void (item ? store.put(item, key) : store.delete(key)).catch(() => {})
        }
      } catch (cause) {
        transaction.abort()
        if ((cause as Error).name !== 'DataCloneError') throw cause
        const message = `${owner}: the value cannot be stored (${(cause as Error).message})`
        throw new StowageError('UNSERIALIZABLE', message, { cause })
      }
      await done
      return true
    },
  }
}
