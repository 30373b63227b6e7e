import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, rejection, start } from '../fixtures/setup.ts';
import { argv, directory, env, file, values } from '../index.ts';

const SPELLINGS = [
  'ExampleBean.pageSize',
  'ExampleBean_pageSize',
  'EXAMPLEBEAN_PAGESIZE',
  'EXAMPLE_BEAN_PAGE_SIZE',
];

test.each(SPELLINGS)(
  '%s beats the spellings after it, in the environment and in .env',
  async (best) => {
    const present = SPELLINGS.slice(SPELLINGS.indexOf(best)).reverse();
    const path = folderWith({ '.env': present.map((key) => `${key}=${key}`).join('\n') });
    const variables = Object.fromEntries(present.map((key) => [key, key]));
    for (const provider of [env({ variables }), file(path('.env'))]) {
      const { parameters, warnings } = await start(
        { 'ExampleBean.pageSize': {} },
        { providers: [provider] },
      );
      expect([parameters.get('ExampleBean.pageSize'), warnings]).toEqual([best, []]);
    }
  },
);

test.each(['SHOP', 'SHOP_'])('the prefix %s', async (prefix) => {
  const variables = { SHOP_HTTP_SERVER_MAX_AGE: '1', HTTP_SERVER_MAX_AGE: '2' };
  const { parameters } = await start(
    { 'HTTPServer.max-age': {} },
    { providers: [env({ prefix, variables })] },
  );
  expect(parameters.list()).toMatchObject([
    { value: '1', origin: 'environment variable SHOP_HTTP_SERVER_MAX_AGE' },
  ]);
});

test('blank text leaves the word to the next source, except for a string', async () => {
  const providers = [values({ size: 5, title: 'a' }), env({ variables: { SIZE: ' ', TITLE: '' } })];
  const { all } = await start({ size: { type: 'int' }, title: {} }, { providers });
  expect(all()).toEqual({ size: 5, title: '' });
});

test('arguments', async () => {
  const args =
    'run --a=1=2 --b -5 --on --no-off --tag x --tag y,z --last 1 --last 2 -v -- --a=9'.split(' ');
  const { all } = await start(
    {
      a: {},
      b: { type: 'int' },
      on: { type: 'boolean' },
      off: { type: 'boolean' },
      tag: { list: true },
      last: {},
    },
    { providers: [argv(args)] },
  );
  expect(all()).toEqual({ a: '1=2', b: -5, on: true, off: false, tag: ['x', 'y,z'], last: '2' });
});

test('lists, and values of other types than text', async () => {
  const given = {
    pets: 'dog,cat,dog\\,cat',
    none: [],
    day: new Date(0),
    big: 2n ** 70n,
    shape: { a: [1, '2', null] },
  };
  const { all } = await start(
    {
      pets: { list: true },
      none: { list: true },
      day: { type: 'date' },
      big: { type: 'bigint' },
      shape: { type: 'json' },
    },
    { providers: [values(given)] },
  );
  expect(all()).toEqual({ ...given, pets: ['dog', 'cat', 'dog,cat'] });
});

test('a list or a section is no single value, unless the section is for other parameters', async () => {
  const providers = [values({ one: [1, 2], two: { x: 1 }, cache: { size: 3 } })];
  const error = await rejection(
    start({ one: {}, two: {}, cache: { default: 'on' }, 'cache.size': {} }, { providers }),
  );
  expect(error.problems.map(({ reason }) => reason)).toEqual([
    'expected a single value, but found a list',
    'expected a single value, but found a section',
  ]);
});

test('a directory as Kubernetes mounts it', async () => {
  const path = folderWith({
    '..v1/db.password': 'p${w}\n\n',
    API_KEY: 'k\r\n',
    'store.jks': Buffer.from([0xfe, 0xed, 0xfe, 0xed]),
    'sub/x': '1',
  });
  symlinkSync('..v1', path('..data'));
  symlinkSync('..data/db.password', path('db.password'));
  symlinkSync('..data/gone', path('gone'));
  const providers = [directory(path())];
  expect((await start({ 'db.password': {}, apiKey: {} }, { providers })).all()).toEqual({
    'db.password': 'p${w}\n',
    apiKey: 'k',
  });
  await expect(start({ 'store.jks': {} }, { providers })).rejects.toThrow('encoding option');
});

test('every source that cannot be read is named at once, unless it is optional', async () => {
  const path = folderWith();
  const providers = (optional: boolean) => [
    file(path('a.yaml'), { optional }),
    directory(path('b'), { optional }),
  ];
  const error = await rejection(start({}, { providers: providers(false) }));
  expect(error.code).toBe('SOURCE_UNREADABLE');
  expect(error.message).toMatch(/a\.yaml does not exist.*\n.*b does not exist/);
  await expect(start({}, { providers: providers(true) })).resolves.toBeDefined();
  await expect(
    start({}, { providers: [file(path(), { format: 'json', optional: true })] }),
  ).rejects.toThrow('not a regular file');
});

test('a provider that fails is named', async () => {
  const broken = { name: 'consul', load: () => Promise.reject(new Error('refused')) };
  expect(await rejection(start({}, { providers: [broken] }))).toMatchObject({
    code: 'PROVIDER_FAILED',
    message: 'consul failed to load: refused',
  });
  await expect(start({}, { providers: [env as never] })).rejects.toMatchObject({
    code: 'INVALID_OPTIONS',
  });
  await expect(start({}, { providers: [values(['a'])] })).rejects.toMatchObject({
    code: 'SOURCE_MALFORMED',
  });
  await expect(start({}, { providers: [values([])] })).resolves.toBeDefined();
});

test('a profile overlays each file', async () => {
  const path = folderWith({
    'app.yaml': 'a: 1\nb: 1',
    'app.prod.yaml': 'b: 2',
    '.env': 'C=1',
    '.env.prod': 'C=2',
    'other.json': '{"d":1}',
  });
  const providers = ['app.yaml', '.env', 'other.json'].map((name) => file(path(name)));
  const { all, parameters } = await start(
    { a: {}, b: {}, c: {}, d: {} },
    { providers, profile: 'prod' },
  );
  expect(all()).toEqual({ a: '1', b: '2', c: '2', d: '1' });
  expect(parameters.describe('b')).toMatchObject({
    origin: `${path('app.prod.yaml')}:1`,
    shadows: [`${path('app.yaml')}:2`],
  });
});
