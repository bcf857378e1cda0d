import { sharedStoreConformance } from '@stowage/stores/testing'
import { afterAll, beforeAll, describe, it } from 'vitest'
import { RedisStore } from '../src'
import { PATIENT } from './rig'
import { ready, topologies } from './topologies'

const variants = {
  'ioredis 6 with RESP3': {},
  'ioredis 6 with RESP2 and a keyPrefix': { protocol: 2, keyPrefix: 'app:' },
  'ioredis 5 with auto-pipelining and string numbers': {
    major: 5,
    enableAutoPipelining: true,
    stringNumbers: true,
    cluster: { enableAutoPipelining: true, scaleReads: 'all' },
  },
}

describe.each(Object.keys(topologies))('on %s', (name) => {
  let redis
  let stores = 0
  beforeAll(async () => void (redis = await topologies[name]()))
  afterAll(() => redis.stop())

  describe.each(Object.keys(variants))('through %s', (variant) => {
    let client
    beforeAll(async () => void (client = await ready(redis.target, variants[variant])))
    afterAll(() => client.disconnect())

    const create = () => new RedisStore({ client, prefix: `p${stores++}`, ...PATIENT })
    for (const rule of sharedStoreConformance(create)) it(rule.name, rule.run)
  })
})
