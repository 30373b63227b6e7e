import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith, rejection, start } from '../fixtures/setup.ts';
import { env, file, values } from '../index.ts';

const json = (settings: object) =>
  file(folderWith({ 'a.json': JSON.stringify(settings) })('a.json'));
const load = (settings: object) =>
  start(
    { it: {} },
    {
      providers: [
        values({ low: 'L' }),
        json(settings),
        env({ variables: { HOST: 'h', RAW: '${low}' } }),
      ],
    },
  );

test.each([
  ['${low}:${host}/${port}', 'L:h/80'],
  ['${none:a:b}${none:}', 'a:b'],
  ['${none:${nor:${port}}}', '80'],
  ['${port:${none}}', '80'],
  ['${${which}}', '80'],
  ['${none:{"a":{}}}|${port:{"a":1}}', '{"a":{}}|80'],
  ['\\${port} $port $ {x} }', '${port} $port $ {x} }'],
  ['${none:a{b}', 'a{b'],
  ['${none:a{b}-${port:{}', 'a{b-80'],
  ['${raw}', '${low}'],
  ['${tags}', 'a,b\\,c'],
])('%s gives %s', async (it, result) => {
  expect((await load({ it, port: 80, which: 'port', tags: ['a', 'b,c'] })).all()).toEqual({
    it: result,
  });
});

const chain = (length: number, text: (next: string) => string, last: string) =>
  Object.fromEntries([
    ...Array.from({ length }, (_, n) => [n ? `k${n}` : 'it', text(`\${k${n + 1}}`)]),
    [`k${length}`, last],
  ]);

test.each([
  [{ it: '${a}', a: '${b}', b: '${a:x}' }, 'cycle: a -> b -> a'],
  [{ it: '${none}' }, 'no provider sets ${none}'],
  [{ it: '${none' }, 'not closed'],
  [{ it: '${'.repeat(100_000) }, '32 deep'],
  [chain(40, String, ''), '32 deep'],
  [chain(30, (next) => next.repeat(9), 'x'), 'expands to over'],
])('a bad reference is an error (%#)', async (settings, reason) => {
  expect((await rejection(load(settings))).problems).toMatchObject([
    { code: 'EXPANSION_FAILED', reason: expect.stringContaining(reason) },
  ]);
});

test('a name is expanded once, however often it is used', async () => {
  expect((await load(chain(30, (next) => next.repeat(9), ''))).all()).toEqual({ it: '' });
});

test('what is set is never expanded, and what refers to it follows', async () => {
  const { parameters, changes } = await start(
    { host: {}, url: {} },
    { providers: [json({ host: 'a', url: '//${host}' })] },
  );
  await parameters.set('host', '${url}');
  expect(changes()).toEqual([
    ['host', 'a', '${url}'],
    ['url', '//a', '//${url}'],
  ]);
});

test('any text comes through once its references are escaped', async () => {
  const texts = fc.string({ unit: fc.constantFrom('$', '{', '}', '\\', ':', 'a', '${') });
  const property = fc.asyncProperty(texts, async (text) => {
    expect((await load({ it: text.replaceAll('${', () => '\\${') })).all()).toEqual({ it: text });
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a list whose items end in a backslash survives a reference and its own text', async () => {
  const folders = ['C:\\a\\', 'D:\\b,c\\'];
  const { parameters } = await start(
    { folders: { list: true }, same: { list: true } },
    { providers: [json({ folders, same: '${folders}' })] },
  );
  await parameters.set('folders', parameters.describe('folders').text);
  expect([parameters.get('folders'), parameters.get('same')]).toEqual([folders, folders]);
});
