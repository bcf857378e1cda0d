import type { SharedConnection, SharedStore } from '@stowage/core'
import { type ConformanceCase, expectEqual } from './conformance-case'
import { entryOf, eventually, Peer } from './shared-store-peer'

type Rules = Record<string, (a: Peer, b: Peer) => Promise<void>>

const ODD_TEXTS = ['', '__proto__', 'constructor', 'a', 'A', '{a}', 'a}', '*', 'a\n', 'a:b', '%61']
const ODD_UNICODE = ['\0', 'é', 'e\u0301', '😀', '\ud83d', '\ud83e', '\ufffd']

const entryRules: Rules = {
  async 'returns an entry whole, to every connection'(a, b) {
    for (const endless of [{}, { freshUntil: Infinity, expiresAt: Infinity }]) {
      const entry = entryOf({ list: [1, 'two'] }, { tags: ['x', 'y'], ...endless })
      await a.connection.set('k', entry)
      const { value, storedAt, freshUntil, expiresAt, tags } = (await b.read('k')) ?? {}
      expectEqual({ value, storedAt, freshUntil, expiresAt, tags }, entry, 'the entry')
    }
  },

  async 'answers a batch by position, with falsy values, repeats and gaps'(a) {
    const values = [0, '', false, null, undefined]
    for (const [i, value] of values.entries()) await a.connection.set(`k${i}`, entryOf(value))
    const found = await a.connection.read(['k4', 'none', 'k0', 'k1', 'k2', 'k3', 'k0'])
    const shown = found.map((entry) => (entry && 'value' in entry ? [entry.value] : entry))
    expectEqual(shown, [[undefined], undefined, [0], [''], [false], [null], [0]], 'the batch')
  },

  async 'keeps every text apart, as a key and as a tag'(a) {
    const texts = [...ODD_TEXTS, ...ODD_UNICODE]
    for (const text of texts) await a.connection.set(text, entryOf(text, { tags: [text] }))
    for (const text of texts) {
      await a.expectValue(text, text)
      await a.connection.deleteByTag(text)
      await a.expectValue(text, undefined)
    }
  },

  async 'applies writes to one key in the order of their calls'(a) {
    const { connection } = a
    await Promise.all([connection.set('k', entryOf(1, { tags: ['t'] })), connection.delete('k')])
    await a.expectValue('k', undefined)
    await Promise.all([1, 2, 3].map((n) => connection.set('k', entryOf(n, { tags: [`t${n}`] }))))
    await a.expectValue('k', 3)
  },

  async 'gives each write a version of its own'(a) {
    const entry = entryOf('same')
    await a.connection.set('k', entry)
    const first = await a.read('k')
    await a.connection.set('k', entry)
    expectEqual((await a.read('k'))?.version === first?.version, false, 'equal versions')
  },

  async 'expires an entry into its grace, and removes one that has none'(a, b) {
    const now = Date.now()
    const endless = { freshUntil: Infinity, expiresAt: Infinity }
    await a.connection.set('k', entryOf(1))
    await a.connection.set('endless', entryOf(2, endless))
    await a.connection.set('none', entryOf(3, { freshUntil: now + 9e4, expiresAt: now + 9e4 }))
    const before = await a.read('k')
    for (const key of ['k', 'endless', 'none', 'absent']) await b.connection.expire(key, now, 3e4)
    await b.connection.expire('k', now + 5, 3e4)
    expectEqual(await a.read('k'), { ...before, freshUntil: -1, expiresAt: now + 6e4 }, 'the entry')
    expectEqual((await a.read('endless'))?.expiresAt, now + 3e4, 'expiresAt')
    await a.expectValue('none', undefined)
    await a.expectValue('absent', undefined)
  },

  async 'deletes by tag, and accepts the tag again afterwards'(a, b) {
    await a.connection.set('both', entryOf(1, { tags: ['x', 'y'] }))
    await a.connection.set('other', entryOf(2, { tags: ['x'] }))
    await b.connection.deleteByTag('y')
    await a.connection.set('later', entryOf(3, { tags: ['y'] }))
    await a.expectValue('both', undefined)
    await a.expectValue('other', 2)
    await b.expectValue('later', 3)
  },

  async 'clears, and goes on working'(a, b) {
    await a.connection.set('old', entryOf(1))
    await b.connection.clear()
    await a.connection.set('new', entryOf(2))
    await a.expectValue('old', undefined)
    await b.expectValue('new', 2)
    await a.lease('old')
  },
}

