import { changeScript, plainScript, type Script } from '@injectpoint/redis-layer';
import { FORMAT } from '../overrides/stored-data.ts';

// KEYS[1] is a hash of `format`, `revision` and one `value:<name>` for each override.
// KEYS[2] is the history: a list of `[change, the override it replaced]`, the newest first.
// ARGV[1] is KEYS[1] without the client's key prefix, or empty on a cluster.

export const VALUE_PREFIX = 'value:';

/**
 * The first release ignored a client's key prefix. What it stored is copied under the prefix once,
 * and left for the services that still share it. `own` equals `revision` for as long as only later
 * releases have written a hash: such a one belongs to a client that has no prefix.
 */
const INHERIT = `
local bare, bareRevision = ARGV[1], nil
if bare ~= '' and bare ~= key then
  -- The user may have no right to that key.
  local old = redis.pcall('HMGET', bare, 'format', 'revision', 'own')
  if old[1] == '${FORMAT}' and old[2] and old[2] ~= old[3] then bareRevision = old[2] end
end
if bareRevision and redis.call('EXISTS', key) == 0 then
  local fields, history = redis.call('HGETALL', bare), redis.call('LRANGE', bare .. ':history', 0, -1)
  for i = 1, #fields, 2 do redis.call('HSET', key, fields[i], fields[i + 1]) end
  redis.call('DEL', KEYS[2])
  for _, entry in ipairs(history) do redis.call('RPUSH', KEYS[2], entry) end
end`;

/** A result, the time in microseconds, the revision under the key without a prefix, then the hash. */
const state = (result: string, bareRevision: string): string => `
local reply = {${result}, string.format('%s%06d', time[1], time[2]), ${bareRevision}}
if reply[1] ~= 'same' then
  for _, item in ipairs(redis.call('HGETALL', key)) do reply[#reply + 1] = item end
end
return reply`;

/** Leaves out the hash if its revision is ARGV[2]. */
export const READ: Script = plainScript(`${INHERIT}
local isSame = redis.call('HGET', key, 'revision') == ARGV[2]
${state(`isSame and 'same' or 'read'`, `bareRevision or ''`)}`);

export const HISTORY: Script = plainScript(`
return redis.call('LRANGE', KEYS[2], 0, -1)`);

export const WRITE: Script = changeScript({
  apply: `${INHERIT}
local _, field, override, change, secret, ifId, revision, limit, channel = unpack(ARGV)

local function write()
  local format, before, own = unpack(redis.call('HMGET', key, 'format', 'revision', 'own'))
  if redis.call('EXISTS', key) == 1 and format ~= '${FORMAT}' then return 'unreadable' end

  local previous = redis.call('HGET', key, field)
  local id = previous and string.match(previous, '^{"id":"([^"]*)","value":["%[]') or ''
  if ifId ~= '*' and ifId ~= id then return 'stale' end
  if override == '' and not previous then return 'unchanged' end

  -- Scripts do not roll back, so the steps that can be refused come before the value changes.
  redis.call('PUBLISH', channel, revision)
  if id == '' or secret == 'true' then previous = 'null' end
  redis.call('LPUSH', KEYS[2], '[' .. change .. ',' .. previous .. ']')
  redis.call('LTRIM', KEYS[2], 0, limit - 1)
  redis.call('HSET', key, 'format', '${FORMAT}', 'revision', revision)
  if own == before then redis.call('HSET', key, 'own', revision) end
  if override == '' then redis.call('HDEL', key, field) else redis.call('HSET', key, field, override) end
  remember()
  return 'written'
end
${state('write()', `''`)}`,
  repeat: state(`'written'`, `''`),
});
