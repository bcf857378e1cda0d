import {
  type Claim,
  type ClaimRequest,
  type Entry,
  type Lease,
  type SharedChange,
  type SharedConnection,
  type SharedEntry,
  type SharedStore,
  startTimer,
} from '@stowage/core'
import { expectEqual } from './conformance-case'

const PATIENCE = 10_000

/** Fails with `what` rather than hanging when `promise` does not settle. */
export function eventually<T>(promise: Promise<T>, what: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`Expected ${what} within ${PATIENCE} ms.`))
    void promise.then(resolve, reject).finally(startTimer(PATIENCE, fail, true))
  })
}

/** An entry that is fresh for a minute and then stale for one, unless `fields` says otherwise. */
export function entryOf(value: unknown, fields: Partial<Entry> = {}): Entry {
  const now = Date.now()
  const deadlines = { storedAt: now, freshUntil: now + 60_000, expiresAt: now + 120_000 }
  return { value, tags: [], ...deadlines, ...fields }
}

/** One connection to the store under test, with its batch calls narrowed to one key. */
export class Peer {
  readonly connection: SharedConnection
  readonly #heard: SharedChange[] = []
  #onChange: (() => void) | undefined

  constructor(store: SharedStore) {
    this.connection = store.connect({
      change: (change) => {
        this.#heard.push(change)
        this.#onChange?.()
      },
      link() {},
      breaker() {},
      error() {},
    })
  }

  async read(key: string): Promise<SharedEntry | undefined> {
    const [result] = await this.connection.read([key])
    if (result instanceof Error) throw result
    return result
  }

  async expectValue(key: string, expected: unknown): Promise<void> {
    expectEqual((await this.read(key))?.value, expected, `the value of ${JSON.stringify(key)}`)
  }

  /** Claims `key`, and throws unless the answer has the given status. */
  async claim<S extends Claim['status']>(
    status: S,
    key: string,
    request: Partial<ClaimRequest> = {},
  ): Promise<Extract<Claim, { status: S }>> {
    const [claim] = await this.connection.claim([
      { key, tags: [], seen: undefined, force: false, ...request },
    ])
    if (claim instanceof Error) throw claim
    expectEqual(claim?.status, status, `the claim on ${JSON.stringify(key)}`)
    return claim as Extract<Claim, { status: S }>
  }

  async lease(key: string, request?: Partial<ClaimRequest>): Promise<Lease> {
    return (await this.claim('granted', key, request)).lease
  }

  /** All the notices heard, once there are at least `count`. */
  notices(count: number): Promise<SharedChange[]> {
    const enough = new Promise<SharedChange[]>((resolve) => {
      this.#onChange = () => this.#heard.length >= count && resolve(this.#heard)
      this.#onChange()
    })
    return eventually(enough, `${count} notices`)
  }
}
