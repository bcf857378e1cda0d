import { ANNOUNCE, CLOCK, RECORD } from './pieces'
import { script } from './script'

// ARGV[3] is the time after which the caller will have been told that the write failed.
const FENCE = `
if now >= tonumber(ARGV[3]) then return { 'late' } end
`

/** Returns the time of the server that holds KEYS[1]. */
export const TIME = script([CLOCK], ' return digits(now) ')

/** KEYS: entry, tokens. ARGV: channel, notice, deadline, attempt, version, stamps, lifetime, rest. */
export const SET = script(
  [RECORD, ANNOUNCE],
  `
local attempt, version, lifetime = ARGV[4], ARGV[5], tonumber(ARGV[7])

-- Sent again after a reconnect. It may have run and been overwritten, so it must not run now.
if attempt ~= '1' then return { load().version == version and 'done' or 'unknown' } end
${FENCE}
store(version, stamp(ARGV[6], version, lifetime), ARGV[8], lifetime)
return announce()
`,
)

/** Removes an entry or a token, and returns how long it had left. ARGV: channel, notice, deadline. */
export const DELETE = script(
  [CLOCK, ANNOUNCE],
  `${FENCE}
local left = redis.call('PTTL', KEYS[1])
redis.call('UNLINK', KEYS[1])
return announce(digits(left))
`,
)

/** ARGV: channel, notice, deadline, the caller's time, the grace of an entry that is fresh for ever. */
export const EXPIRE = script(
  [RECORD, ANNOUNCE],
  `${FENCE}
local function number(text)
  return text == 'Infinity' and math.huge or tonumber(text)
end

local record, at = load(), tonumber(ARGV[4])
record.lease = nil
local head, fresh, ends, tail = (record.entry or ''):match('^(%S+ %w+) (%S+) (%S+)( .*)$')
fresh, ends = number(fresh), number(ends)
if not (fresh and ends) then
  record.entry = nil
elseif at < fresh then
  local grace = fresh == math.huge and number(ARGV[5]) or ends - fresh
  record.entry = head .. ' -1 ' .. (grace == math.huge and 'Infinity' or digits(at + grace)) .. tail
  record.keep = grace > 1e15 and -1 or now + math.max(math.ceil(grace), 0)
end
save_or_delete(record)
return announce()
`,
)
