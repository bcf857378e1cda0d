import type { Fault, LoadRecord, ReadRecord, WriteRecord } from './checker/history'
import type { Journal } from './journal'
import { keyName, type KeySpace, keysOf, type LoadStep, type PlainStep, type Step } from './steps'
import type { Subject } from './subject'

/** Failures of the caller's own making. */
const OWN_FAILURE = 'OWN_FAILURE'
const ownFailure = (message: string): Error =>
  Object.assign(new Error(message), { code: OWN_FAILURE })
const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code

export interface RecorderOptions {
  readonly node: number
  readonly space: KeySpace
  readonly journal: Journal
  /** The history's clock. No two readings may be equal. */
  readonly now: () => number
}

/** Makes calls on one node's cache, playing the origin for its loaders, and writes them in a journal. */
export class Recorder {
  readonly #cache: Subject
  readonly #options: RecorderOptions
  readonly #lastStale = new Map<unknown, number>()
  #values = 0
  #deafness: Fault | undefined

  constructor(cache: Subject, options: RecorderOptions) {
    this.#cache = cache
    this.#options = options
    const { node, journal, now } = options
    cache.on?.('stale', ({ key }) => this.#lastStale.set(key, now()))
    cache.on?.('link', ({ up }) => this.#noteLink(up))
    cache.on?.('error', ({ error }) => {
      if (codeOf(error) === 'UNAVAILABLE')
        journal.add('marks', {
          kind: 'tier-error',
          node,
          at: now(),
          message: (error as Error).message,
        })
    })
  }

  /** Never rejects. */
  perform(step: Step): Promise<void> {
    if ('takes' in step) return this.#readThrough(step)
    const key = keyName(step.group, step.key)
    const scope = this.#scope(step.group)
    if (step.op === 'get') return this.#read('get', [key], async () => [await scope.get(key)])
    if (step.op === 'peek') return this.#read('get', [key], async () => [scope.peek!(key)])
    return this.#write(step, key, scope)
  }

  #scope(group: number): Subject {
    return (group % 2 && this.#cache.namespace?.(`group ${group}`)) || this.#cache
  }

  #noteLink(up: boolean): void {
    const { node, journal, now } = this.#options
    if (!up) return journal.add('faults', (this.#deafness = { kind: 'deaf', node, start: now() }))
    this.#deafness!.end = now()
    journal.amend('faults', this.#deafness!)
    journal.add('marks', { kind: 'relink', node, at: now() })
  }

  #newValue(): string {
    return `v${this.#options.node}-${++this.#values}`
  }

  #write({ op, group }: PlainStep, key: string, scope: Subject): Promise<void> {
    const { space } = this.#options
    const tag = `tag ${group}`
    if (op === 'set') {
      const value = this.#newValue()
      return this.#record({ op, keys: [key], value }, () => scope.set(key, value, { tags: [tag] }))
    }
    if (op === 'delete' || op === 'expire')
      return this.#record({ op, keys: [key] }, () => scope[op]!(key))
    if (op === 'clear') {
      const keys = Array.from({ length: space.groups }, (_, each) => keysOf(space, each)).flat()
      return this.#record({ op, keys }, () => this.#cache.clear())
    }
    const keys = keysOf(space, group)
    if (op === 'clear-group' && scope !== this.#cache)
      return this.#record({ op: 'clear', keys }, () => scope.clear())
    return this.#record({ op: 'tag', keys }, () => this.#cache.deleteByTag!(tag))
  }

  async #record(
    what: Pick<WriteRecord, 'op' | 'keys' | 'value'>,
    write: () => Promise<unknown>,
  ): Promise<void> {
    const { node, journal, now } = this.#options
    const record: WriteRecord = { ...what, node, start: now() }
    journal.add('writes', record)
    record.confirmed = await write().then(
      () => true,
      () => false,
    )
    record.end = now()
    journal.amend('writes', record)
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
      const values = await scope.getOrLoadMany!(keys, load, options)
      return keys.map((key) => values.get(key))
    })
    clearTimeout(timer)
  }

  async #load(step: LoadStep, keys: string[], calledAt: number): Promise<Map<string, string>> {
    const { node, journal, now } = this.#options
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
    for (const record of records) journal.add('loads', record)
    if (step.takes) await new Promise((resolve) => setTimeout(resolve, step.takes))
    for (const record of records)
      journal.amend('loads', Object.assign(record, { end: now(), ok: !step.fails }))
    if (step.fails) throw ownFailure('the origin failed')
    return new Map(records.map(({ key, value }) => [key, value]))
  }

  async #read(
    op: string,
    keys: string[],
    read: () => Promise<(string | undefined)[]>,
  ): Promise<void> {
    const { node, journal, now } = this.#options
    const records = keys.map((key, position): ReadRecord => ({
      node,
      op,
      key,
      position,
      start: now(),
    }))
    for (const record of records) journal.add('reads', record)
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
    for (const record of records) journal.amend('reads', Object.assign(record, { end: now() }))
  }
}
