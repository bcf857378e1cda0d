import { type Cache, checkOptions, type Duration, invalid, toMilliseconds } from '@stowage/core'
import type { MemoizeStore } from './options'

const OWNER = 'memoize'

/** A function as it is handled inside, where its type no longer matters. */
export type Call = (this: unknown, ...args: unknown[]) => unknown

/** The options, checked, with `ttl` in milliseconds. */
export interface Settings<C = MemoizeStore | Cache | undefined> {
  ttl: number | undefined
  key?: Call
  maxEntries?: number
  cache: C
  name?: string
}

export function isShared(settings: Settings): settings is Settings<Cache> {
  return !!(settings.cache as Cache | undefined)?.getOrLoad
}

export function toSettings(options: object = {}): Settings {
  checkOptions(OWNER, options, ['ttl', 'maxEntries', 'key', 'cache', 'name'])
  const given = options as Omit<Settings, 'ttl'> & { ttl?: Duration }
  const { key, cache, name } = given
  const ttl = given.ttl === undefined ? undefined : toMilliseconds(given.ttl, OWNER, 'ttl')
  const settings: Settings = { ...given, ttl }
  const check = (option: keyof Settings, rule: string, holds: boolean): void => {
    if (given[option] !== undefined && !holds) throw invalid(OWNER, option, rule, given[option])
  }
  const methods = ['get', 'set', 'delete', 'clear'] as const
  check('ttl', 'more than 0 (use Infinity for no expiry)', ttl! > 0)
  check('key', 'a function', typeof key === 'function')
  check('maxEntries', 'left out when cache is given', !cache)
  check('name', 'a string', typeof name === 'string')
  check(
    'cache',
    'a store or a Cache',
    methods.every((method) => typeof cache?.[method] === 'function'),
  )
  if (isShared(settings) && !name) throw invalid(OWNER, 'name', 'given with a Cache', name)
  return settings
}
