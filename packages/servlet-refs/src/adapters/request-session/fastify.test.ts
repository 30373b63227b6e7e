import { setTimeout } from 'node:timers/promises';
import fastifyCookie from '@fastify/cookie';
import csrfProtection from '@fastify/csrf-protection';
import { Authenticator } from '@fastify/passport';
import fastifySession from '@fastify/session';
import Fastify from 'fastify';
import { Strategy as LocalStrategy } from 'passport-local';
import { expect, test } from 'vitest';
import { browser } from '../../fixtures/browser.ts';
import { as, Cart } from '../../fixtures/passport-shop.ts';
import { application, listen } from '../../fixtures/servers.ts';
import { watchedStore } from '../../fixtures/sessions.ts';
import { Principal } from '../../index.ts';
import { requestSession, servletRefs } from '../fastify.ts';

async function shop({ sessions = {}, passport: options, csrf = '@fastify/session', theirs } = {}) {
  const { container, errors } = application({ beans: [Cart], sessions });
  const passport = new Authenticator(options).use(
    new LocalStrategy((id, password, done) =>
      password === 'right' ? done(null, { id }) : done(null, false, 'Wrong password'),
    ),
  );
  passport.registerUserSerializer(async ({ id }) => id);
  passport.registerUserDeserializer(async (id) => ({ id }));

  const app = Fastify().register(servletRefs(container));
  if (theirs) app.register(fastifyCookie).register(fastifySession, theirs);
  else app.register(requestSession());
  app.register(passport.initialize()).register(passport.secureSession());
  await app.register(csrfProtection, { sessionPlugin: csrf });

  const login = (more) => ({ preValidation: passport.authenticate('local', more) });
  app.post('/login', login({ failureRedirect: '/flash', failureFlash: true }), () => 'ok');
  app.post('/login-keeping', login({ keepSessionInfo: true }), () => 'ok');
  app.post('/logout', async (request) => (await request.logout(), 'ok'));
  app.post('/destroy', async (request) => (await request.session.destroy(), 'ok'));
  app.post('/remember', (request) => (request.session.options({ maxAge: 60_000 }), 'ok'));
  app.get('/me', () => container.get(Principal).name);
  app.get('/flash', (_request, reply) => reply.flash('error'));
  app.get('/token', (_request, reply) => reply.generateCsrf());
  app.post('/guarded', { onRequest: app.csrfProtection.bind(app) }, () => 'ok');
  app.get('/cart', ({ query }) => {
    if (query.add) container.get(Cart).books.push(query.add);
    return container.get(Cart).books;
  });
  app.get('/notes', ({ query, session }) => {
    if (query.add) session.set('notes', [...(session.get('notes') ?? []), query.add]);
    return session.notes ?? [];
  });
  await app.ready();
  const { port } = await listen(app.server);
  return { port, errors, visitor: browser(port) };
}

test('@fastify/passport signs in and out, with a new id and empty beans each time', async () => {
  const { visitor, errors } = await shop();
  expect(await visitor.visit('/me')).toMatchObject({ body: 'anonymous', cookies: [] });
  await visitor.get('/cart?add=anonymous');
  const before = visitor.copy();
  await visitor.post('/login', as('ann'));
  expect([await visitor.get('/me'), await visitor.get('/cart?add=a')]).toEqual(['ann', ['a']]);
  expect(await before.visit('/cart')).toMatchObject({ body: [], cookies: [] });
  const signedIn = visitor.copy();
  await visitor.post('/logout');
  expect([await visitor.get('/me'), await signedIn.get('/me')]).toEqual(['anonymous', 'anonymous']);
  await visitor.post('/login', as('bob'));
  expect([await visitor.get('/me'), await visitor.get('/cart')]).toEqual(['bob', []]);
  expect((await visitor.post('/remember')).cookies).toEqual([
    expect.stringContaining('Max-Age=60;'),
  ]);
  const { cookies } = await visitor.post('/destroy');
  expect([cookies, errors]).toEqual([[expect.stringContaining('Max-Age=0')], []]);
});

test.each([
  ['/login', {}, []],
  ['/login-keeping', {}, ['a']],
  ['/login', { clearSessionOnLogin: false }, ['a']],
  ['/login', { clearSessionIgnoreFields: ['notes'] }, ['a']],
])('%s with %j leaves the notes %j', async (path, passport, expected) => {
  const { visitor } = await shop({ passport });
  await visitor.get('/notes?add=a');
  await visitor.post(path, as('ann'));
  expect([await visitor.get('/me'), await visitor.get('/notes')]).toEqual(['ann', expected]);
});

test('a failed sign-in flashes its message once', async () => {
  const { visitor } = await shop();
  const { location } = await visitor.post('/login', { username: 'ann', password: 'wrong' });
  expect([await visitor.get(location), await visitor.get(location)]).toEqual([
    ['Wrong password'],
    [],
  ]);
});

test.each(['@fastify/session', '@fastify/secure-session'])(
  '@fastify/csrf-protection guards a route, as for %s',
  async (csrf) => {
    const { visitor } = await shop({ csrf });
    const token = await visitor.get('/token');
    const post = async (value) =>
      (await visitor.post('/guarded', {}, { 'csrf-token': value })).status;
    expect([await post(token), await post('other')]).toEqual([200, 403]);
  },
);

test('30 overlapping requests lose no write', async () => {
  const watch = watchedStore();
  const { visitor } = await shop({ sessions: { store: watch.store } });
  await visitor.get('/notes?add=first');
  watch.before = () => setTimeout(2);
  await Promise.all(Array.from({ length: 30 }, (_, n) => visitor.get(`/notes?add=${n}`)));
  expect(new Set(await visitor.get('/notes')).size).toBe(31);
});

test("a session of @fastify/session is adopted, and beside it nobody gets the last user's beans", async () => {
  const former = { store: new fastifySession.MemoryStore(), secret: 's'.repeat(32) };
  const { visitor } = await shop({ theirs: { ...former, cookie: { secure: false } } });
  await visitor.post('/login', as('ann'));
  await visitor.get('/cart?add=a');
  await visitor.post('/logout');
  await visitor.post('/login', as('bob'));
  expect(await visitor.get('/cart')).toEqual([]);
  const { port } = await shop({ sessions: { adopt: { ...former, name: 'sessionId' } } });
  expect(await visitor.copy(port).get('/me')).toBe('bob');
});

test('it is refused beside another session plugin, and with options', async () => {
  const register = (app, options) => app.register(requestSession(), options).ready();
  await expect(register(Fastify().decorateRequest('session', null))).rejects.toMatchObject({
    code: 'ALREADY_BOUND',
  });
  await expect(register(Fastify(), { secret: 's' })).rejects.toMatchObject({
    code: 'INVALID_OPTIONS',
  });
});
