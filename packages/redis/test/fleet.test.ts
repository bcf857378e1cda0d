import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { eventually } from './eventually'
import { startMember } from './fleet'
import { PATIENT } from './rig'
import { topologies } from './topologies'

describe.each(Object.keys(topologies))('four processes on %s', (name) => {
  const loads = []
  let redis, members, a, b, c, store
  let prefixes = 0

  const nthLoad = async (count) => {
    await eventually(() => loads.length).toBeGreaterThanOrEqual(count)
    return loads[count - 1]
  }
  const everyone = (...request) => Promise.all(members.map((member) => member.ask(...request)))
  const allMissed = (times, who = members) =>
    Promise.all(
      who.map((member) =>
        eventually(async () => (await member.ask('stats')).misses).toBe(times + 1),
      ),
    )

  beforeAll(async () => {
    redis = await topologies[name]()
    members = await Promise.all([1, 2, 3, 4].map(() => startMember(redis.target, loads)))
    ;[a, b, c] = members
  })
  beforeEach(async () => {
    loads.length = 0
    store = { prefix: `p${prefixes++}`, ...PATIENT }
    await everyone('open', store)
  })
  afterAll(async () => {
    await Promise.all(members.map((member) => member.kill()))
    await redis.stop()
  })

  it('make one load for 50 concurrent misses each', async () => {
    const reads = everyone('readTimes', 50, 'k')
    await allMissed(50)
    ;(await nthLoad(1)).finish('value')
    expect((await reads).flat()).toEqual(Array(200).fill('value'))
    expect(loads).toHaveLength(1)
  })

  it('load each key of overlapping batches once', async () => {
    const batches = [['1', '2', '3'], ['3', '2', '4'], ['4', '5', '1'], ['5']]
    const reads = Promise.all(members.map((member, i) => member.ask('readMany', batches[i])))
    for (let count = 1; count <= 5; count++) (await nthLoad(count)).finish(loads[count - 1].key)
    expect(await reads).toEqual(batches)
    expect(loads).toHaveLength(5)
  })

  it('refresh a stale entry once, behind their answers', async () => {
    await a.ask('set', 'k', 'old', { ttl: 0 })
    const options = { strategy: 'stale-while-revalidate' }
    expect(await everyone('read', 'k', options)).toEqual(Array(4).fill('old'))
    ;(await nthLoad(1)).finish('new')
    await eventually(() => everyone('get', 'k')).toEqual(Array(4).fill('new'))
    expect(loads).toHaveLength(1)
  })

  const writes = {
    delete: ['k'],
    set: ['k', 'written'],
    expire: ['k'],
    deleteByTag: ['t'],
    clear: [],
  }
  const tagged = { tags: ['t'] }
  const paths = {
    single: () => a.ask('read', 'k', tagged),
    batch: () => a.ask('readMany', ['k'], tagged),
    async background() {
      await a.ask('set', 'k', 'stale', { ttl: 0, ...tagged })
      await a.ask('read', 'k', { strategy: 'stale-while-revalidate', ...tagged })
    },
  }

  describe.each(Object.keys(writes))('let %s', (write) => {
    const expected = write === 'set' ? 'written' : undefined

    it.each(Object.keys(paths))('beat a %s load under way elsewhere', async (path) => {
      const read = paths[path]()
      const load = await nthLoad(1)
      await b.ask(write, ...writes[write])
      load.finish('overtaken')
      if (path !== 'background') expect([await read].flat()).toEqual(['overtaken'])
      await eventually(async () => (await a.ask('stats')).inFlight).toBe(0)
      expect(await a.ask('peek', 'k')).toBeUndefined()
      expect(await everyone('get', 'k')).toEqual(Array(4).fill(expected))
    })

    it('keep later calls, in any process, from joining that load', async () => {
      const first = paths.single()
      const overtaken = await nthLoad(1)
      await b.ask(write, ...writes[write])
      const later = Promise.all([a, c].map((member) => member.ask('read', 'k', tagged)))
      if (write !== 'set') (await nthLoad(2)).finish('new')
      expect(await later).toEqual(Array(2).fill(expected ?? 'new'))
      overtaken.finish('overtaken')
      expect(await first).toBe('overtaken')
      expect(await everyone('get', 'k')).toEqual(Array(4).fill(expected ?? 'new'))
    })

    it("reach another's memory and its watchers", async () => {
      await a.ask('set', 'k', 'old', tagged)
      await a.ask('watch', 'k')
      expect(await a.ask('peek', 'k')).toBe('old')
      await b.ask(write, ...writes[write])
      const type = write === 'deleteByTag' ? 'tag' : write
      await eventually(() => a.ask('heard')).toEqual([{ type, key: 'k', remote: true }])
      expect(await a.ask('peek', 'k')).toBeUndefined()
    })
  })

  it('replace a holder that is killed mid-load, with one load', async () => {
    const doomed = await startMember(redis.target, loads)
    await doomed.ask('open', { ...store, leaseTtl: '1s' })
    doomed.ask('read', 'k').catch(() => {})
    await nthLoad(1)
    const reads = everyone('read', 'k')
    await allMissed(1)
    await doomed.kill()
    ;(await nthLoad(2)).finish('rescued')
    expect(await reads).toEqual(Array(4).fill('rescued'))
    expect(loads).toHaveLength(2)
  })

  it('refuse the result of a holder that was frozen past its lease', async () => {
    await a.ask('open', { ...store, leaseTtl: '500ms' })
    const frozen = a.ask('read', 'k')
    const first = await nthLoad(1)
    a.signal('SIGSTOP')
    const read = b.ask('read', 'k')
    ;(await nthLoad(2)).finish('new')
    await read
    a.signal('SIGCONT')
    first.finish('old')
    expect(await frozen).toBe('old')
    expect(await everyone('get', 'k')).toEqual(Array(4).fill('new'))
  })
})
