import { createHash } from 'node:crypto'

/** A Lua script, made of the pieces that it needs. */
export interface Script {
  readonly source: string
  readonly sha: string
}

export function script(...pieces: string[]): Script {
  const source = pieces.join('')
  return { source, sha: createHash('sha1').update(source).digest('hex') }
}
