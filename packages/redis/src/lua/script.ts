import { createHash } from 'node:crypto'

/** A Lua script that does one job any number of times, so that a batch is one command. */
export interface Script {
  readonly source: string
  readonly sha: string
}

const OPENING = `
local all_keys, all_args = KEYS, ARGV
local KEYS, ARGV
`

// Each job's arguments follow its counts of keys and of arguments. One that fails, fails alone.
const CLOSING = `
local replies, key_at, arg_at = {}, 0, 0
while arg_at < #all_args do
  local keys, args = tonumber(all_args[arg_at + 1]), tonumber(all_args[arg_at + 2])
  KEYS, ARGV = {}, {}
  for i = 1, keys do KEYS[i] = all_keys[key_at + i] end
  for i = 1, args do ARGV[i] = all_args[arg_at + 2 + i] end
  key_at, arg_at = key_at + keys, arg_at + 2 + args

  local ok, reply = pcall(job)
  if not ok and type(reply) ~= 'table' then reply = { err = tostring(reply) } end
  -- A demoted master fails them all, and the client's reconnectOnError sees only a whole command fail.
  if not ok and reply.err and reply.err:find('READONLY') then return reply end
  replies[#replies + 1] = reply or false
end
return replies
`

/** `job` is written as a script of its own would be, and may call the functions in `pieces`. */
export function script(pieces: readonly string[], job: string): Script {
  const source = `${OPENING}${pieces.join('')}\nlocal function job()${job}end\n${CLOSING}`
  return { source, sha: createHash('sha1').update(source).digest('hex') }
}
