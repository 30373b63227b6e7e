import { hash } from 'node:crypto';

/**
 * Lua whose reply is one flat list of texts, which looks the same under either protocol version.
 * After its own values come an `Effect` and the server's time in seconds and microseconds.
 */
export interface Script {
  readonly source: string;
  readonly sha1: string;
  /** Whether it takes a ticket as its last argument. */
  readonly isChange: boolean;
}

export type Effect = 'none' | 'applied' | 'repeated' | 'late';

/** The field of a hash that lists its latest changes. Older releases pass over it. */
const LEDGER = 'applied';

/** How many milliseconds the ledger knows a change after its deadline, for servers whose clocks differ. */
const GRACE = 5000;

function script(isChange: boolean, body: string): Script {
  const source = `local key, time, effect = KEYS[1], redis.call('TIME'), 'none'
local function main()${body}
end
local reply = main()
local count = #reply
reply[count + 1], reply[count + 2], reply[count + 3] = effect, time[1], time[2]
if string.find(table.concat(reply), '\\0', 1, true) then return reply end
return table.concat(reply, '\\0')`;
  return { source, sha1: hash('sha1', source), isChange };
}

/**
 * The list in a script's reply, whatever types the client maps replies to. It comes joined by NULs
 * unless it has one: a client decodes one text several times faster than a dozen.
 */
export function listIn(reply: unknown): string[] {
  return Array.isArray(reply) ? reply.map(String) : String(reply).split('\0');
}

/** For what can run twice without harm. `body` has `key` and `time`, and returns a list. */
export function plainScript(body: string): Script {
  return script(false, body);
}

interface Change {
  /**
   * Makes the change to `key`, and calls `remember()` if it did, which also sets any fields and
   * values that it is given. `forgetAt` is when that lapses.
   */
  readonly apply: string;
  /** Returns the reply to a copy of a command that was applied. */
  readonly repeat: string;
  /** Applies it even after the sender has given up. */
  readonly evenIfLate?: boolean;
}

const READ_TICKET = `
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local ticket = table.remove(ARGV)
local sender, number, oldest, deadline = string.match(ticket, '^([^ ]+) (%d+) (%d+) (%d+),')
number, oldest, deadline = number + 0, oldest + 0, deadline + 0
local forgetAt = deadline + ${GRACE}`;

function once({ apply, repeat, evenIfLate }: Change): string {
  return `
local kept, isRepeat, isLate = {ticket}, false, ${evenIfLate ? 'false' : 'now > deadline'}
local ledger = redis.call('HGET', key, '${LEDGER}') or ''
for entry, from, n, floor, due in string.gmatch(ledger, '(([^ ]+) (%d+) (%d+) (%d+),)') do
  local isDone = false
  if from == sender then
    n = n + 0
    if n == number then isRepeat = true end
    if floor + 0 > number then isLate = true end
    isDone = n < oldest
  end
  if not isDone and due + ${GRACE} >= now then kept[#kept + 1] = entry end
end
if isRepeat then
  if effect == 'none' then effect = 'repeated' end
  ${repeat}
end
if isLate then effect = 'late' return {} end
local function remember(...)
  effect = 'applied'
  redis.call('HSET', key, '${LEDGER}', kept[2] and table.concat(kept) or ticket, ...)
end${apply}`;
}

/**
 * For a change to the hash at KEYS[1] that must happen once, however often it is sent.
 *
 * A ticket names the sender, numbers the command, and gives a deadline and the number of the oldest
 * command that the sender still waits for. The ledger keeps a ticket until its deadline is well
 * past, or until a later ticket shows that the sender is done with it. A copy that comes after
 * either is refused. So the ledger holds about one entry for each process that wrote in the last
 * seconds, and one for each write that is under way.
 */
export function changeScript(change: Change): Script {
  return script(true, READ_TICKET + once(change));
}

/**
 * As `changeScript`, for each of KEYS in turn, and the reply is theirs end to end. No key may come
 * twice, or its second change passes for a copy. ARGV has, for each key, a count and that many
 * arguments, which the change finds from `ARGV[at + 1]` to `ARGV[last]`.
 */
export function changeEachScript(change: Change): Script {
  return script(
    true,
    `${READ_TICKET}
local function change(key, at, last)${once(change)}
end
local reply, count, at = {}, 0, 1
for _, key in ipairs(KEYS) do
  local last = at + ARGV[at]
  local part = change(key, at, last)
  if effect == 'late' then return {} end
  for i = 1, #part do reply[count + i] = part[i] end
  count, at = count + #part, last + 1
end
return reply`,
  );
}