const leaseRules: Rules = {
  async 'grants one lease per key, and wakes the waiter with the result'(a, b) {
    const lease = await a.lease('k')
    const { retry } = await b.claim('busy', 'k')
    await b.lease('another')
    await b.expectValue('k', undefined)
    expectEqual(await lease.held(), true, 'held()')
    expectEqual(await lease.commit(entryOf('loaded')), true, 'commit()')
    await eventually(retry, 'the waiter to wake')
    expectEqual((await b.claim('found', 'k')).entry.value, 'loaded', 'the value found')
  },

  async 'keeps the entry readable under a lease, and after its release'(a, b) {
    await a.connection.set('k', entryOf('old'))
    const seen = (await a.read('k'))?.version
    const lease = await a.lease('k', { seen })
    await b.expectValue('k', 'old')
    const { retry } = await b.claim('busy', 'k', { seen })
    await lease.release()
    await eventually(retry, 'the waiter to wake')
    await b.expectValue('k', 'old')
    const next = await b.lease('k', { seen })
    await lease.release()
    expectEqual(await next.held(), true, "the next lease's held()")
  },

  async 'removes the entry on a commit of nothing'(a) {
    await a.connection.set('k', entryOf('old'))
    const lease = await a.lease('k', { force: true })
    expectEqual(await lease.commit(undefined), true, 'commit()')
    await a.expectValue('k', undefined)
  },

  async 'lets a forced claim void another'(a, b) {
    const first = await a.lease('k')
    const second = await b.lease('k', { force: true })
    expectEqual(await first.commit(entryOf(1)), false, 'the first commit()')
    expectEqual(await second.commit(entryOf(2)), true, 'the second commit()')
    await a.expectValue('k', 2)
  },

  async 'keeps a lease through writes that do not concern it'(a, b) {
    const lease = await a.lease('k', { tags: ['t'] })
    await b.connection.delete('other')
    await b.connection.deleteByTag('other')
    expectEqual(await lease.commit(entryOf(1, { tags: ['t'] })), true, 'commit()')
    await b.expectValue('k', 1)
    await b.connection.deleteByTag('t')
    await a.expectValue('k', undefined)
  },

  async 'releases the leases of a connection that closes'(a, b) {
    await a.lease('k')
    await a.connection.close()
    await b.lease('k')
  },
}

const writes: Record<string, (connection: SharedConnection) => Promise<void>> = {
  set: (connection) => connection.set('k', entryOf('new')),
  delete: (connection) => connection.delete('k'),
  expire: (connection) => connection.expire('k', Date.now(), 0),
  deleteByTag: (connection) => connection.deleteByTag('t'),
  clear: (connection) => connection.clear(),
}

for (const [name, write] of Object.entries(writes)) {
  leaseRules[`voids a lease on ${name}`] = async (a, b) => {
    const lease = await a.lease('k', { tags: ['t'] })
    await write(b.connection)
    expectEqual(await lease.held(), false, 'held()')
    const next = await b.lease('k', { tags: ['t'], seen: (await b.read('k'))?.version })
    expectEqual(await lease.commit(entryOf('old', { tags: ['t'] })), false, 'commit()')
    await b.expectValue('k', name === 'set' ? 'new' : undefined)
    expectEqual(await next.held(), true, "the next lease's held()")
  }
}

const noticeRules: Rules = {
  async 'tells other connections of each write, and not the writer'(a, b) {
    await b.read('k')
    const lease = await a.lease('k', { tags: ['t'] })
    await lease.commit(entryOf(1, { tags: ['t'] }))
    for (const write of Object.values(writes)) await write(a.connection)
    const heard = await b.notices(6)
    const expected = [
      { type: 'clear' },
      { type: 'delete', key: 'k' },
      { type: 'expire', key: 'k' },
      { type: 'load', key: 'k', tags: ['t'] },
      { type: 'set', key: 'k', tags: [] },
      { type: 'tag', tag: 't' },
    ]
    const sorted = [...heard].sort((x, y) => (x.type < y.type ? -1 : 1))
    expectEqual(sorted, expected, 'the notices')
    await b.connection.delete('last')
    expectEqual(await a.notices(1), [{ type: 'delete', key: 'last' }], "the writer's notices")
  },
}

/**
 * The rules of the `SharedStore` contract, as tests. `create` makes an empty store for each, and each
 * closes the two connections that it makes. They run on the real clock.
 */
export function sharedStoreConformance(
  create: () => SharedStore | Promise<SharedStore>,
): ConformanceCase[] {
  return Object.entries({ ...entryRules, ...leaseRules, ...noticeRules }).map(([name, rule]) => ({
    name,
    async run() {
      const store = await create()
      const peers = [new Peer(store), new Peer(store)] as const
      try {
        await rule(...peers)
      } finally {
        await Promise.all(peers.map((peer) => peer.connection.close()))
      }
    },
  }))
}
