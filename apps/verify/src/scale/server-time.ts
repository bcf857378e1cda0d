import type { RedisServer } from '@stowage/test-servers'
import { infoField } from '../info-field'

/** The microseconds of CPU that `servers` use between them while `work` runs. */
export async function serverTime(
  servers: readonly RedisServer[],
  work: () => Promise<unknown>,
): Promise<number> {
  const used = async (): Promise<number> =>
    (await infoField(servers, 'used_cpu_sys')) + (await infoField(servers, 'used_cpu_user'))
  const before = await used()
  await work()
  return ((await used()) - before) * 1e6
}
