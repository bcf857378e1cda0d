import { onTestFinished } from 'vitest'
export { entryOf } from '../src/testing/shared-store-peer'

export function deferred() {
  let resolve, reject
  const promise = new Promise((...settle) => ([resolve, reject] = settle))
  return { promise, resolve, reject }
}

/** A connection that records what its listener is told, and closes with the test. */
export function connect(store) {
  const heard = { changes: [], errors: [], links: [], breakers: [] }
  const connection = store.connect({
    change: (change) => heard.changes.push(change),
    error: (error) => heard.errors.push(error),
    link: (up) => heard.links.push(up),
    breaker: (state) => heard.breakers.push(state),
  })
  onTestFinished(() => connection.close())
  return {
    ...connection,
    ...heard,
    value: async (key) => (await connection.read([key]))[0]?.value,
    async lease(key, request = {}) {
      const [claim] = await connection.claim([{ key, tags: [], force: false, ...request }])
      return claim.lease
    },
  }
}

/** An asynchronous store whose calls can be held back or made to fail. It ignores `ttl`. */
export class SlowMap {
  map = new Map()
  ttls = new Map()
  failure = undefined
  #holds = []

  /** Holds the next call of `method` whose key includes `part`, before it takes effect. */
  hold(method, part = '') {
    const hold = { method, part, reached: deferred(), gate: deferred() }
    this.#holds.push(hold)
    return { reached: hold.reached.promise, release: hold.gate.resolve }
  }

  async #pass(method, key) {
    if (this.failure) throw this.failure
    const index = this.#holds.findIndex((hold) => hold.method === method && key.includes(hold.part))
    if (index < 0) return
    const [{ reached, gate }] = this.#holds.splice(index, 1)
    reached.resolve()
    await gate.promise
  }

  async get(key) {
    await this.#pass('get', key)
    return this.map.get(key)
  }

  async set(key, text, ttl) {
    await this.#pass('set', key)
    this.map.set(key, text)
    this.ttls.set(key, ttl)
  }

  async delete(key) {
    await this.#pass('delete', key)
    this.map.delete(key)
  }

  keys() {
    return this.map.keys()
  }
}
