import { Container } from 'inversify';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { beanOf, folderWith, rejection, start } from '../fixtures/setup.ts';
import { env, file, IntParameter, Parameter, StringParameter, values } from '../index.ts';

class Shop {
  @IntParameter({ default: 20, description: 'Books on a page' }) pageSize!: number;
  @Parameter({ name: 'db.url', type: 'url' }) db!: URL;
}
class Unbound {
  @StringParameter() needed!: string;
}

test('one error lists every problem with its place', async () => {
  const path = folderWith({ 'app.yaml': 'Shop:\n  pageSize: 12abc\n' })('app.yaml');
  const error = await rejection(
    start([Shop], { providers: [file(path), env({ prefix: 'APP', variables: {} })] }),
  );
  expect(error.code).toBe('PARAMETERS_INVALID');
  expect(error.message).toBe(`2 parameters are missing or invalid:

  Shop.pageSize (int): Books on a page
    problem   expected a whole number, but it has characters other than digits
    value     "12abc"
    origin    ${path}:2
    used by   Shop.pageSize
    variable  APP_SHOP_PAGE_SIZE

  db.url (url)
    problem   a value is required, but none was given
    used by   Shop.db
    variable  APP_DB_URL`);
});

test.each([
  ['postgres://shop:w:rd/p@ss@db:port/shop', 'postgres://shop:********@db:port/shop'],
  ['//shop:hunter2@db', '//shop:********@db'],
  ['postgres://shop@db:port', 'postgres://shop@db:port'],
])(
  'the password of a refused address is masked, although it is not marked secret (%#)',
  async (url, shown) => {
    const error = await rejection(start([Shop], { providers: [values({ 'db.url': url })] }));
    expect(error.problems).toMatchObject([{ text: shown }]);
    expect(error.message).not.toMatch(/w:rd|hunter2/);
  },
);

test('defaults, schemas and converters are checked too', async () => {
  const declared = {
    a: { type: 'int', default: 'x' },
    b: { type: 'int', schema: z.number().max(3), lazy: true },
    c: { type: async () => 1 },
  } as const;
  const error = await rejection(start(declared, { providers: [values({ b: 4, c: 1 })] }));
  expect(error.problems.map(({ code }) => code)).toEqual([
    'DEFAULT_INVALID',
    'VALUE_INVALID',
    'CONVERTER_FAILED',
  ]);
});

test('a class counts from when it is bound until it is unbound, and blocks no other change', async () => {
  const { container, parameters } = await start({ size: { default: '1' } });
  expect(parameters.list()).toHaveLength(1);
  container.bind(Unbound).toSelf();
  expect(() => container.get(Unbound)).toThrow('Unbound.needed');
  expect(() => parameters.check()).toThrow('1 parameter is missing');
  expect(() => parameters.get('Unbound.needed')).toThrow('required');
  expect(parameters.describe('Unbound.needed')).toMatchObject({
    origin: 'unset',
    problem: expect.stringContaining('required'),
  });
  await parameters.set('size', '2');
  await parameters.reload();
  container.unbind(Unbound);
  parameters.check();
  container.bind(Unbound).toSelf();
  await parameters.set('Unbound.needed', 'here');
  expect(container.get(Unbound).needed).toBe('here');
});

test('one name with two types is an error, at the start or later', async () => {
  const [int, text] = [beanOf({ n: { type: 'int', default: 1 } }), beanOf({ n: { default: '1' } })];
  expect((await rejection(start([int, text]))).problems).toMatchObject([
    { code: 'TYPE_CONFLICT', reason: expect.stringContaining('as int') },
  ]);
  const { container } = await start([int]);
  expect(() => container.get(text, { autobind: true })).toThrow('same name as int');
});

test('points of one name keep their own defaults and schemas', async () => {
  const [loose, strict] = [
    beanOf({ n: { type: 'int', default: 1 } }),
    beanOf({ n: { type: 'int', default: 2, schema: z.number().max(5) } }),
  ];
  const { container, parameters, changes } = await start([loose, strict]);
  expect([container.get(loose)['_n'], container.get(strict)['_n']]).toEqual([1, 2]);
  await expect(parameters.set('n', 6)).rejects.toMatchObject({ code: 'CHANGE_REFUSED' });
  await parameters.set('n', 5);
  expect(changes()).toEqual([['n', 1, 5]]);
});

test('a key that nothing reads and that is close to a name gets one warning', async () => {
  const path = folderWith({
    'a.yaml':
      'Shop:\n  pagesze: 1\nunrelated: 1\ndb.url: x:${db.uri}\ndb.uri: y\nUnbound.needed: 1',
  });
  const providers = [file(path('a.yaml')), env({ variables: { SHOP_PAEG_SIZE: '1', PATH: '/' } })];
  const { warnings, parameters } = await start(
    [Shop, beanOf({ paths: { default: '' }, 'Unbound.needs': { default: '' } })],
    { providers },
  );
  await parameters.reload();
  expect(warnings.map(({ message }) => message)).toEqual([
    'Nothing reads "SHOP_PAEG_SIZE" (environment variable SHOP_PAEG_SIZE). Did you mean "SHOP_PAGE_SIZE"?',
    `Nothing reads "Shop.pagesze" (${path('a.yaml')}:2). Did you mean "Shop.pageSize"?`,
  ]);
});

test('a setting chooses an implementation, builds only that one, and can change', async () => {
  const built: string[] = [];
  class Local {
    constructor() {
      built.push('local');
    }
  }
  class Remote {
    @StringParameter({ name: 'bucket' }) bucket!: string;
    constructor() {
      built.push('remote');
    }
  }
  const { container, parameters } = await start({}, { providers: [values({ mode: 1 })] });
  container.bind('storage').to(Local).when(parameters.is('mode', '1'));
  container.bind('storage').to(Remote).when(parameters.is('mode', '2'));
  const child = new Container({ parent: container });
  parameters.check();
  for (const each of [container, child]) each.get('storage');

  await parameters.set('mode', '2');
  expect(() => parameters.check()).toThrow('bucket');
  await parameters.set('bucket', 'b');
  for (const each of [container, child]) each.get('storage');
  expect(built).toEqual(['local', 'local', 'remote', 'remote']);
});

test('is() compares by the declared type, and sees a default that is bound later', async () => {
  const { container, parameters } = await start({}, { providers: [values({ fast: 'YES' })] });
  const [fast, one] = [parameters.is('fast', true), parameters.is('level', '01')];
  expect([fast(), one()]).toEqual([true, false]);
  container.bind(beanOf({ level: { type: 'int', default: 1 } })).toSelf();
  expect(one()).toBe(true);
});
