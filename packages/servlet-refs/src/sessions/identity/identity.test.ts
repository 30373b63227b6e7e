import { describe, expect, test, vi } from 'vitest';
import { application, codeOf } from '../../fixtures/servers.ts';
import {
  browserOf,
  codesOf,
  firstReleaseStore,
  skip,
  watchedStore,
} from '../../fixtures/sessions.ts';
import { HttpResponse, memorySessionStore, Observes, SessionDestroyed } from '../../index.ts';

const signIn = (session) => {
  session.regenerate();
  session.set('user', 'ann');
};
const withIds = (...ids) => ({
  cookies: {},
  headers: { cookie: ids.map((id) => `sid=${id}`).join('; ') },
});

describe('a request that still carries the id from before a sign-in', () => {
  const beginnings = {
    'regenerate()': signIn,
    'invalidate() and a new session': (session) => [
      session.invalidate(),
      session.set('user', 'ann'),
    ],
  };
  test.each(Object.keys(beginnings))('by %s sees nothing, and gets no cookie', async (how) => {
    const { visit, read, jar, errors } = browserOf();
    await visit((session) => session.set('cart', 1));
    const old = new Map(jar);
    await visit(beginnings[how]);
    const poll = { cookies: new Map(old) };
    expect(await visit((session) => session.names(), poll)).toEqual([]);
    expect(errors).toEqual([]);

    await visit((session) => session.set('seen', 1), poll);
    expect(codesOf(errors)).toEqual(['SESSION_ENDED']);
    await expect(visit((session) => session.update('n', () => 1), poll)).rejects.toMatchObject({
      status: 409,
    });
    expect([poll.cookies, (await read()).user]).toEqual([old, 'ann']);
  });

  test('gets no cookie either where that id had already expired', async () => {
    const { visit, begin, read, jar } = browserOf();
    jar.set('sid', 'x'.repeat(43));
    const poll = await begin();
    await visit(signIn);
    await poll((session) => session.get('user'));
    expect(await read()).toEqual({ user: 'ann' });
  });

  test('can sign in again at once, and start a session after half a minute', async () => {
    const { visit, read, jar } = browserOf();
    await visit((session) => session.id);
    const [retry, later] = [{ cookies: new Map(jar) }, { cookies: new Map(jar) }];
    await visit(signIn);
    await visit(signIn, retry);
    expect(await read(retry)).toEqual({ user: 'ann' });
    skip(31_000);
    await visit((session) => session.set('a', 1), later);
    expect(await read(later)).toEqual({ a: 1 });
  });

  test('does not renew that cookie', async () => {
    const { visit, begin, read } = browserOf({ sessions: { cookie: { maxAge: 100 } } });
    await visit((session) => session.id);
    skip(50_000);
    const poll = await begin();
    await visit(signIn);
    await poll(() => {});
    expect(await read()).toEqual({ user: 'ann' });
  });
});

describe('regenerate', () => {
  async function setUp() {
    const watch = watchedStore();
    const browser = browserOf({ sessions: { store: watch.store } });
    await browser.visit((session) => session.set('cart', ['a']));
    return { ...browser, watch, old: { cookies: new Map(browser.jar) } };
  }

  test('never lets the old id see what follows it, not even an update', async () => {
    const { visit, read, old } = await setUp();
    await visit(async (session) => {
      session.regenerate();
      await session.update('user', () => 'ann');
      expect(await read(old)).toEqual({ cart: ['a'] });
    });
    expect([await read(old), await read()]).toEqual([false, { cart: ['a'], user: 'ann' }]);
  });

  test('merges what is stored under the old id up to its last moment', async () => {
    const { visit, read, watch, old } = await setUp();
    const add = (book) => visit((session) => session.get('cart').push(book), old);
    watch.before = async (method) => method === 'remove' && add('c');
    await visit(async (session) => {
      signIn(session);
      session.get('cart').push('d');
      await add('b');
    });
    expect(await read()).toEqual({ cart: ['a', 'b', 'c', 'd'], user: 'ann' });
  });

  test('gives the new id where the store is slow to remove the old, and removes that later', async () => {
    const { visit, read, watch, old, errors } = await setUp();
    watch.before = async (method) => method === 'remove' && Promise.reject(new Error('too slow'));
    await visit(signIn);
    watch.before = async () => {};
    expect([await read(), await read(old)]).toEqual([
      { cart: ['a'], user: 'ann' },
      { cart: ['a'] },
    ]);
    expect(errors).toMatchObject([{ cause: { message: 'too slow' } }]);
    await vi.waitFor(async () => expect(await read(old)).toBe(false), 10_000);
  });

  test('loses to a sign-out that overlaps it, whichever is stored first', async () => {
    const { begin, read, jar } = await setUp();
    const copy = { cookies: new Map(jar) };
    const [rotate, signOut] = [await begin(copy), await begin()];
    await rotate((session) => session.regenerate());
    await signOut((session) => session.invalidate());
    expect(await read(copy)).toBe(false);
  });
});

