import { ANNOUNCE, RECORD } from './pieces'
import { script } from './script'

/**
 * KEYS: entry, tokens. ARGV: claim id, lifetime, stamps, tags, force, and the version and lease id to
 * disregard. What stands in the way may have other tags, so the client judges whether it is valid.
 */
export const CLAIM = script(
  [RECORD, `local instant = redis.sha1hex(time[1] .. '.' .. time[2])\n`],
  `
local claim, lifetime = ARGV[1], tonumber(ARGV[2])
local record = load()
local rival = record.lease

if ARGV[5] ~= 'force' and not granted_to(record, claim) then
  if record.version and record.version ~= ARGV[6] then
    return { 'found', record.version, record.text }
  end
  if rival and rival.ends > now and rival.id ~= ARGV[7] then
    return { 'busy', rival.id, record.text:match('^[^\\n]*\\n') }
  end
end

-- A lease's id is new each time that this runs. Otherwise a copy of the claim that was held up on an
-- old connection could bring back a lease that a write had voided.
local id = claim .. instant:sub(1, 12 - #claim)
record.lease = { id = id, ends = now + lifetime, stamps = stamp(ARGV[3], id, lifetime), tags = ARGV[4] }
must(save(record))
extend_all(lifetime)
return { 'granted', id }
`,
)

/** KEYS: entry, tokens. ARGV: lease id, and its new lifetime or 0 to leave it. */
export const RENEW = script(
  [RECORD],
  `
local record, lifetime = load(), tonumber(ARGV[2])
if not (holds(record, ARGV[1]) and current(record.lease.stamps)) then return { 'void' } end
if lifetime > 0 then
  record.lease.ends = now + lifetime
  must(save(record))
  extend_all(lifetime)
end
return { 'held' }
`,
)

/** KEYS: entry, tokens. ARGV: channel, notice, lease id, lifetime, rest. The id becomes the version. */
export const COMMIT = script(
  [RECORD, ANNOUNCE],
  `
local record, id = load(), ARGV[3]
if not holds(record, id) then
  -- Either this very commit has run before, or a write came first.
  local again = record.version == id and current(record.entry:match('^%S+ (%w*)'))
  return { again and 'done' or 'void' }
end
if not current(record.lease.stamps) then return { 'void' } end
store(id, record.lease.stamps, ARGV[5], tonumber(ARGV[4]))
return announce()
`,
)

/** ARGV: channel, notice, and the id of the lease, or of the claim if its answer never came. */
export const RELEASE = script(
  [RECORD, ANNOUNCE],
  `
local record = load()
if not granted_to(record, ARGV[3]) then return { 'void' } end
record.lease = nil
save_or_delete(record)
return announce()
`,
)
