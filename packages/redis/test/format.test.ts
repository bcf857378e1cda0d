import { expect, it, onTestFinished } from 'vitest'
import { RedisStore } from '../src'
import { eventually } from './eventually'
import fixture from './fixtures/format-1.json'
import { custom, entries, quiet, serializer, write } from './fixtures/format-1.mjs'
import { ownServer, PATIENT, targetOf } from './rig'
import { ready } from './topologies'

async function open() {
  const client = await ready(targetOf(await ownServer()))
  onTestFinished(() => client.disconnect())
  const connect = (options?, listener?) => {
    const store = new RedisStore({
      client,
      prefix: 'shop',
      sweep: false,
      ...PATIENT,
      leaseTtl: '1d',
      ...options,
    })
    onTestFinished(() => store.close())
    return store.connect({ ...quiet, ...listener })
  }
  return { client, connect }
}

it('reads the records of format 1', async () => {
  const { client, connect } = await open()
  for (const [name, bytes] of Object.entries(fixture.keys)) {
    // The leases ran out long ago, so they are moved to the far future.
    await client.set(
      name,
      Buffer.from(bytes.replace(/^(stowage1 \S+) \d+ \d+/, '$1 99999999999999 -1'), 'latin1'),
    )
  }
  const expired = { ...entries.expired, freshUntil: -1, expiresAt: 1_700_003_600_000 }
  const expected = { ...entries, expired, ...custom }
  const connection = connect({ serializer })
  const found = await connection.read(Object.keys(expected))
  const shown = found.map(({ value, tags, storedAt, freshUntil, expiresAt }) => ({
    value,
    tags,
    storedAt,
    freshUntil,
    expiresAt,
  }))
  expect(shown).toStrictEqual(Object.values(expected))
  expect(await connection.read(['invalid', 'loading'])).toEqual([undefined, undefined])
  const [{ version }] = await connection.read(['leased'])
  const claims = await connection.claim([
    { key: 'loading', tags: [] },
    { key: 'leased', tags: [], seen: version },
  ])
  expect(claims).toMatchObject([{ status: 'busy' }, { status: 'busy' }])
})

it('reads the notices of format 1', async () => {
  const { client, connect } = await open()
  const heard = []
  await connect(
    {},
    { change: (change) => heard.push(change), error: (error) => heard.push(error) },
  ).read(['k'])
  for (const notice of fixture.notices) await client.publish('shop:bus#0', notice)
  const stored = (all) =>
    Object.entries(all).map(([key, { tags }]) => ({
      type: key === 'loaded' ? 'load' : 'set',
      key,
      tags,
    }))
  await eventually(() => heard).toEqual([
    { type: 'clear' },
    ...stored(entries),
    { type: 'expire', key: 'expired' },
    { type: 'set', key: 'invalid', tags: ['deleted'] },
    { type: 'tag', tag: 'deleted' },
    { type: 'delete', key: 'absent' },
    ...stored(custom),
  ])
})

it('writes format 1 still, so that older releases can share its Redis', async () => {
  const { client, connect } = await open()
  const subscriber = client.duplicate()
  onTestFinished(() => subscriber.disconnect())
  const notices = []
  await subscriber.on('message', (_, notice) => notices.push(notice)).subscribe('shop:bus#0')
  await write(connect)
  await subscriber.ping()
  const keys = {}
  for (const name of await client.keys('*'))
    keys[name] = (await client.getBuffer(name)).toString('latin1')

  // Ids, tokens and the server's time differ on each run, and V8's bytes are V8's affair.
  const steady = (text) =>
    text
      .replace(/^(stowage1) \S{12} \d+ \d+ \w+/, '$1 lease')
      .replace(/\n\S{12} (\w+)/, (_, stamps) => `\nentry ${stamps.length}`)
      .replace(/^\w{12}$|"(from|id)":"[^"]*"|(?<= v \[\]\n).*/gs, '')
  const steadyKeys = (all) =>
    Object.entries(all)
      .map(([name, text]) => [name, steady(text)])
      .sort()
  expect(steadyKeys(keys)).toEqual(steadyKeys(fixture.keys))
  expect(notices.map(steady)).toEqual(fixture.notices.map(steady))
})
