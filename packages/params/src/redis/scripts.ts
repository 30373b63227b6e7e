import { FORMAT } from '../overrides/stored-data.ts';

// KEYS[1] is a hash of `format`, `revision` and one `value:<name>` for each override.
// KEYS[2] is the history: a list of `[change, the override it replaced]`, the newest first.
// A script's reply has the same shape under either protocol version, which HGETALL's has not.

export const VALUE_PREFIX = 'value:';

/** Gives a result and the whole hash, or no hash if its revision is ARGV[1]. */
export const READ = `
if redis.call('HGET', KEYS[1], 'revision') == ARGV[1] then return {'same', {}} end
return {'read', redis.call('HGETALL', KEYS[1])}
`;

/** Gives a result and the whole hash. */
export const WRITE: string = `
local field, override, change, secret, ifId, revision, limit, deadline, channel = unpack(ARGV)

local function write()
  -- The sender has given up and said so. A server that was frozen must not carry it out now.
  local now = redis.call('TIME')
  if now[1] * 1000 + now[2] / 1000 > tonumber(deadline) then return 'late' end
  if redis.call('EXISTS', KEYS[1]) == 1 and redis.call('HGET', KEYS[1], 'format') ~= '${FORMAT}' then
    return 'unreadable'
  end

  local previous = redis.call('HGET', KEYS[1], field)
  local id = previous and string.match(previous, '^{"id":"([^"]*)","value":["%[]') or ''
  if ifId ~= '*' and ifId ~= id then return 'stale' end
  if override == '' and not previous then return 'unchanged' end

  -- Scripts do not roll back, so the steps that can be refused come before the value changes.
  redis.call('PUBLISH', channel, revision)
  if id == '' or secret == 'true' then previous = 'null' end
  redis.call('LPUSH', KEYS[2], '[' .. change .. ',' .. previous .. ']')
  redis.call('LTRIM', KEYS[2], 0, limit - 1)
  redis.call('HSET', KEYS[1], 'format', '${FORMAT}', 'revision', revision)
  if override == '' then redis.call('HDEL', KEYS[1], field) else redis.call('HSET', KEYS[1], field, override) end
  return 'written'
end

return {write(), redis.call('HGETALL', KEYS[1])}
`;
