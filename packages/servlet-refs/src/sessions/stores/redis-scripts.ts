import { changeEachScript, changeScript, plainScript, type Script } from '@injectpoint/redis-layer';
import { FORMAT } from './store.ts';

// A session is one hash: `format`, `deadline`, `bytes`, `idle` if it has its own idle timeout,
// and each attribute under "@" and its name. To every release, a hash without `format` is no session.
// Each script can be given one key alone, as Redis Cluster requires. An encoded value is never empty,
// so an empty argument stands for an absent one.

/** UTF-8 cannot hold half of a surrogate pair, so a name with one goes under "!" as its JSON. */
export function fieldOf(name: string): string {
  return name.isWellFormed() ? `@${name}` : `!${JSON.stringify(name)}`;
}

/** Ends the script unless the session is there, in a format that this release knows. */
const CHECK_FORMAT = `
if not format then return {'gone'} end
if format ~= '${FORMAT}' then return {'unknown-format'} end`;

const REQUIRE_SESSION = `
local format = redis.call('HGET', key, 'format')${CHECK_FORMAT}`;

/** The reply is the hash's fields and values, and the outcome comes last. */
const RETURN_SESSION = `
local fields = redis.call('HGETALL', key)
fields[#fields + 1] = 'found'
return fields`;

/** ARGV: time to live, then the hash's fields and values. */
export const CREATE: Script = changeScript({
  // A full server refuses only a script whose first write takes memory, so DEL must not come first.
  apply: `
remember()
redis.call('DEL', key)
for i = 2, #ARGV, 2 do redis.call('HSET', key, ARGV[i], ARGV[i + 1]) end
remember()
redis.call('PEXPIRE', key, ARGV[1])
return {'written'}`,
  repeat: `return {'written'}`,
});

/**
 * ARGV: the time now, the idle timeout, or none to leave the idle time running. For each key the
 * reply has the fields and values of a live session, then an empty field with the outcome.
 */
export const LOAD: Script = plainScript(`
local reply, count, now = {}, 0, ARGV[1] + 0
local usualIdle = tonumber(ARGV[2])
local usualText = usualIdle and string.format('%.0f', usualIdle)
for _, key in ipairs(KEYS) do
  local fields, start, format, ends, idle = redis.call('HGETALL', key), count
  for i = 1, #fields, 2 do
    local field, value = fields[i], fields[i + 1]
    if field == 'format' then format = value
    elseif field ~= 'bytes' and field ~= 'applied' and field ~= '' then
      if field == 'deadline' then ends = value elseif field == 'idle' then idle = value + 0 end
      reply[count + 1], reply[count + 2], count = field, value, count + 2
    end
  end
  local outcome = format and 'unknown-format' or 'gone'
  if format == '${FORMAT}' then
    local left = ends - now
    if usualIdle then
      left = math.min(left, idle or usualIdle)
      redis.call('PEXPIRE', key, left == usualIdle and usualText or string.format('%.0f', left))
    end
    outcome = left > 0 and 'found' or 'gone'
  end
  while outcome ~= 'found' and count > start do reply[count], count = nil, count - 1 end
  reply[count + 1], reply[count + 2], count = '', outcome, count + 2
end
return reply`);

/** For each key: the size limit, the condition's field and value, then field, value and ifAbsent in threes. */
export const WRITE: Script = changeEachScript({
  apply: `
local guard = ARGV[at + 2]
local format, bytes, current = unpack(redis.call('HMGET', key, 'format', 'bytes', guard))${CHECK_FORMAT}
current = current or ''
if guard ~= '' and current ~= ARGV[at + 3] then return {current, 'conflict'} end
local due, growth = {}, 0
for i = at + 4, last, 3 do
  local field, value = ARGV[i], ARGV[i + 1]
  local length = field == guard and #current or redis.call('HSTRLEN', key, field)
  if length == 0 or ARGV[i + 2] == '' then
    due[#due + 1] = i
    if length > 0 then growth = growth - (#field - 1 + length) end
    if value ~= '' then growth = growth + (#field - 1 + #value) end
  end
end
if growth > 0 and bytes + growth > tonumber(ARGV[at + 1]) then return {'too-large'} end
if #due == 2 and ARGV[due[1] + 1] ~= '' and ARGV[due[2] + 1] ~= '' then
  -- The usual write, of one value and the version, takes one command.
  remember(ARGV[due[1]], ARGV[due[1] + 1], ARGV[due[2]], ARGV[due[2] + 1])
else
  for _, i in ipairs(due) do
    if ARGV[i + 1] == '' then redis.call('HDEL', key, ARGV[i])
    else redis.call('HSET', key, ARGV[i], ARGV[i + 1]) end
  end
  remember()
end
if growth ~= 0 then redis.call('HINCRBY', key, 'bytes', growth) end
return {'written'}`,
  repeat: `return {'written'}`,
});

/** ARGV: time to live, the deadline, the idle timeout. */
export const PROLONG: Script = changeScript({
  apply: `${REQUIRE_SESSION}
redis.call('HSET', key, 'deadline', ARGV[2], 'idle', ARGV[3])
remember()
redis.call('PEXPIRE', key, ARGV[1])
return {'written'}`,
  repeat: `return {'written'}`,
});

/** The rest of the hash stays for some seconds, to answer a copy of this or of an earlier command. */
export const REMOVE: Script = changeScript({
  apply: `${REQUIRE_SESSION}
local fields = redis.call('HGETALL', key)
redis.call('HDEL', key, 'format')
remember()
redis.call('PEXPIREAT', key, string.format('%.0f', forgetAt))
fields[#fields + 1] = 'found'
return fields`,
  repeat: RETURN_SESSION,
  // A sign-out that is late is better than none.
  evenIfLate: true,
});
