import { unknownFormat } from '../codec.ts';
import type { StoredSession, WriteResult } from './store.ts';

/** Takes the outcome off the end of a change's reply. */
export function takeOutcome(reply: string[]): WriteResult['outcome'] | 'found' {
  const outcome = reply.pop();
  if (outcome === 'unknown-format') throw unknownFormat();
  return outcome as WriteResult['outcome'] | 'found';
}

/** Takes the last key's result off the end of a write's reply. */
export function takeResult(reply: string[]): WriteResult {
  const outcome = takeOutcome(reply) as WriteResult['outcome'];
  return outcome === 'conflict' ? { outcome, current: reply.pop() || undefined } : { outcome };
}

/** For a write to several keys: what each gave, in their order, where it found a session. */
export function resultsIn(reply: string[]): (WriteResult | undefined)[] {
  const results = [];
  while (reply.length > 0) {
    const isFound = reply.at(-1) !== 'gone' && reply.at(-1) !== 'unknown-format';
    results.push(isFound ? takeResult(reply) : void reply.pop());
  }
  return results.reverse();
}

/** For a reply about one key. A load's empty last field is passed over like any unknown one. */
export function sessionIn(reply: string[]): StoredSession | undefined {
  return takeOutcome(reply) === 'found' ? sessionOf(reply, 0, reply.length) : undefined;
}

/** For a load of several keys: what each gave, in their order. */
export function sessionsIn(reply: string[]): (StoredSession | undefined)[] {
  const sessions = [];
  for (let start = 0, at = 0; at < reply.length; at += 2) {
    if (reply[at] !== '') continue;
    sessions.push(reply[at + 1] === 'found' ? sessionOf(reply, start, at) : undefined);
    start = at + 2;
  }
  return sessions;
}

function sessionOf(fields: string[], start: number, end: number): StoredSession {
  const attributes = new Map<string, string>();
  let deadline = 0;
  let idleTimeout: number | undefined;
  for (let at = start; at < end; at += 2) {
    const field = fields[at]!;
    const value = fields[at + 1]!;
    if (field[0] === '@') attributes.set(field.slice(1), value);
    else if (field[0] === '!') attributes.set(JSON.parse(field.slice(1)) as string, value);
    else if (field === 'deadline') deadline = Number(value);
    else if (field === 'idle') idleTimeout = Number(value);
  }
  return idleTimeout === undefined
    ? { deadline, attributes }
    : { deadline, idleTimeout, attributes };
}
