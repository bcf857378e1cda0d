import type { Strategy } from '@stowage/core'

/**
 * Keys come in groups. A group's keys share a tag, and every second group lives in a namespace.
 * A key's name, such as `1.0`, is its group and its number.
 */
export interface KeySpace {
  readonly groups: number
  readonly keysPerGroup: number
}

/** A read through a loader. With `batch` it asks for the whole group. */
export interface LoadStep {
  readonly op: Strategy
  readonly group: number
  readonly key: number
  readonly batch: boolean
  /** How long the loader takes, and whether it then fails. */
  readonly takes: number
  readonly fails: boolean
  readonly timeout?: number
  readonly softTimeout?: number
  readonly abortAfter?: number
}

export interface PlainStep {
  readonly op: 'get' | 'peek' | 'set' | 'delete' | 'expire' | 'tag' | 'clear-group' | 'clear'
  readonly group: number
  readonly key: number
}

/** One call of a cache. */
export type Step = LoadStep | PlainStep

export function keyName(group: number, key: number): string {
  return `${group}.${key}`
}

export function keysOf(space: KeySpace, group: number): string[] {
  return Array.from({ length: space.keysPerGroup }, (_, key) => keyName(group, key))
}
