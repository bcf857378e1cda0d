// The functions that scripts share. Three rules hold for every script:
//
// - It is safe to run twice, since ioredis sends unanswered commands again after a reconnect.
// - Whatever adds data starts with SET. A full Redis checks only the first write of a script.
// - A lifetime is in milliseconds, with -1 for ever.

export const CLOCK = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

-- tostring keeps only 14 digits. Formatting is slow, and the jobs of a batch share their numbers.
local formatted = {}
local function digits(number)
  formatted[number] = formatted[number] or string.format('%.17g', number)
  return formatted[number]
end
`

export const TOKENS = `${CLOCK}
local function put(key, text, lifetime)
  if lifetime < 0 then return redis.pcall('SET', key, text) end
  return redis.pcall('SET', key, text, 'PX', digits(lifetime))
end

local function must(reply)
  if reply.err then error(reply) end
end

-- The jobs of a batch mostly share their tokens, so each is read and extended once.
local tokens, extended = {}, {}

-- The token under a key, or nil if it is missing or is something else.
local function token(key)
  if not tokens[key] then
    local text = redis.pcall('GET', key)
    tokens[key] = type(text) == 'string' and text:match('^%x%x%x%x%x%x%x%x%x%x%x%x') or nil
  end
  return tokens[key]
end

-- The time makes a token new even when the same command runs twice.
local function ensure(key, id, lifetime)
  local text = token(key)
  if text then return text end
  text = redis.sha1hex(key .. id .. time[1] .. '.' .. time[2]):sub(1, 12)
  must(put(key, text, lifetime))
  return text
end

-- Makes a token last a lifetime more, and takes off the sweeper's mark. The slack saves most
-- writes from doing so. A token that could not be extended ends early, which only causes misses.
local function extend(key, lifetime)
  local text = token(key)
  if not text or extended[key] == lifetime then return end
  extended[key] = lifetime
  local left = redis.call('PTTL', key)
  if left >= 0 and (lifetime < 0 or left < lifetime) then
    put(key, text, lifetime < 0 and -1 or lifetime + math.min(math.ceil(lifetime / 8), 60000))
  elseif redis.call('STRLEN', key) > 12 then
    redis.pcall('SET', key, text, 'KEEPTTL')
  end
end

-- KEYS[2] onwards are the tokens that KEYS[1] depends on. On a Cluster they live in other slots,
-- so there are none here: the client deals with them, and passes the stamps.
local function stamp(given, id, lifetime)
  local stamps = { given }
  for i = 2, #KEYS do stamps[i] = ensure(KEYS[i], id, lifetime) end
  return table.concat(stamps)
end

local function current(stamps)
  for i = 2, #KEYS do
    if token(KEYS[i]) ~= stamps:sub(i * 12 - 23, i * 12 - 12) then return false end
  end
  return true
end

local function extend_all(lifetime)
  for i = 2, #KEYS do extend(KEYS[i], lifetime) end
end
`

export const RECORD = `${TOKENS}
-- Splits the record under KEYS[1] into its lease and its entry. What is not a record is empty.
-- A lease stretches the key's expiry, so it notes the entry's own in keep.
local function load()
  local text = redis.pcall('GET', KEYS[1])
  if type(text) ~= 'string' then return {} end
  local line, start = text:match('^stowage1([^\\n]*)\\n()')
  if not line then return {} end
  local record = { text = text }
  local id, ends, keep, stamps, tags = line:match('^ ([%w_-]+) (%d+) (%-?%d+) (%w+) (.+)$')
  if id then
    record.lease = { id = id, ends = tonumber(ends), stamps = stamps, tags = tags }
    record.keep = tonumber(keep)
  else
    local left = redis.call('PTTL', KEYS[1])
    record.keep = left < 0 and -1 or now + left
  end
  if record.keep < 0 or record.keep > now then record.version = text:match('^([%w_-]+) ', start) end
  if record.version then record.entry = text:sub(start) end
  return record
end

local function save(record)
  local lease, line = record.lease, ''
  local keep = record.entry and record.keep or 0
  if lease then
    line = table.concat({ '', lease.id, digits(lease.ends), digits(keep), lease.stamps, lease.tags }, ' ')
    if keep >= 0 then keep = math.max(keep, lease.ends) end
  end
  if keep >= 0 and keep <= now then return { ok = redis.call('DEL', KEYS[1]) } end
  return put(KEYS[1], 'stowage1' .. line .. '\\n' .. (record.entry or ''), keep < 0 and -1 or keep - now)
end

-- For what must take effect even when Redis is full.
local function save_or_delete(record)
  if save(record).err then redis.call('DEL', KEYS[1]) end
end

local function holds(record, id)
  return record.lease ~= nil and record.lease.id == id
end

local function granted_to(record, claim)
  return record.lease ~= nil and record.lease.id:sub(1, #claim) == claim
end

-- Replaces the record, lease and all. A lifetime of 0 removes it.
local function store(version, stamps, rest, lifetime)
  if lifetime == 0 then return redis.call('DEL', KEYS[1]) end
  must(put(KEYS[1], 'stowage1\\n' .. version .. ' ' .. stamps .. ' ' .. rest, lifetime))
  extend_all(lifetime)
end
`

export const ANNOUNCE = `
-- ARGV[1] is the channel and ARGV[2] the notice. The write stands even if it may not be published.
local function announce(detail)
  local reply = redis.pcall('PUBLISH', ARGV[1], ARGV[2])
  return { type(reply) == 'table' and 'unannounced' or 'done', detail }
end
`
