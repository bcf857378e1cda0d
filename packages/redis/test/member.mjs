// One process of a fleet. It runs the built packages, and does what its parent asks.

import { RedisStore } from '@stowage/redis'
import { createCache } from '@stowage/strategies'
import { connect } from './connect.mjs'

const client = connect(JSON.parse(process.argv[2]))
const heard = []
let cache

/** Asks the parent for the value, which lets a test hold a load open for as long as it likes. */
const loads = []
const load = (key) => new Promise((resolve) => process.send({ load: loads.push(resolve) - 1, key }))
const loadMany = async (keys) =>
  new Map(await Promise.all(keys.map(async (key) => [key, await load(key)])))

const actions = {
  async open(store) {
    await cache?.close()
    heard.length = 0
    cache = createCache({ shared: new RedisStore({ client, ...store }), ttl: '1h', grace: '1h' })
    await cache.get('connected')
  },
  read: (key, options) => cache.getOrLoad(key, load, options),
  readTimes: (times, key) => Promise.all(Array.from({ length: times }, () => actions.read(key))),
  readMany: async (keys, options) => [
    ...(await cache.getOrLoadMany(keys, loadMany, options)).values(),
  ],
  watch: (key) => void cache.watch(key, (event) => heard.push(event)),
  heard: () => heard,
}

process.on('message', async ({ id, action, args, load, value }) => {
  if (load !== undefined) return loads[load](value)
  try {
    process.send({ id, result: await (actions[action] ?? cache[action].bind(cache))(...args) })
  } catch (error) {
    process.send({ id, error })
  }
})
process.on('disconnect', () => process.exit())
client.once('ready', () => process.send({ id: 0 }))
