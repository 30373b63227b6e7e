import { expect, test } from 'vitest';
import { browserOf } from '../fixtures/sessions.ts';
import { lookup, SessionScoped, ViewScoped, ViewState } from '../index.ts';

@SessionScoped()
class Cart {
  books = [];
  user = undefined;
}
@ViewScoped()
class Draft {
  text = '';
}
const add = (book) => (_, c) => (c.get(Cart).books.push(book), c.get(Cart).books.join());

test.each([
  ['ann', 'bob'],
  [
    { id: 1, name: 'Sam' },
    { id: 2, name: 'Sam' },
  ],
  [{ _id: new URL('id:1') }, { _id: new URL('id:2') }],
  [{ profile: { login: 'ann' } }, { profile: { login: 'bob' } }],
])('the beans of %j come from before the sign-in, and never pass to %j', async (ann, bob) => {
  const { visit } = browserOf({ beans: [Cart, Draft] });
  await visit(add('anonymous'));
  expect(await visit(add('a'), { user: ann })).toBe('anonymous,a');
  // A route that does not look for the user is no sign-out.
  expect(await visit(add('public'))).toBe('anonymous,a,public');
  const _view = await visit((_, c) => c.get(Draft) && c.get(ViewState).id, { user: ann });
  await expect(
    visit((_, c) => c.get(Draft), { user: bob, query: { _view } }),
  ).rejects.toMatchObject({ code: 'VIEW_EXPIRED' });
  expect(await visit(add('b'), { user: bob })).toBe('b');
  expect(await visit(add('again'), { user: ann })).toBe('again');
});

test('a user keeps the beans through a change of name', async () => {
  const { visit } = browserOf({ beans: [Cart] });
  await visit(add('a'), { user: { id: 1, name: 'Ann' } });
  expect(await visit(add('b'), { user: { id: 1, name: 'Annie' } })).toBe('a,b');
});

test("the second user's first requests overlap without loss, and the first's slow one stays out", async () => {
  const { visit, begin, warnings } = browserOf({ beans: [Cart] });
  await visit(add('a'), { user: 'ann' });
  const [slow, one, two] = await Promise.all(['ann', 'bob', 'bob'].map((user) => begin({ user })));
  await one(add('1'));
  await slow(add('secret'));
  await two(add('2'));
  expect([await visit(add('3'), { user: 'bob' }), warnings]).toEqual(['1,2,3', []]);
});

test('a user who is kept in a session bean can be replaced there', async () => {
  const { visit } = browserOf({ beans: [Cart], principal: () => lookup(Cart).user });
  for (const user of ['ann', 'bob']) {
    await visit((_, c) => (c.get(Cart).user = user));
    await visit(add(user));
    expect(await visit((_, c) => c.get(Cart).user)).toBe(user);
  }
});
