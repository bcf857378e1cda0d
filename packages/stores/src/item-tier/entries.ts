// The steps that change one key's items. Each runs in that key's turn.

import { type Entry, systemClock } from '@stowage/core'
import type { Change } from './backend'
import { type EntryItem, entryName, FORMAT, keyTokenName, randomId, tokenNames } from './items'
import { Snapshot } from './snapshot'
import { LONGEST_LOAD, newToken, type Tokens } from './tokens'

/** What a load found in the backend as it began. */
export interface Footing {
  /** Token ids by name. */
  readonly stamps: ReadonlyMap<string, string | undefined>
  /** The id of the key's entry, which the result is to replace. */
  readonly replaces: string | undefined
  readonly force: boolean
}

const lifeOf = (entry: Entry): number => entry.expiresAt - entry.storedAt

function toItem(entry: Entry, stamps: readonly string[]): EntryItem {
  const { value, storedAt, freshUntil, expiresAt, tags } = entry
  const until = systemClock.now() + lifeOf(entry)
  return { v: FORMAT, id: randomId(), until, stamps, tags, storedAt, freshUntil, expiresAt, value }
}

/** Changes that store `item` under a new token for its key, which voids every load under way. */
function restamped(key: string, item: EntryItem): Change[] {
  const token = newToken(item.until)
  return [
    [keyTokenName(key), token],
    [entryName(key), { ...item, stamps: [token.id, ...item.stamps.slice(1)] }],
  ]
}

export function remove(snapshot: Snapshot, key: string, unchanged?: string[]): Promise<boolean> {
  const changes: Change[] = [keyTokenName(key), entryName(key)].map((name) => [name, undefined])
  return snapshot.write(changes, unchanged)
}

/** Removes the key's items unless they make a valid entry. */
export async function tidy(snapshot: Snapshot, key: string): Promise<void> {
  const name = entryName(key)
  await snapshot.fetchEntries([name])
  if (!snapshot.validEntry(name)) await remove(snapshot, key, [name, keyTokenName(key)])
}

export async function set(
  snapshot: Snapshot,
  tokens: Tokens,
  key: string,
  entry: Entry,
): Promise<void> {
  const [, ...groups] = tokenNames(entryName(key), entry.tags)
  await snapshot.fetch(groups)
  const stamps = await tokens.secure(snapshot, groups, lifeOf(entry))
  await snapshot.write(restamped(key, toItem(entry, ['', ...stamps])))
}

export async function expire(
  snapshot: Snapshot,
  key: string,
  now: number,
  graceIfEndless: number,
): Promise<void> {
  const name = entryName(key)
  await snapshot.fetchEntries([name])
  let item = snapshot.validEntry(name)
  if (item && now < item.freshUntil) {
    const grace = item.freshUntil === Infinity ? graceIfEndless : item.expiresAt - item.freshUntil
    const until = systemClock.now() + grace
    item = grace > 0 ? { ...item, freshUntil: -1, expiresAt: now + grace, until } : undefined
  }
  if (!item) await remove(snapshot, key)
  else if (!(await snapshot.write(restamped(key, item), [name, keyTokenName(key)]))) {
    await expire(new Snapshot(snapshot.site, snapshot.call), key, now, graceIfEndless)
  }
}

/** Notes the tokens that a load begins under. `snapshot` has read them. */
export async function begin(
  snapshot: Snapshot,
  tokens: Tokens,
  key: string,
  tags: readonly string[],
  force: boolean,
): Promise<Footing> {
  const name = entryName(key)
  const names = tokenNames(name, tags)
  const ids = await tokens.secure(snapshot, names, LONGEST_LOAD)
  const stamps = new Map(names.map((token, i) => [token, ids[i]]))
  return { stamps, replaces: snapshot.item(name)?.id, force }
}

/** Whether no write has overtaken a load, nor, unless it was forced, another process's load. */
export async function stands(snapshot: Snapshot, key: string, footing: Footing): Promise<boolean> {
  const name = entryName(key)
  await snapshot.fetch([name, ...footing.stamps.keys()])
  const present = snapshot.item(name)?.id
  return (
    [...footing.stamps].every(([token, id]) => snapshot.item(token)?.id === id) &&
    (footing.force || present === undefined || present === footing.replaces)
  )
}

/** Stores a load's result, or removes the old entry if there is none, provided that the load stands. */
export async function commit(
  snapshot: Snapshot,
  tokens: Tokens,
  key: string,
  footing: Footing,
  entry: Entry | undefined,
): Promise<boolean> {
  if (!(await stands(snapshot, key, footing))) return false
  const name = entryName(key)
  const unchanged = [...footing.stamps.keys(), ...(footing.force ? [] : [name])]
  if (!entry) return remove(snapshot, key, unchanged)
  const names = tokenNames(name, entry.tags)
  await snapshot.fetch(names)
  const stamps = await tokens.secure(snapshot, names, lifeOf(entry))
  return snapshot.write([[name, toItem(entry, stamps)]], unchanged)
}
