import { once } from 'node:events';
import { get } from 'node:http';
import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import * as fc from 'fast-check';
import { inject, injectable } from 'inversify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runInRequest } from '../adapters/testing.ts';
import { adapters, application, codeOf, start } from '../fixtures/servers.ts';
import { watchedStore } from '../fixtures/sessions.ts';
import {
  HttpRequest,
  HttpResponse,
  HttpSession,
  HttpSessionStatus,
  memorySessionStore,
  Observes,
  SessionCreated,
  SessionDestroyed,
} from '../index.ts';

describe.each(adapters)('%s', (adapter) => {
  async function setUp(sessions = {}, options = {}) {
    const watch = watchedStore();
    const steps = [];
    const server = await start(
      adapter,
      { ...options, sessions: { store: watch.store, ...sessions } },
      (c) => steps[Number(c.get(HttpRequest).getParameter('step'))](new HttpSession(), c),
    );
    /** Runs a step in a real request. */
    const run = (cookie, step, headers = {}, path = '/') =>
      server.send(`${path}?step=${steps.push(step) - 1}`, {
        headers: cookie ? { cookie, ...headers } : headers,
      });
    const signIn = async () =>
      (await run(undefined, (session) => session.set('user', 'ann'))).cookie;
    const read = async (cookie) =>
      (
        await run(
          cookie,
          (session, c) =>
            c.get(HttpSessionStatus).isActive() &&
            Object.fromEntries(session.names().map((name) => [name, session.get(name)])),
        )
      ).body;
    /** Starts a request that has loaded the session, and lets it go on later. */
    async function slow(cookie, step) {
      const [started, go] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
      const reply = run(cookie, async (session) => {
        started.resolve();
        await go.promise;
        return step(session);
      });
      await started.promise;
      return () => {
        go.resolve();
        return reply;
      };
    }
    return { ...server, watch, steps, run, signIn, read, slow };
  }

  test('overlapping requests lose nothing, and only what changed is written', async () => {
    const { run, signIn, read, slow, watch } = await setUp();
    const cookie = await signIn();
    await run(cookie, (session) => [
      session.set('list', [1]),
      session.set('untouched', { a: 1 }),
      session.set('old', 1),
    ]);
    const finish = await slow(cookie, (session) => [
      session.set('a', 1),
      session.get('list').push(2),
      session.get('untouched'),
    ]);
    await run(cookie, (session) => [session.set('b', 2), session.delete('old')]);
    await finish();
    expect(watch.calls.at(-1)[2].map(({ name }) => name)).toEqual([
      'attribute:a',
      'attribute:list',
      '~v',
    ]);
    expect(await read(cookie)).toEqual({
      user: 'ann',
      list: [1, 2],
      untouched: { a: 1 },
      a: 1,
      b: 2,
    });
  });

  test('200 overlapping increments give 200', async () => {
    const { run, signIn, read, watch } = await setUp();
    const cookie = await signIn();
    watch.before = () => setTimeout(1);
    const increment = (session) => session.update('n', (n = 0) => n + 1);
    const replies = await Promise.all(Array.from({ length: 200 }, () => run(cookie, increment)));
    expect([(await read(cookie)).n, new Set(replies.map(({ body }) => body)).size]).toEqual([
      200, 200,
    ]);
  });

  test.each([
    ['writes', (session) => session.set('late', 1), 200, ['SESSION_ENDED']],
    ['updates', (session) => session.update('late', () => 1), 409, []],
    ['regenerates', (session) => session.regenerate(), 200, []],
  ])(
    'a slow request that %s after a sign-out brings nothing back',
    async (_, step, status, codes) => {
      const { run, signIn, read, slow, errors } = await setUp();
      const cookie = await signIn();
      const finish = await slow(cookie, step);
      const signOut = await run(cookie, (session) => [session.invalidate(), session.get('user')]);
      expect([signOut.body, signOut.headers['set-cookie']]).toEqual([
        [null, null],
        [expect.stringMatching(/^sid=; Max-Age=0/)],
      ]);
      expect(await finish()).toMatchObject({ status, cookie: undefined });
      expect(errors.map(({ code }) => code)).toEqual(codes);
      expect(await read(cookie)).toBe(false);
    },
  );

  test('regenerate keeps the data, overlapping writes included, and kills the old id', async () => {
    const { run, signIn, read, slow } = await setUp();
    const old = await signIn();
    const rotate = await slow(old, (session) => [
      session.regenerate(),
      session.set('role', 'admin'),
    ]);
    const straggler = await slow(old, (session) => session.set('late', 1));
    await run(old, (session) => session.set('meanwhile', 1));
    const { cookie } = await rotate();
    await straggler();
    expect([await read(old), await read(cookie)]).toEqual([
      false,
      { user: 'ann', role: 'admin', meanwhile: 1 },
    ]);
  });

  test('a redirect is not released until the store has saved', async () => {
    const { run, watch } = await setUp();
    const order = [];
    watch.before = async () => order.push(await setTimeout(100, 'saved'));
    const reply = await run(undefined, (session, c) => [
      session.set('user', 'ann'),
      c.get(HttpResponse).redirect('/home'),
    ]);
    expect([...order, reply.status, reply.headers.location]).toEqual(['saved', 302, '/home']);
  });

  test.each([
    ['create', (session) => session.regenerate()],
    ['write', (session) => session.set('user', 'bob')],
    ['remove', (session) => session.invalidate()],
  ])('where %s fails the answer is 503, and the session is as it was', async (failing, step) => {
    const { run, signIn, read, watch, errors } = await setUp();
    const cookie = await signIn();
    watch.before = async (method) => method === failing && Promise.reject(new Error('disk full'));
    const reply = await run(cookie, (session, c) => [
      step(session),
      c.get(HttpResponse).setCookie('a', '1'),
      c.get(HttpResponse).setHeader('access-control-allow-origin', '*'),
      c.get(HttpResponse).redirect('/done'),
    ]);
    expect([reply.status, reply.body.code, reply.headers.location, reply.cookie]).toEqual([
      503,
      'SESSION_STORE_UNAVAILABLE',
      undefined,
      undefined,
    ]);
    expect(reply.headers).toMatchObject({
      'access-control-allow-origin': '*',
      'cache-control': 'no-store',
    });
    expect(errors).toMatchObject([{ cause: { message: expect.stringContaining('disk full') } }]);
    expect(await read(cookie)).toEqual({ user: 'ann' });
  });

  test('a streamed response saves before its headers and again before its end', async () => {
    const { run, read, watch } = await setUp();
    watch.before = () => setTimeout(20);
    const reply = await run(undefined, (session) => {
      session.set('first', 1);
      return (async function* () {
        yield 'a'.repeat(200_000);
        await setTimeout(100);
        session.set('last', 2);
        yield codeOf(() => session.regenerate());
      })();
    });
    expect([reply.text.slice(199_999), await read(reply.cookie)]).toEqual([
      'aRESPONSE_SENT',
      { first: 1, last: 2 },
    ]);
  });

  test.each([
    ['a change', (session) => session.set('seen', 1), { user: 'ann', seen: 1 }],
    ['a sign-out', (session) => session.invalidate(), false],
  ])('%s in a stream is kept when the client cuts that short', async (_, step, expected) => {
    const { port, steps, signIn, read } = await setUp();
    const cookie = await signIn();
    const begun = Promise.withResolvers<void>();
    const path = `/?step=${steps.length}`;
    steps.push(async function* (session) {
      yield session.get('user');
      await begun.promise;
      step(session);
      yield '!';
      await new Promise(() => {});
    });
    const [response] = await once(
      get({ host: '127.0.0.1', port, path, headers: { cookie } }),
      'response',
    );
    begun.resolve();
    for await (const chunk of response) if (chunk.includes('!')) break;
    await vi.waitFor(async () => expect(await read(cookie)).toEqual(expected), 10_000);
  });

  test('a sign-out in the middle of a stream holds, and the stream ends well', async () => {
    const { run, signIn, read } = await setUp();
    const cookie = await signIn();
    const reply = await run(cookie, async function* (session) {
      yield session.get('user');
      await setTimeout(50);
      session.invalidate();
      yield '!';
    });
    expect([reply.text, await read(cookie)]).toEqual(['ann!', false]);
  });

  test("an active user's cookie is renewed now and then, whether or not the session is used", async () => {
    const { run, signIn } = await setUp({ cookie: { maxAge: 1000 } });
    const cookie = await signIn();
    const after = async (seconds) => {
      vi.setSystemTime(Date.now() + seconds * 1000);
      return (await run(cookie, () => 'public')).headers['set-cookie'];
    };
    onTestFinished(() => void vi.useRealTimers());
    expect([await after(50), await after(60), await after(1)]).toEqual([
      undefined,
      [`${cookie}; Max-Age=1000; Path=/; HttpOnly; SameSite=Lax`],
      undefined,
    ]);
  });

  test('creating a session after the headers have gone is a clear error', async () => {
    const { run } = await setUp();
    const reply = await run(undefined, async function* (session) {
      yield ' ';
      await setTimeout(50);
      yield codeOf(() => session.set('a', 1));
    });
    expect([reply.text, reply.cookie]).toEqual([' RESPONSE_SENT', undefined]);
  });

  test('no use means no store and no cookie; injection creates it, except into a singleton', async () => {
    class Page {
      @inject(HttpSession) session;
    }
    @injectable('Singleton')
    class Service {
      @inject(Page) page;
    }
    const { run, watch } = await setUp({}, { beans: [Page, Service] });
    const idle = await run('other=1', (_, c) => [
      c.get(Service) && 0,
      c.get(HttpSessionStatus).isActive(),
    ]);
    expect([idle.body, idle.cookie, watch.calls]).toEqual([[0, false], undefined, []]);
    for (const step of [
      (c) => c.get(Page),
      (c) => c.get(Service).page.session.get('a'),
      (c) => c.get(HttpSessionStatus).get(),
    ]) {
      const { cookie } = await run(undefined, (_, c) => step(c));
      const again = await run(cookie, (session) => session.isNew);
      expect([again.body, again.cookie]).toEqual([false, undefined]);
    }
  });

  test('ids are long, issued by us and stored hashed, and their cookie is guarded', async () => {
    const { run, watch } = await setUp({}, { trustProxy: true });
    const chosen = `sid=${'a'.repeat(43)}`;
    const reply = await run(chosen, (session, c) => [
      session.id,
      c.get(HttpResponse).setHeader('cache-control', 'public'),
    ]);
    expect(reply.cookie).not.toBe(chosen);
    expect(Buffer.from(reply.body[0], 'base64url')).toHaveLength(32);
    expect(reply.headers).toMatchObject({
      'set-cookie': [`sid=${reply.body[0]}; Path=/; HttpOnly; SameSite=Lax`],
      'cache-control': 'no-store',
    });
    expect(JSON.stringify(watch.calls)).not.toContain(reply.body[0]);
    const proxied = await run(undefined, (session) => session.id, { 'x-forwarded-proto': 'https' });
    expect(proxied.headers['set-cookie'][0]).toContain('; Secure');
  });

  test('an excluded path touches no store', async () => {
    const { run, signIn, watch } = await setUp({ exclude: ['/static', /\.png$/] });
    const cookie = await signIn();
    const use = (session) => codeOf(() => session.id);
    watch.calls.length = 0;
    for (const path of ['/static', '/static/a', '/a.png'])
      expect((await run(cookie, use, {}, path)).body).toBe('SESSION_EXCLUDED');
    expect(watch.calls).toEqual([]);
    expect((await run(cookie, use, {}, '/statically')).body).toBe('no error');
  });

  test('a value that cannot be stored, or too much, is refused and leaves the session whole', async () => {
    const { run, signIn, read, errors } = await setUp({ maxBytes: 200 });
    const cookie = await signIn();
    const refused = await run(cookie, (session) =>
      [() => session.set('user', () => {}), () => session.set('user', 'x'.repeat(200))].map(codeOf),
    );
    expect(refused.body).toEqual(['SESSION_VALUE_UNSTORABLE', 'SESSION_TOO_LARGE']);
    await run(cookie, (session) => session.set('list', []));
    for (const item of [Symbol(), 'x'.repeat(200)]) {
      expect(
        (await run(cookie, (session) => [session.delete('user'), session.get('list').push(item)]))
          .status,
      ).toBe(500);
    }
    expect(errors.map(({ code }) => code)).toEqual(refused.body);
    expect(await read(cookie)).toEqual({ user: 'ann', list: [] });
  });
});

