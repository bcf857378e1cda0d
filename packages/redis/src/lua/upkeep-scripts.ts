import { CLOCK, RECORD, TOKENS } from './pieces'
import { script } from './script'

/** Extends one token and returns it. ARGV: lifetime, and an id if a missing token is to be made. */
export const KEEP_TOKEN = script(
  [TOKENS],
  `
local lifetime = tonumber(ARGV[1])
if ARGV[2] ~= '' then ensure(KEYS[1], ARGV[2], lifetime) end
extend(KEYS[1], lifetime)
return token(KEYS[1])
`,
)

/** Removes an entry, and a lease, that were found to be invalid. ARGV: version, lease id. */
export const DROP = script(
  [RECORD],
  `
local record = load()
local entry, lease = record.version == ARGV[1], holds(record, ARGV[2])
if entry then record.entry = nil end
if lease then record.lease = nil end
if entry or lease then save(record) end
`,
)

/** The positions, from 0, of the keys that hold something other than a string. MGET takes those for missing. */
export const WRONG_TYPES = script(
  [],
  `
local wrong = {}
if redis.call('EXISTS', unpack(KEYS)) == 0 then return wrong end
for i, key in ipairs(KEYS) do
  local kind = redis.call('TYPE', key).ok
  if kind ~= 'none' and kind ~= 'string' then wrong[#wrong + 1] = i - 1 end
end
return wrong
`,
)

/** Returns the first two lines of a record, without a value that may be large. */
export const HEADINGS = script(
  [],
  `
local text = redis.pcall('GETRANGE', KEYS[1], 0, 1023)
if type(text) ~= 'string' then return false end
if #text == 1024 and not text:find('\\n.-\\n') then text = redis.call('GET', KEYS[1]) end
return text:match('^stowage1[^\\n]*\\n[^\\n]*\\n?') or false
`,
)

/** Marks a token that has long to live. Any use of it takes the mark off. ARGV: mark, lifetime. */
export const MARK_TOKEN = script(
  [TOKENS],
  `
local text, left = token(KEYS[1]), redis.call('PTTL', KEYS[1])
if not text or (left >= 0 and left < tonumber(ARGV[2])) then return false end
return not redis.pcall('SET', KEYS[1], text .. ARGV[1], 'KEEPTTL').err
`,
)

/** Removes a token that still has its mark. ARGV: mark. */
export const DROP_TOKEN = script(
  [],
  `
local text = redis.pcall('GET', KEYS[1])
if type(text) == 'string' and text:sub(13) == ARGV[1] then redis.call('DEL', KEYS[1]) end
`,
)

/**
 * Lets the fleet take turns at sweeping. The hash holds `wanted`, the id of the latest request, and
 * `free`, the time until which a process is sweeping or resting. ARGV: step, request id, duration.
 */
export const SWEEP_TURN = script(
  [CLOCK],
  `
local key, step, request, duration = KEYS[1], ARGV[1], ARGV[2], tonumber(ARGV[3])
if redis.call('TYPE', key).ok ~= 'hash' then redis.call('DEL', key) end
local wanted = redis.call('HGET', key, 'wanted')

if step == 'want' or (step == 'take' and (wanted or request ~= '')) then
  -- PERSIST comes first so that a full Redis, which needs the sweep most, accepts the rest.
  redis.call('PERSIST', key)
  if request ~= '' then
    wanted = request
    redis.call('HSET', key, 'wanted', wanted)
  end
  if step == 'want' then return { 'noted' } end
  local free = tonumber(redis.call('HGET', key, 'free')) or 0
  if free > now then return { 'wait', digits(free - now) } end
elseif step == 'take' then
  return { 'idle' }
end

redis.call('PERSIST', key)
redis.call('HSET', key, 'free', digits(now + duration))
if step == 'finish' and (wanted == request or not wanted) then
  redis.call('HDEL', key, 'wanted')
  redis.call('PEXPIRE', key, digits(duration))
end
return { 'go', wanted }
`,
)
