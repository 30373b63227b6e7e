import { readFileSync } from 'node:fs';
import expressSession from 'express-session';
import { expect, test } from 'vitest';
import { browserOf, skip } from '../fixtures/sessions.ts';
import { expressSessionStore, SessionScoped } from '../index.ts';

const { now, id, oldId, handle, entries } = JSON.parse(
  readFileSync(
    new URL('../fixtures/data/session-format-1-bookkeeping.json', import.meta.url),
    'utf8',
  ),
);

@SessionScoped({ key: 'cart' })
class Cart {}

test('a stored session keeps its replaced id, its life, its owner and its handle', async () => {
  skip(now - Date.now());
  const store = new expressSession.MemoryStore();
  for (const [key, entry] of Object.entries(entries)) store.set(key, entry);
  const sessions = { store: expressSessionStore(store) };
  const { visit, read, refs } = browserOf({ beans: [Cart], sessions }, new Map([['sid', id]]));

  const cookies = new Map([['sid', oldId]]);
  await visit((session) => session.id, { cookies });
  expect(cookies.get('sid')).toBe(oldId);
  skip(20 * 24 * 3_600_000);
  expect(await read()).toEqual({ theme: 'dark' });
  expect(await visit((_, c) => c.get(Cart).books, { user: 'bob' })).toEqual(['b']);
  expect([await refs.endSession(handle), await read()]).toEqual([true, false]);
});
