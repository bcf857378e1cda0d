import type * as six from 'ioredis'
import type * as five from 'ioredis5'
import { RedisStore } from './redis-store'

declare const client: five.Redis | five.Cluster | six.Redis | six.Cluster

new RedisStore({ client })

// @ts-expect-error Connection options are not a client.
new RedisStore({ client: { host: 'redis' } })
