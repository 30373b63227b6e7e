import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import express from 'express';
import expressSession from 'express-session';
import { describe, expect, test } from 'vitest';
import { as, passportShop } from '../../fixtures/passport-shop.ts';
import { browserOf, skip, watchedStore } from '../../fixtures/sessions.ts';
import { HttpSession, Principal } from '../../index.ts';
import { requestSession } from '../express.ts';

/** Ann is signed in to the application as it was. `upgrade` starts it as it is now, on the same stores. */
async function setUp(cookie = {}) {
  const [former, watch] = [new expressSession.MemoryStore(), watchedStore()];
  const options = { store: former, secret: 'old', name: 'shop', cookie };
  const theirs = expressSession({ ...options, resave: false, saveUninitialized: false });
  const before = await passportShop(express, (ours) => [theirs, ours], { store: watch.store });
  await before.visitor.post('/login', as('ann'));
  const sessions = { store: watch.store, adopt: { ...options, secret: ['new', 'old'] } };
  async function upgrade() {
    const shop = await passportShop(express, (ours) => [ours, requestSession()], sessions);
    return { ...shop, visitor: before.visitor.copy(shop.port) };
  }
  return { former, watch, sessions, before: before.visitor, upgrade };
}

test('a visitor stays signed in, with the same CSRF token and cookie life, on old servers too', async () => {
  const { before, upgrade } = await setUp({ maxAge: 7 * 24 * 3_600_000 });
  const token = await before.get('/token');
  const { visitor, errors } = await upgrade();
  expect(await visitor.visit('/me')).toMatchObject({
    body: 'ann',
    cookies: [expect.stringMatching(/^sid=[\w-]{43}; Max-Age=604800;/)],
  });
  expect((await visitor.post('/guarded', {}, { 'x-csrf-token': token })).status).toBe(200);
  expect(await before.get('/me')).toBe('ann');
  visitor.jar.delete('shop');
  skip(3 * 24 * 3_600_000);
  expect([await visitor.get('/me'), errors]).toEqual(['ann', []]);
});

test('it costs nothing after the first sight', async () => {
  const { upgrade, watch } = await setUp();
  const { visitor } = await upgrade();
  await visitor.get('/me');
  watch.calls.length = 0;
  expect([await visitor.get('/me'), watch.calls.length]).toEqual(['ann', 1]);
});

test('the beans from beside express-session come along, and their old id gains no sign-in', async () => {
  const { before, upgrade } = await setUp();
  await before.get('/cart?add=a');
  const handle = await before.get('/handle');
  const { visitor } = await upgrade();
  const planted = visitor.copy();
  planted.jar.delete('shop');
  expect([await visitor.get('/me'), await visitor.get('/cart')]).toEqual(['ann', ['a']]);
  expect([await planted.get('/me'), await visitor.get('/handle')]).toEqual(['anonymous', handle]);
});

test("a page's first requests share one session", async () => {
  const { upgrade, watch } = await setUp();
  const visitors = [(await upgrade()).visitor, (await upgrade()).visitor];
  watch.before = () => setTimeout(2);
  const copies = Array.from({ length: 10 }, (_, n) => visitors[n % 2].copy());
  await Promise.all(copies.map((copy, n) => copy.get(`/cart?add=${n + 1}`)));
  expect(new Set(copies.map(({ jar }) => jar.get('sid'))).size).toBe(1);
  expect(await copies[0].get('/cart')).toHaveLength(10);
});

test.each([
  ["Passport's logout", ({ visitor }) => visitor.post('/logout')],
  ['endSession', async ({ visitor, refs }) => refs.endSession(await visitor.get('/handle'))],
])('%s ends both, and the old one is not adopted even if it is written back', async (_, end) => {
  const { former, before, upgrade } = await setUp();
  const shop = await upgrade();
  const stolen = shop.visitor.copy();
  const [[id, record]] = Object.entries(await promisify(former.all.bind(former))());
  await end(shop);
  expect([await shop.visitor.get('/me'), await before.get('/me')]).toEqual([
    'anonymous',
    'anonymous',
  ]);
  former.set(id, record);
  skip(60_000);
  expect([await stolen.get('/me'), await shop.visitor.get('/me')]).toEqual([
    'anonymous',
    'anonymous',
  ]);
});

