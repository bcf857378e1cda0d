import type { Cache } from '@stowage/core'
import type { History, LoadRecord, ReadRecord, WriteRecord } from './checker/history'
import { keyName, type KeySpace, keysOf, type LoadStep, type PlainStep, type Step } from './steps'

/** Failures of the caller's own making. */
const OWN_FAILURE = 'OWN_FAILURE'
const ownFailure = (message: string): Error =>
  Object.assign(new Error(message), { code: OWN_FAILURE })
const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code

export interface RecorderOptions {
  readonly node: number
  readonly space: KeySpace
  readonly history: History
  /** The history's clock. No two readings may be equal. */
  readonly now: () => number
}

/** Makes calls on one node's cache, playing the origin for its loaders, and writes them in a history. */
export class Recorder {
  readonly #cache: Cache<string>
  readonly #options: RecorderOptions
  readonly #lastStale = new Map<unknown, number>()
  #values = 0

  constructor(cache: Cache<string>, options: RecorderOptions) {
    this.#cache = cache
    this.#options = options
    const { node, history, now } = options
    cache.on('stale', ({ key }) => this.#lastStale.set(key, now()))
    cache.on('link', ({ up }) => up && history.marks.push({ kind: 'relink', node, at: now() }))
    cache.on('error', ({ error }) => {
      if (codeOf(error) === 'UNAVAILABLE')
        history.marks.push({ kind: 'tier-error', node, at: now() })
    })
  }

  /** Never rejects. */
  perform(step: Step): Promise<void> {
    if ('takes' in step) return this.#readThrough(step)
    const key = keyName(step.group, step.key)
    const scope = this.#scope(step.group)
    if (step.op === 'get') return this.#read('get', [key], async () => [await scope.get(key)])
    if (step.op === 'peek') return this.#read('get', [key], async () => [scope.peek(key)])
    return this.#write(step, key, scope)
  }

  #scope(group: number): Cache<string> {
    return group % 2 ? this.#cache.namespace(`group ${group}`) : this.#cache
  }

  #newValue(): string {
    return `v${this.#options.node}-${++this.#values}`
  }

  #write({ op, group }: PlainStep, key: string, scope: Cache<string>): Promise<void> {
    const { space } = this.#options
    const tag = `tag ${group}`
    if (op === 'set') {
      const value = this.#newValue()
      return this.#record({ op, keys: [key], value }, () => scope.set(key, value, { tags: [tag] }))
    }
    if (op === 'delete' || op === 'expire')
      return this.#record({ op, keys: [key] }, () => scope[op](key))
    if (op === 'clear') {
      const keys = Array.from({ length: space.groups }, (_, each) => keysOf(space, each)).flat()
      return this.#record({ op, keys }, () => this.#cache.clear())
    }
    const keys = keysOf(space, group)
    if (op === 'clear-group' && scope !== this.#cache)
      return this.#record({ op: 'clear', keys }, () => scope.clear())
    return this.#record({ op: 'tag', keys }, () => this.#cache.deleteByTag(tag))
  }

  async #record(
    what: Pick<WriteRecord, 'op' | 'keys' | 'value'>,
    write: () => Promise<void>,
  ): Promise<void> {
    const { node, history, now } = this.#options
    const record: WriteRecord = { ...what, node, start: now() }
    history.writes.push(record)
    record.confirmed = await write().then(
      () => true,
      () => false,
    )
    record.end = now()
  }

  async #readThrough(step: LoadStep): Promise<void> {
    const { op, group, timeout, softTimeout, abortAfter } = step
    const scope = this.#scope(group)
    const keys = step.batch ? keysOf(this.#options.space, group) : [keyName(group, step.key)]
    const caller = abortAfter === undefined ? undefined : new AbortController()
    const timer = caller && setTimeout(() => caller.abort(ownFailure('left')), abortAfter)
    const options = {
      strategy: op,
      tags: [`tag ${group}`],
      timeout,
      softTimeout,
      signal: caller?.signal,
    }
    const calledAt = this.#options.now()
    const load = (missing: string[]): Promise<Map<string, string>> =>
      this.#load(step, missing, calledAt)
    await this.#read(op, keys, async () => {
      if (!step.batch) {
        return [
          await scope.getOrLoad(keys[0]!, async (key) => (await load([key])).get(key)!, options),
        ]
      }
      const values = await scope.getOrLoadMany(keys, load, options)
      return keys.map((key) => values.get(key))
    })
    clearTimeout(timer)
  }

  async #load(step: LoadStep, keys: string[], calledAt: number): Promise<Map<string, string>> {
    const { node, history, now } = this.#options
    const wantedFor = Math.min(step.timeout ?? Infinity, step.abortAfter ?? Infinity)
    const wantedUntil = wantedFor < Infinity ? calledAt + wantedFor : undefined
    const records = keys.map((key): LoadRecord => {
      return {
        node,
        key,
        op: step.op,
        value: this.#newValue(),
        calledAt,
        wantedUntil,
        start: now(),
      }
    })
    history.loads.push(...records)
    if (step.takes) await new Promise((resolve) => setTimeout(resolve, step.takes))
    for (const record of records) Object.assign(record, { end: now(), ok: !step.fails })
    if (step.fails) throw ownFailure('the origin failed')
    return new Map(records.map(({ key, value }) => [key, value]))
  }

  async #read(
    op: string,
    keys: string[],
    read: () => Promise<(string | undefined)[]>,
  ): Promise<void> {
    const { node, history, now } = this.#options
    const records = keys.map((key): ReadRecord => ({ node, op, key, start: now() }))
    history.reads.push(...records)
    try {
      const values = await read()
      for (const [i, record] of records.entries()) {
        record.result = values[i]
        const loads = op !== 'get' && op !== 'cache-only'
        record.outcome = values[i] !== undefined ? 'value' : loads ? 'error' : 'miss'
        record.stale = op !== 'get' && (this.#lastStale.get(record.key) ?? -1) > record.start
      }
    } catch (error) {
      const own = codeOf(error) === OWN_FAILURE || codeOf(error) === 'TIMEOUT'
      for (const record of records)
        Object.assign(record, { outcome: own ? 'excused' : 'error', result: String(error) })
    }
    for (const record of records) record.end = now()
  }
}
