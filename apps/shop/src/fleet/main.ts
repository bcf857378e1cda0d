import { once } from 'node:events'
import { runUntilStopped } from '../process-life'
import { readPort } from '../server/settings'
import { startFleet } from './fleet'

await runUntilStopped(async (stopping) => {
  const fleet = await startFleet({ port: readPort(process.env, 2), database: process.env.SHOP_DB })
  const [a, b] = fleet.shops

  console.log(`
Two shops share one database and one Redis.

  Shop A  ${a.url}
  Shop B  ${b.url}
  Redis   ${fleet.redis.url} (pid ${fleet.redis.pid})

Open B in a browser, and watch it follow an edit made through A:

  curl -X PUT ${a.url}/api/products/1 -d '{"name": "Edited through A"}'
`)

  // If one shop is killed the other goes on, as it would in production.
  if (!stopping.aborted) {
    await Promise.race([once(stopping, 'abort'), Promise.all([a.exited, b.exited])])
  }
  await fleet.stop()
})