describe('while old and new servers share one browser', () => {
  async function deploying() {
    const { before, upgrade } = await setUp();
    const { visitor, refs } = await upgrade();
    /** Takes the browser to an old server, and back. */
    async function onOld(task) {
      before.jar.delete('sid');
      await task(before);
      visitor.jar.set('shop', before.jar.get('shop'));
    }
    const seen = async () => [await visitor.get('/me'), await visitor.get('/cart')];
    return { visitor, refs, onOld, seen };
  }
  const beginnings = {
    adopted: () => {},
    'signed in on a new server': (visitor) => visitor.post('/login', as('ann')),
  };

  test.each(Object.keys(beginnings))(
    'the next to sign in on an old one gets nothing of a user who was %s',
    async (how) => {
      const { visitor, refs, onOld, seen } = await deploying();
      await beginnings[how](visitor);
      await visitor.get('/cart?add=a');
      const [token, handle] = [await visitor.get('/token'), await visitor.get('/handle')];
      await onOld((old) => old.post('/login', as('bob')));
      expect(await seen()).toEqual(['bob', []]);
      expect(await visitor.get('/token')).not.toBe(token);
      expect([await refs.endSession(handle), await visitor.get('/me')]).toEqual([false, 'bob']);
    },
  );

  test("Passport's logout on an old one signs out here too", async () => {
    const { visitor, onOld, seen } = await deploying();
    await visitor.get('/cart?add=a');
    await onOld((old) => old.post('/logout'));
    expect(await seen()).toEqual(['anonymous', []]);
  });

  test('an anonymous session from an old one signs nobody out', async () => {
    const { visitor, onOld, seen } = await deploying();
    await visitor.post('/login', as('bob'));
    await visitor.get('/cart?add=a');
    await visitor.get('/token');
    await onOld((old) => old.get('/token'));
    expect(await seen()).toEqual(['bob', ['a']]);
  });
});

test('one that has expired with us is not adopted again', async () => {
  const { visitor } = await (await setUp()).upgrade();
  expect(await visitor.get('/me')).toBe('ann');
  skip(31 * 60_000);
  expect(await visitor.get('/me')).toBe('anonymous');
});

test('a cookie that no secret signed opens nothing, and starts no session', async () => {
  const { visitor } = await (await setUp()).upgrade();
  const good = decodeURIComponent(visitor.jar.get('shop'));
  const unsigned = good.slice(0, good.lastIndexOf('.'));
  for (const value of [unsigned, unsigned.slice(2), `${unsigned}.${'A'.repeat(43)}`, `${good}A`]) {
    visitor.jar.set('shop', encodeURIComponent(value));
    expect(await visitor.visit('/me')).toMatchObject({ body: 'anonymous', cookies: [] });
  }
});

test('while the old store is down the answer is 503, and nobody is signed out', async () => {
  const { former, upgrade } = await setUp();
  const { visitor } = await upgrade();
  former.get = (_id, callback) => callback(new Error('down'));
  expect(await visitor.visit('/me')).toMatchObject({ status: 503, cookies: [] });
  delete former.get;
  expect(await visitor.get('/me')).toBe('ann');
});

test('the principal option sees an adopted session in its first request', async () => {
  const { before, sessions } = await setUp();
  const principal = () => new HttpSession().get('passport').user;
  const cookies = { shop: decodeURIComponent(before.jar.get('shop')) };
  expect(
    await browserOf({ sessions, principal }).visit(() => new Principal().name, { cookies }),
  ).toBe('ann');
});
