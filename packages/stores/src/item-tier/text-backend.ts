import { invalid, systemClock } from '@stowage/core'
import type { Backend } from './backend'
import { fromText, toText } from './value-text'

/** A store of text by key. Each method may return a promise, and throws or rejects when it fails. */
export interface TextStore {
  get(key: string): unknown
  set(key: string, text: string, ttl: number | undefined): unknown
  delete(key: string): unknown
  keys?(): unknown
}

function parse(held: unknown): unknown {
  if (held === undefined || held === null) return undefined
  try {
    // Some clients answer in bytes, and some parse whatever looks like JSON.
    if (ArrayBuffer.isView(held)) return fromText(new TextDecoder().decode(held))
    return fromText(typeof held === 'string' ? held : JSON.stringify(held)) ?? null
  } catch (error) {
    return error
  }
}

const ttlUntil = (until: number): number | undefined => {
  const ttl = Math.max(Math.ceil(until - systemClock.now()), 1)
  return Number.isSafeInteger(ttl) ? ttl : undefined
}

/** Items as text, each under `prefix#name`. */
export function textBackend(
  owner: string,
  prefix: string,
  expires: boolean,
  store: TextStore,
): Backend {
  if (typeof prefix !== 'string' || !prefix || prefix.includes('#')) {
    throw invalid(owner, 'prefix', 'a non-empty string without #', prefix)
  }
  const start = `${prefix}#`

  const names = async (): Promise<string[]> => {
    const found: string[] = []
    for await (const key of (await store.keys?.()) as AsyncIterable<unknown>) {
      if (typeof key === 'string' && key.startsWith(start)) found.push(key.slice(start.length))
    }
    return found
  }

  return {
    expires,
    names: store.keys && names,
    read: (wanted) => Promise.all(wanted.map(async (name) => parse(await store.get(start + name)))),

    async write(changes, _guards, signal) {
      // All are encoded first, so that a value which has no text changes nothing.
      const sets = changes.flatMap(([name, item]) =>
        item ? [{ name, text: toText(item, owner), until: item.until }] : [],
      )
      const removals = changes.filter(([, item]) => !item)
      // Every removal is waited for, even when one fails, so that none lands in a later turn.
      const outcomes = await Promise.allSettled(
        removals.map(async ([name]) => store.delete(start + name)),
      )
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
      for (const { name, text, until } of sets) {
        signal.throwIfAborted()
        await store.set(start + name, text, ttlUntil(until))
      }
      return true
    },
  }
}
