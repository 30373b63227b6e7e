import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { inspect, promisify } from 'node:util';
import express5 from 'express';
import expressSession from 'express-session';
import express4 from 'express4';
import OAuth2Strategy from 'passport-oauth2';
import { describe, expect, test, vi } from 'vitest';
import { as, Cart, passportShop } from '../../fixtures/passport-shop.ts';
import { codeOf, listen } from '../../fixtures/servers.ts';
import { codesOf, skip, watchedStore } from '../../fixtures/sessions.ts';
import { HttpSession } from '../../index.ts';
import { requestSession } from '../express.ts';

const theirs = () => expressSession({ secret: 's', resave: false, saveUninitialized: false });

describe.each([
  ['Express 5', express5],
  ['Express 4', express4],
])('%s', (_, express) => {
  async function setUp(sessions = {}, middleware = requestSession()) {
    const watch = watchedStore();
    const mount = (ours) => [ours, middleware];
    const shop = await passportShop(express, mount, { store: watch.store, ...sessions });
    const steps = [];
    shop.app.get('/step/:n', (request, response, next) => {
      void new Promise((resolve) => resolve(steps[request.params.n](request, response)))
        .then((value) => response.headersSent || response.json(value ?? null))
        .catch(next);
    });
    const run = (step, visitor = shop.visitor) => visitor.visit(`/step/${steps.push(step) - 1}`);
    return { ...shop, watch, run, ask: async (...args) => (await run(...args)).body };
  }
  const call = (request, method) => promisify((done) => void request.session[method](done))();
  const dataOf = ({ session: { cookie: _cookie, ...data } }) => data;

  test('a script gives the same answers as it does on express-session', async () => {
    class Money {
      pence = 5;
      toJSON() {
        return `${this.pence}p`;
      }
    }
    let id;
    const script = [
      ({ session }) => [session.a, 'a' in session, Object.keys(session), session.cookie.maxAge],
      (request) => {
        id = request.sessionID;
        Object.assign(request.session, { a: 1, list: [], price: { net: new Money() }, no: null });
        request.session.list.push('x');
        return request.session.id === id;
      },
      (request) => [dataOf(request), request.sessionID === id, Object.hasOwn(request.session, 'a')],
      ({ session }) => [delete session.a, session.list.push('y'), session.hasOwnProperty('list')],
      async (request) => {
        request.session.saved = 1;
        await call(request, 'save');
        request.session.unsaved = request.session.list.push('z');
        await call(request, 'reload');
        request.session.touch();
        return dataOf(request);
      },
      (request) => Object.keys(JSON.parse(JSON.stringify(request.session))).sort(),
      async (request) => {
        const before = request.session;
        await call(request, 'regenerate');
        request.session.fresh = before.list;
        return [dataOf(request), before.id === id, request.sessionID === id];
      },
      dataOf,
      async (request) => [await call(request, 'destroy'), request.session === undefined],
      (request) => call(request, 'reload').catch(() => dataOf(request)),
    ];
    const answers = [];
    for (const middleware of [requestSession(), theirs()]) {
      const { run, errors } = await setUp({}, middleware);
      const replies = [];
      for (const step of script) replies.push(await run(step));
      answers.push(replies.map(({ status, body }) => [status, body]));
      expect([errors, replies.filter(({ status }) => status !== 200)]).toEqual([[], []]);
    }
    expect(answers[0]).toEqual(answers[1]);
  });

  test('reading creates no session, and what is written is an attribute of HttpSession', async () => {
    const { run, ask, watch } = await setUp();
    const reading = await run(({ session, sessionID }) => {
      delete session.a;
      session.cookie.maxAge = 1000;
      return [session.a, session.id === sessionID, inspect(session)];
    });
    expect([reading.body, reading.cookies, watch.calls]).toEqual([[null, true, '{}'], [], []]);
    await run(({ session }) => void (session.since = new Date(5)));
    expect(await ask(() => new HttpSession().get('since').getTime())).toBe(5);
  });

  test('30 overlapping requests lose no write', async () => {
    const { run, ask, watch, errors } = await setUp();
    await run(({ session }) => (session.cart = { books: [] }));
    watch.before = () => setTimeout(2);
    const add = (n) => run(({ session }) => session.cart.books.push((session[`seen${n}`] = n)));
    await Promise.all(Array.from({ length: 30 }, (_none, n) => add(n)));
    const { cart, ...seen } = await ask(dataOf);
    expect([new Set(cart.books).size, Object.keys(seen).length, errors]).toEqual([30, 30, []]);
  });

  test('Passport signs in and out, with a new id and empty beans each time', async () => {
    const { visitor, errors } = await setUp();
    await visitor.get('/cart?add=anonymous');
    const before = visitor.copy();
    await visitor.post('/login', as('ann'));
    expect([await visitor.get('/me'), await visitor.get('/cart?add=a')]).toEqual(['ann', ['a']]);
    expect(await before.visit('/cart')).toMatchObject({ body: [], cookies: [] });
    const signedIn = visitor.copy();
    await visitor.post('/logout');
    expect([await visitor.get('/me'), await signedIn.get('/me')]).toEqual([
      'anonymous',
      'anonymous',
    ]);
    await visitor.post('/login', as('bob'));
    expect([await visitor.get('/me'), await visitor.get('/cart'), errors]).toEqual(['bob', [], []]);
  });

  test("Passport's keepSessionInfo keeps the properties and the cookie's life, and no beans", async () => {
    const { visitor, run, ask } = await setUp();
    await visitor.get('/cart?add=a');
    await run(({ session }) => [(session.returnTo = '/x'), (session.cookie.maxAge = 60_000)]);
    const { cookies } = await visitor.post('/login-keeping', as('ann'));
    expect([cookies, await ask(dataOf), await visitor.get('/cart')]).toEqual([
      [expect.stringContaining('Max-Age=60;')],
      { returnTo: '/x', passport: { user: 'ann' } },
      [],
    ]);
  });

  test('a bean can be carried over a sign-in by hand', async () => {
    const { visitor, run, container } = await setUp();
    await visitor.get('/cart?add=a');
    await run(async (request) => {
      const { books } = container.get(Cart);
      await promisify(request.login).call(request, { id: 'ann' });
      container.get(Cart).books = books;
    });
    expect([await visitor.get('/me'), await visitor.get('/cart')]).toEqual(['ann', ['a']]);
  });

  test('an OAuth round trip checks its state, and signs in', async () => {
    const provider = express5()
      .get('/authorize', ({ query }, response) =>
        response.redirect(
          `${query.redirect_uri as string}?code=c0de&state=${query.state as string}`,
        ),
      )
      .post('/token', express5.urlencoded(), ({ body }, response) =>
        response.json({ access_token: body.code === 'c0de' && body.code_verifier && 'ann' }),
      );
    const origin = `http://127.0.0.1:${(await listen(createServer(provider))).port}`;
    const { app, passport, visitor, port } = await setUp();
    const options = {
      authorizationURL: `${origin}/authorize`,
      tokenURL: `${origin}/token`,
      callbackURL: `http://127.0.0.1:${port}/oauth`,
      clientID: 'shop',
      clientSecret: 'secret',
      state: true,
      pkce: true,
    };
    passport.use(new OAuth2Strategy(options, (id, _r, _p, done) => done(null, { id })));
    app.get('/oauth', passport.authenticate('oauth2', { successRedirect: '/me' }));

    const { location: back } = await visitor.visit((await visitor.visit('/oauth')).location);
    const stranger = visitor.copy();
    stranger.jar.clear();
    expect((await stranger.visit(back)).status).toBe(403);
    expect(await visitor.get((await visitor.visit(back)).location)).toBe('ann');
    expect((await visitor.visit(back)).status).toBe(403);
  });

  test('connect-flash shows a message once, and csrf-sync guards a route', async () => {
    const { visitor } = await setUp();
    const { location } = await visitor.post('/login', { username: 'ann', password: 'wrong' });
    expect([await visitor.get(location), await visitor.get(location)]).toEqual([
      ['Wrong password'],
      [],
    ]);
    const token = await visitor.get('/token');
    const post = async (value) =>
      (await visitor.post('/guarded', {}, { 'x-csrf-token': value })).status;
    expect([await post(token), await post('other')]).toEqual([200, 403]);
  });

  test('cookie.maxAge is "remember me", and null takes it back', async () => {
    const { run, ask, visitor } = await setUp();
    const DAY = 24 * 3_600_000;
    const set = (life) => run(({ session }) => void Object.assign(session.cookie, life));
    await visitor.post('/login', as('ann'));
    expect((await set({ maxAge: 30 * DAY })).cookies[0]).toContain('Max-Age=2592000;');
    expect((await set({ expires: new Date(Date.now() + 30 * DAY) })).cookies).toEqual([]);
    skip(2 * DAY);
    expect(await ask(({ user, session }) => [user.id, session.cookie.maxAge])).toEqual([
      'ann',
      30 * DAY,
    ]);
    expect((await set({ expires: false })).cookies).toEqual([
      expect.not.stringContaining('Max-Age'),
    ]);
    skip(DAY / 24);
    expect(await visitor.get('/me')).toBe('anonymous');
  });

  test('touch renews a session in a passive request', async () => {
    const { run, visitor } = await setUp({ passive: ['/step'] });
    await visitor.post('/login', as('ann'));
    skip(20 * 60_000);
    await run(({ session }) => session.touch());
    skip(20 * 60_000);
    expect(await visitor.get('/me')).toBe('ann');
  });

  test('a save that fails reaches its callback, and the answer is 503 even if that ignores it', async () => {
    const { run, watch } = await setUp();
    watch.before = () => Promise.reject(new Error('down'));
    let failure;
    const { status, cookies } = await run(async (request) => {
      request.session.a = 1;
      failure = await call(request, 'save').catch((error) => error.code);
    });
    expect([failure, status, cookies]).toEqual(['SESSION_STORE_UNAVAILABLE', 503, []]);
  });

  test('a write that cannot be stored throws, or is reported', async () => {
    const { run, ask, errors } = await setUp();
    const codes = [];
    await run(async (request, response) => {
      const before = request.session;
      await call(request, 'regenerate');
      const { session } = request;
      session.list = [];
      const writes = [() => (before.a = 1), () => (session.id = 'x'), () => (session.a = () => {})];
      codes.push(
        ...writes.map(codeOf),
        codeOf(() => (session.cookie.path = '/other')),
      );
      response.end();
      codes.push(
        codeOf(() => (session.a = 1)),
        codeOf(() => delete session.list),
      );
      session.list = session.list || [];
      session.list.push('late');
    });
    expect(codes).toEqual([
      'SESSION_ENDED',
      'SESSION_VALUE_UNSTORABLE',
      'SESSION_VALUE_UNSTORABLE',
      'INVALID_OPTIONS',
      'RESPONSE_SENT',
      'RESPONSE_SENT',
    ]);
    await vi.waitFor(() => expect(codesOf(errors)).toEqual(['RESPONSE_SENT']), 10_000);
    expect(await ask(dataOf)).toEqual({ list: [] });
  });

  test.each([
    ['null', (request) => (request.session = null)],
    ['destroy with no callback', (request) => void request.session.destroy()],
    [
      'destroy after the answer',
      (request, response) => void (response.end(), request.session.destroy()),
    ],
  ])('%s signs out', async (_how, step) => {
    const { run, visitor } = await setUp();
    await visitor.post('/login', as('ann'));
    const copy = visitor.copy();
    await run(step);
    await vi.waitFor(async () => expect(await copy.get('/me')).toBe('anonymous'), 10_000);
  });

  test.each(['before', 'after'])(
    "with express-session mounted %s us, nobody gets the last user's beans",
    async (order) => {
      const mount = (ours) => (order === 'before' ? [theirs(), ours] : [ours, theirs()]);
      const { visitor } = await passportShop(express, mount);
      await visitor.get('/cart?add=anonymous');
      await visitor.post('/login', as('ann'));
      expect(await visitor.get('/cart?add=a')).toEqual(['anonymous', 'a']);
      await visitor.post('/logout');
      await visitor.post('/login', as('bob'));
      expect(await visitor.get('/cart?add=b')).toEqual(['b']);
      await visitor.post('/logout');
      expect(await visitor.get('/cart')).toEqual([]);
    },
  );

  test.each([
    ['CONTEXT_NOT_ACTIVE', (ours) => [requestSession(), ours]],
    ['ALREADY_BOUND', (ours) => [ours, theirs(), requestSession()]],
  ])('mounting it wrongly gives %s', async (code, mount) => {
    const { app, visitor } = await passportShop(express, mount);
    app.use((error, _request, response, _next) => response.json(error.code));
    expect(await visitor.get('/me')).toBe(code);
  });
});

test("express-session's options are refused, with the place for them", () => {
  expect(() => requestSession({ secret: 's' })).toThrow(/bindServletRefs/);
});
