import { createRequire } from 'node:module'
import { withMutant } from '../mutants'
import type { simulate } from './simulate'

/** `simulate`, over caches that lack the named safeguard. */
export function loadWithout(name: string): Promise<typeof simulate> {
  return withMutant(
    name,
    'simulation/simulate.ts',
    (bundle) => (createRequire(import.meta.url)(bundle) as { simulate: typeof simulate }).simulate,
  )
}
