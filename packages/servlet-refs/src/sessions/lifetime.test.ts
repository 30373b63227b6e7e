import { hasProgram, startRedis } from '@injectpoint/test-support';
import expressSession from 'express-session';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { application, codeOf, start } from '../fixtures/servers.ts';
import { browserOf, codesOf, firstReleaseStore, skip } from '../fixtures/sessions.ts';
import { expressSessionStore, HttpSession, memorySessionStore } from '../index.ts';
import { redisSessionStore } from './stores/redis.ts';

const [MINUTE, DAY] = [60_000, 24 * 3_600_000];

describe.each([
  ['the memory store', memorySessionStore, true],
  ['an express-session store', () => expressSessionStore(new expressSession.MemoryStore()), true],
  ['a store of the first release', firstReleaseStore, false],
])('keepFor, in %s,', (_, makeStore, keepsId) => {
  test.each([
    ['a new session', false, false],
    ['a stored session', true, false],
    ['a sign-in', true, true],
  ])('makes %s outlast both timeouts, and no other', async (_what, isStored, regenerates) => {
    const { visit, read, jar } = browserOf({ sessions: { store: makeStore() } });
    const other = { cookies: new Map() };
    await visit((session) => session.id, other);
    const before = isStored && (await visit((session) => session.id));
    await visit((session) => {
      session.keepFor(30 * DAY);
      if (regenerates) session.regenerate();
      session.set('user', 'ann');
    });
    expect(jar.get('sid') === before).toBe(isStored && keepsId && !regenerates);
    for (const days of [10, 19]) {
      skip(days * DAY);
      expect([await read(), await read(other)]).toEqual([{ user: 'ann' }, false]);
    }
    skip(2 * DAY);
    expect(await read()).toBe(false);
  });

  test('lasts through a later new id, and so does the handle', async () => {
    const { visit, read, refs } = browserOf({ sessions: { store: makeStore() } });
    const handle = await visit((session) => session.handle);
    await visit((session) => session.regenerate());
    await visit((session) => session.keepFor(30 * DAY));
    skip(10 * DAY);
    expect(await visit((session) => session.handle)).toBe(handle);
    await visit((session) => session.regenerate());
    skip(10 * DAY);
    expect([await read(), await refs.endSession(handle), await read()]).toEqual([{}, true, false]);
  });
});

test.runIf(hasProgram('redis-server'))(
  'keepFor sets the cookie and the expiry in Redis',
  async () => {
    const server = await startRedis();
    onTestFinished(() => server.close());
    const redis = await createClient({ url: server.url }).connect();
    onTestFinished(() => redis.destroy());
    const steps = [(session) => session.id, (session) => session.keepFor(30 * DAY), () => {}];
    const sessions = { store: redisSessionStore(redis, { timeout: 30_000 }) };
    const { send } = await start('node', { sessions }, () => steps.shift()(new HttpSession()));
    const { cookie } = await send();
    const kept = await send('/', { headers: { cookie } });
    expect(kept.headers['set-cookie']).toEqual([
      expect.stringContaining(`${cookie}; Max-Age=2592000;`),
    ]);
    await send('/', { headers: { cookie } });
    const [key] = await redis.keys('*');
    expect(await redis.pTTL(key)).toBeGreaterThan(29 * DAY);
  },
);

test('keepFor refuses what is no duration', async () => {
  const codes = await browserOf().visit((session) =>
    [0, -1, NaN, '30d', undefined].map((value) => codeOf(() => session.keepFor(value))),
  );
  expect(new Set(codes)).toEqual(new Set(['INVALID_OPTIONS']));
});

describe('passive requests', () => {
  const passive = ['/poll', /\.json$/, (request) => request.getHeader('x-background') === '1'];

  test.each([
    [{ url: '/poll/news' }, false],
    [{ url: '/news.json' }, false],
    [{ headers: { 'x-background': '1' } }, false],
    [{ url: '/polling' }, { n: 2 }],
  ])('%j reads and writes the session, which then is %j', async (request, expected) => {
    const { visit, read, warnings } = browserOf({ sessions: { passive } });
    await visit((session) => session.set('n', 0));
    for (const n of [1, 2]) {
      skip(14 * MINUTE);
      const count = (session) => (session.set('n', session.get('n') + 1), session.get('n'));
      expect(await visit(count, request)).toBe(n);
    }
    skip(3 * MINUTE);
    expect([await read(), warnings]).toEqual([expected, []]);
  });

  test('do not renew the cookie', async () => {
    const sessions = { passive, cookie: { maxAge: 600 } };
    const { send } = await start('node', { sessions }, () => new HttpSession().isNew);
    const headers = { cookie: (await send()).cookie };
    skip(5 * MINUTE);
    expect((await send('/poll', { headers })).cookie).toBeUndefined();
    expect((await send('/', { headers })).cookie).toBe(headers.cookie);
  });

  test('are warned of where the store cannot honour them', async () => {
    const { visit, read, warnings } = browserOf({
      sessions: { passive, store: firstReleaseStore() },
    });
    await visit((session) => session.id);
    await vi.waitFor(async () => {
      expect(await read({ url: '/poll' })).toEqual({});
      expect(codesOf(warnings)).toEqual(['SESSION_STORE_OUTDATED']);
    }, 10_000);
  });
});

test.each([{ onConflict: 'merge' }, { passive: '/poll' }, { adopt: { secret: 'x' } }])(
  'the options %j stop the start',
  (sessions) => expect(codeOf(() => application({ sessions }))).toBe('INVALID_OPTIONS'),
);
