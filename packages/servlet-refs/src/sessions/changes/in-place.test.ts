import { expect, test } from 'vitest';
import { browserOf } from '../../fixtures/sessions.ts';

const order = () => ({
  id: 0,
  at: '2026-01-01T00:00:00.000Z',
  lines: [{ n: 1 }, [null]],
  notes: {},
});

async function browserWithOrder() {
  const browser = browserOf();
  await browser.visit((session) => session.set('order', order()));
  return browser;
}

test.each([
  ['a leaf', (value) => (value.lines[0].n = 2)],
  ['a zero for its negative', (value) => (value.id = -0)],
  ['text for a date with the same JSON', (value) => (value.at = new Date(value.at))],
  ['an object for a Map with the same JSON', (value) => (value.notes = new Map())],
  ['null for undefined', (value) => (value.lines[1][0] = undefined)],
  ['a new key with no value', (value) => (value.notes.a = undefined)],
  ['a removed key', (value) => delete value.notes],
  ['a renamed key', (value) => ((value.other = value.notes), delete value.notes)],
  ['a longer array', (value) => value.lines[1].push(1)],
  ['a shorter array', (value) => value.lines.pop()],
  ['a hole', (value) => Reflect.deleteProperty(value.lines, 0)],
  ['a lost prototype', (value) => Object.setPrototypeOf(value.notes, null)],
])('a change in place of %s is stored', async (_, change) => {
  const { visit } = await browserWithOrder();
  await visit((session) => change(session.get('order')));
  const [expected, stored] = [order(), await visit((session) => session.get('order'))];
  change(expected);
  expect(stored).toStrictEqual(expected);
  expect(Object.getPrototypeOf(stored.notes ?? {})).toBe(
    Object.getPrototypeOf(expected.notes ?? {}),
  );
});

test.each([
  ['a symbol key', (value) => (value.notes[Symbol('key')] = 1)],
  ['a class', (value) => Object.setPrototypeOf(value.notes, URL.prototype)],
])('%s that is added in place is refused', async (_, change) => {
  const { visit } = await browserWithOrder();
  await expect(visit((session) => change(session.get('order')))).rejects.toMatchObject({
    code: 'SESSION_VALUE_UNSTORABLE',
  });
});

test('a change is stored where a library has put an object on Object.prototype', async () => {
  const { visit, read } = await browserWithOrder();
  await visit((session) => {
    Object.assign(Object.prototype, { extra: {} });
    try {
      session.get('order').id = 1;
    } finally {
      Reflect.deleteProperty(Object.prototype, 'extra');
    }
  });
  expect((await read()).order.id).toBe(1);
});

test('a change that is undone after it was stored is stored too', async () => {
  const { visit, read } = await browserWithOrder();
  await visit(async (session) => {
    const value = session.get('order');
    value.id = 1;
    await session.update('order', (current) => current);
    session.get('order').id = 0;
  });
  expect(await read()).toEqual({ order: order() });
});
