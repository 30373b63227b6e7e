import { FORMAT } from './store.ts';

// A session is one hash: `format`, `deadline`, `bytes`, `idle` if it has its own idle timeout,
// and each attribute under "@" and its name.
// Each script touches KEYS[1] alone, as Redis Cluster requires. An encoded value is never empty,
// so an empty argument stands for an absent one.

/** Ends the script unless the session is there, in a format that this release knows. */
const REQUIRE_SESSION = `
local key = KEYS[1]
local format = redis.call('HGET', key, 'format')
if not format then return {'gone'} end
if format ~= '${FORMAT}' then return {'unknown-format'} end`;

/** ARGV: time to live, then the hash's fields and values. */
export const CREATE: string = `
for i = 2, #ARGV, 2 do redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 1]) end
redis.call('PEXPIRE', KEYS[1], ARGV[1])
return {'written'}`;

/** ARGV: the time now, the idle timeout, or none to leave the idle time running. */
export const LOAD: string = `${REQUIRE_SESSION}
local deadline, idle = unpack(redis.call('HMGET', key, 'deadline', 'idle'))
local left = deadline - ARGV[1]
if ARGV[2] ~= '' then
  left = math.min(left, tonumber(idle or ARGV[2]))
  redis.call('PEXPIRE', key, string.format('%.0f', left))
end
if left <= 0 then return {'gone'} end
return {'found', redis.call('HGETALL', key)}`;

/** ARGV: the size limit, the condition's field and value, then field, value and ifAbsent in threes. */
export const WRITE: string = `${REQUIRE_SESSION}
if ARGV[2] ~= '' then
  local current = redis.call('HGET', key, ARGV[2]) or ''
  if current ~= ARGV[3] then return {'conflict', current} end
end
local due, growth = {}, 0
for i = 4, #ARGV, 3 do
  local field, value = ARGV[i], ARGV[i + 1]
  local length = redis.call('HSTRLEN', key, field)
  if length == 0 or ARGV[i + 2] == '' then
    due[#due + 1] = i
    if length > 0 then growth = growth - (#field - 1 + length) end
    if value ~= '' then growth = growth + (#field - 1 + #value) end
  end
end
if growth > 0 and redis.call('HGET', key, 'bytes') + growth > tonumber(ARGV[1]) then
  return {'too-large'}
end
for _, i in ipairs(due) do
  if ARGV[i + 1] == '' then redis.call('HDEL', key, ARGV[i])
  else redis.call('HSET', key, ARGV[i], ARGV[i + 1]) end
end
if growth ~= 0 then redis.call('HINCRBY', key, 'bytes', growth) end
return {'written'}`;

export const REMOVE: string = `${REQUIRE_SESSION}
local fields = redis.call('HGETALL', key)
redis.call('DEL', key)
return {'found', fields}`;