test.each([
  ['a=1; sid=ID; b=2', 'ann'],
  ['a=1;sid=ID', 'ann'],
  ['a=1;  sid = ID ; b=2', 'ann'],
  ['xsid=1; sid=ID', 'ann'],
  ['xsid=ID', undefined],
  ['a=sid=ID', undefined],
  ['sidxID', undefined],
  ['sid=IDx', undefined],
])('the cookie header %j finds the user %s', async (header, expected) => {
  const { visit, read, jar } = browserOf();
  await visit(signIn);
  const cookie = header.replace('ID', jar.get('sid'));
  expect((await read({ cookies: {}, headers: { cookie } })).user).toBe(expected);
});

test('a stale duplicate cookie hides no session, and a sign-out ends every one that was sent', async () => {
  const { visit, read } = browserOf();
  const start = (user) => visit((session) => (session.set('user', user), session.id), withIds());
  const [first, second, dead] = [await start('ann'), await start('bob'), 'x'.repeat(43)];
  expect(await read(withIds('junk', dead, first))).toEqual({ user: 'ann' });
  expect(await read(withIds(first, dead))).toEqual({ user: 'ann' });
  await visit((session) => session.invalidate(), withIds(first, second));
  expect(await read(withIds(first, second))).toBe(false);
});

describe.each([
  ['the memory store', memorySessionStore],
  ['a store of the first release', firstReleaseStore],
])('a handle, in %s,', (_, makeStore) => {
  const handleOf = (session) => session.handle;

  test('opens nothing, lasts through new ids, and ends the session from another process', async () => {
    const store = makeStore();
    const heard = [];
    class Log {
      @Observes(SessionDestroyed) destroyed(event) {
        heard.push([event.reason, event.get('user')]);
      }
    }
    const { visit, read, jar } = browserOf({ sessions: { store } });
    const other = browserOf({ beans: [Log], sessions: { store } });
    await other.read();
    const handle = await visit(handleOf);
    expect([handle === jar.get('sid'), await read(withIds(handle))]).toEqual([false, false]);
    for (let round = 0; round < 3; round++) {
      expect(await visit((session) => (signIn(session), session.handle))).toBe(handle);
      skip(20 * 60_000);
    }
    expect([await other.refs.endSession(handle), await read()]).toEqual([true, false]);
    expect([await other.refs.endSession(handle), heard]).toEqual([false, [['invalidated', 'ann']]]);
  });

  test.each([
    ['before', (session) => [session.handle, signIn(session)][0]],
    ['after', (session) => (signIn(session), session.handle)],
  ])('holds where it is read %s the first sign-in of a new session', async (_when, step) => {
    const { visit, read, refs } = browserOf({ sessions: { store: makeStore() } });
    const handle = await visit(step);
    expect([await visit(handleOf), await refs.endSession(handle)]).toEqual([handle, true]);
    expect(await read()).toBe(false);
  });

  test('does not pass to the session that follows a sign-out', async () => {
    const { visit, read, refs } = browserOf({ sessions: { store: makeStore() } });
    const handle = await visit(handleOf);
    await visit((session) => [session.invalidate(), session.set('user', 'bob')]);
    expect([await refs.endSession(handle), await read()]).toEqual([false, { user: 'bob' }]);
  });
});

test('endSession wins at every point of a regenerate', async () => {
  // The first call is the request's own load.
  for (let point = 2; point <= 8; point++) {
    const watch = watchedStore();
    const { visit, read, refs } = browserOf({ sessions: { store: watch.store } });
    const handle = await visit((session) => session.handle);
    let calls = 0;
    watch.before = async () => ++calls === point && refs.endSession(handle);
    await visit(signIn);
    expect([point, await read()]).toEqual([point, false]);
  }
});

test('a full memory store keeps the handle of a session that is in use', async () => {
  const sessions = { store: memorySessionStore({ maxSessions: 5 }) };
  const { visit, read, refs } = browserOf({ sessions });
  const handle = await visit((session) => session.handle);
  await visit(signIn);
  for (let stranger = 0; stranger < 20; stranger++) {
    await visit((session) => session.id, withIds());
    expect(await read()).toEqual({ user: 'ann' });
  }
  expect([await refs.endSession(handle), await read()]).toEqual([true, false]);
});

test('endSession refuses what is no text, and finds nothing for other text', async () => {
  const { refs } = application();
  await expect(refs.endSession(undefined)).rejects.toMatchObject({ code: 'INVALID_OPTIONS' });
  expect(await refs.endSession('nonsense')).toBe(false);
});

describe('a cookie that browsers accept only with Secure', () => {
  const headerOf = (name, options) =>
    browserOf().visit(() => {
      new HttpResponse().setCookie(name, '1', options);
      return new HttpResponse().getHeader('set-cookie');
    });

  test.each([
    ['a', { sameSite: 'none' }],
    ['a', { partitioned: true }],
    ['__Secure-a', { secure: false }],
    ['__host-a', {}],
  ])('gets it over HTTP too: %s %j', async (name, options) => {
    expect(await headerOf(name, options)).toContain('; Secure');
  });

  test('and one that they never accept stops the start', () => {
    for (const more of [{ path: '/app' }, { domain: 'example.com' }]) {
      const sessions = { cookie: { name: '__Host-sid', ...more } };
      expect(codeOf(() => application({ sessions }))).toBe('INVALID_COOKIE');
    }
  });
});