describe('within one process', () => {
  function setUp(sessions?) {
    const heard = [];
    class Log {
      @Observes(SessionCreated) created({ session }) {
        session.set('number', heard.push('created'));
      }
      @Observes(SessionDestroyed) destroyed(event) {
        heard.push(`${event.reason} ${event.get('number')} ${codeOf(() => new HttpRequest().url)}`);
      }
    }
    const { container } = application({ beans: [Log], sessions });
    return {
      heard,
      visit: (cookies, step) =>
        runInRequest(container, { cookies }, () => step(container.get(HttpSession))),
    };
  }

  test('observers hear of a start and of each kind of end, but not of a new id', async () => {
    const { heard, visit } = setUp({
      store: memorySessionStore({ maxSessions: 1 }),
      idleTimeout: 1000,
    });
    const jar = new Map();
    await visit(jar, () => {});
    await visit(jar, (session) => session.invalidate());
    await visit(jar, (session) => session.regenerate());
    await visit(new Map(), () => {});
    await vi.waitFor(() => expect(heard).toHaveLength(6), 10_000);
    expect(heard).toEqual([
      'created',
      'invalidated 1 no error',
      'created',
      'created',
      'evicted 3 CONTEXT_NOT_ACTIVE',
      'expired 4 CONTEXT_NOT_ACTIVE',
    ]);
  });

  test('any value comes back as it was, with shared objects still shared', async () => {
    const { visit } = setUp();
    const roundTrip = async (value) => {
      const jar = new Map();
      await visit(jar, (session) => session.set('value', value));
      return visit(jar, (session) => session.get('value'));
    };
    const values = fc.anything({
      key: fc.constantFrom('a', 'b', 'toJSON', 'constructor'),
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withUnicodeString: true,
    });
    await fc.assert(
      fc.asyncProperty(values, async (value) =>
        assert.deepStrictEqual(await roundTrip(value), value),
      ),
      { seed: 1, numRuns: 300 },
    );
    const shared = { a: 1 };
    const [first, second] = await roundTrip([shared, shared]);
    expect(first).toBe(second);
    await expect(roundTrip({ [Symbol()]: 1 })).rejects.toMatchObject({
      code: 'SESSION_VALUE_UNSTORABLE',
    });
  });

  test('a value set after invalidate starts another session', async () => {
    const { visit } = setUp();
    const jar = new Map();
    await visit(jar, (session) => session.set('user', 'ann'));
    const old = new Map(jar);
    await visit(jar, (session) => [session.invalidate(), session.set('flash', 'bye')]);
    expect(await visit(jar, (session) => [session.get('user'), session.get('flash')])).toEqual([
      undefined,
      'bye',
    ]);
    expect(await visit(old, (session) => session.isNew)).toBe(true);
  });

  test('injecting it after invalidate starts none', async () => {
    const { container } = application();
    const cookies = new Map();
    await runInRequest(container, { cookies }, () => container.get(HttpSession));
    await runInRequest(container, { cookies }, () => {
      container.get(HttpSession).invalidate();
      container.get(HttpSession).get('user');
    });
    expect(cookies.size).toBe(0);
  });

  test("update builds on this request's own changes", async () => {
    const { visit } = setUp();
    const jar = new Map();
    const add = (session) => session.update('n', async (n = 0) => n + (await setTimeout(1, 1)));
    await visit(jar, (session) => Promise.all([add(session), add(session)]));
    await visit(jar, (session) => Promise.all([add(session), add(session)]));
    await visit(jar, (session) => session.set('n', session.get('n') * 10) ?? add(session));
    expect(await visit(jar, (session) => session.get('n'))).toBe(41);
  });

  test('idle and absolute timeouts default to 30 minutes and 24 hours', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    try {
      const { visit } = setUp();
      const jar = new Map();
      const isNewAfter = (minutes) => {
        vi.setSystemTime(Date.now() + minutes * 60_000);
        return visit(jar, (session) => session.isNew);
      };
      expect([await isNewAfter(0), await isNewAfter(29), await isNewAfter(31)]).toEqual([
        true,
        false,
        true,
      ]);
      let visits = 1;
      while (visits < 100 && !(await isNewAfter(20))) visits++;
      expect(visits).toBe(72);
    } finally {
      vi.useRealTimers();
    }
  });
});
