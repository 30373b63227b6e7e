import { expect, test } from 'vitest';
import { browserOf } from '../fixtures/sessions.ts';

test('attributes keep their names, however odd, long or many', async () => {
  const { visit, read } = browserOf();
  const odd = ['', '__proto__', '7', '07', '\uD800', 'attribute:7', 'x'.repeat(200)];
  const entries = [...odd, ...Array.from({ length: 1100 }, (_, n) => `n${n}`)].map((name, at) => [
    name,
    at,
  ]);
  await visit((session) => entries.forEach(([name, value]) => session.set(name, value)));
  expect(new Map(Object.entries(await read()))).toEqual(new Map(entries));
});
