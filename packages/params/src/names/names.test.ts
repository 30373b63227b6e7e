import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { injectFromBase } from 'inversify';
import { describe, expect, test } from 'vitest';
import { folderWith, rejection, start, startWith } from '../fixtures/setup.ts';
import {
  env,
  file,
  IntParameter,
  ParameterGroup,
  readParams,
  StringParameter,
  values,
} from '../index.ts';

@ParameterGroup('db')
class Db {
  @StringParameter() host!: string;
  @IntParameter(5) poolSize!: number;
  @StringParameter({ name: 'app.user', aliases: ['PGUSER'], default: 'me' }) user!: string;
}

describe('@ParameterGroup', () => {
  test('names the members, and no longer the class', async () => {
    const { all } = await startWith([Db], { 'a.yaml': 'db: { host: h }' }, { DB_POOL_SIZE: '2' });
    expect(all()).toEqual({ 'db.host': 'h', 'db.poolSize': 2, 'app.user': 'me' });
  });

  test('gives each subclass its own values', async () => {
    @ParameterGroup('replica')
    class Replica extends Db {}
    @ParameterGroup('archive')
    @injectFromBase()
    class Archive extends Db {
      @IntParameter(1) override poolSize = 0;
    }
    @injectFromBase()
    @ParameterGroup('cold.copy')
    class Cold extends Archive {}
    const variables = { DB_HOST: 'd', REPLICA_HOST: 'r', ARCHIVE_HOST: 'a', COLD_COPY_HOST: 'c' };
    const { container } = await startWith([Db, Replica, Archive, Cold], {}, variables);
    const got = [Db, Replica, Archive, Cold].map((type) => container.get(type));
    expect(got.map(({ host, poolSize, user }) => `${host}${poolSize}${user}`)).toEqual([
      'd5me',
      'r5me',
      'a1me',
      'c1me',
    ]);
  });

  test('masks a secret by its new name, before its class is bound', async () => {
    @ParameterGroup('vault')
    class Vault {
      @StringParameter({ secret: true }) token!: string;
    }
    const { parameters } = await startWith(
      { h: {} },
      { 'a.yaml': 'h: ${vault.token}' },
      { VAULT_TOKEN: Vault.name },
    );
    expect(parameters.describe('h').secret).toBe(true);
  });

  test.each(['', 'db.', 'a b', Db])('refuses the prefix %s', (prefix) => {
    expect(() => ParameterGroup(prefix as string)).toThrow(
      expect.objectContaining({ code: 'INVALID_OPTIONS' }),
    );
  });
});

describe('spellings in a file', () => {
  test.each([
    ['a.yaml', 'shop:\n  page-size: 3'],
    ['a.json', '{"SHOP": {"PAGE_SIZE": 3}}'],
    ['a.toml', '[shop]\npage_size = 3'],
    ['a.ini', '[Shop]\nPage-Size = 3'],
    ['a.properties', 'shop.pagesize=3'],
    ['.env', 'shop_page_size=3'],
  ])('%s: %j sets Shop.pageSize, and a reference finds it', async (name, text) => {
    const files = { 'low.yaml': 'Shop.pageSize: 1\ncopy: ${Shop.pageSize}', [name]: text };
    const { all } = await startWith({ 'Shop.pageSize': {}, copy: {} }, files, {}, { strict: true });
    expect(all()).toEqual({ 'Shop.pageSize': '3', copy: '3' });
  });

  test('an exact name wins, and the loser is pointed out', async () => {
    const { all, said } = await startWith({ maxAge: {} }, { 'a.yaml': 'maxAge: 1\nmax-age: 2' });
    expect([all(), said()]).toEqual([
      { maxAge: '1' },
      [expect.stringContaining('Nothing reads "max-age"')],
    ]);
  });

  test("a key that is another parameter's name is for that one alone", async () => {
    const { all } = await startWith(
      { re_sort: {}, resort: { default: 'no' } },
      { 'a.yaml': 're_sort: 1' },
    );
    expect(all()).toEqual({ re_sort: '1', resort: 'no' });
  });

  test('a reference does not find the key that it is the value of', async () => {
    const { all } = await startWith(
      { port: {}, 'a-b': {} },
      { 'a.yaml': 'port: ${PORT:80}\na-b: ${aB:1}' },
    );
    expect(all()).toEqual({ port: '80', 'a-b': '1' });
  });
});

describe('aliases', () => {
  const declared = {
    'pg.url': { aliases: ['DATABASE_URL', 'old.url'], secret: true },
    copy: { default: '' },
  };

  test.each([
    ['old: { url: old }', {}, 'old'],
    ['pg.url: file', { DATABASE_URL: 'alias' }, 'alias'],
    ['', { DATABASE_URL: 'alias', PG_URL: 'name', OLD_URL: 'old' }, 'name'],
    ['', { DATABASE_URL: 'alias', PG_URL: '' }, 'alias'],
  ])('%j and %j give %s', async (text, variables, url) => {
    const { all, said } = await startWith(
      declared,
      { 'a.yaml': `${text}\ncopy: \${pg.url}` },
      variables,
    );
    expect([all(), said()]).toEqual([{ 'pg.url': url, copy: url }, []]);
  });

  test('need no prefix, and are as secret as the name', async () => {
    const variables = { DATABASE_URL: 'hunter2' };
    const { parameters } = await start(declared, {
      providers: [env({ prefix: 'APP', variables })],
    });
    expect(parameters.describe('pg.url').origin).toBe('environment variable DATABASE_URL');
    const referring = await startWith(declared, { 'a.yaml': 'copy: ${DATABASE_URL}' }, variables);
    expect(inspect(referring.parameters.list())).not.toContain('hunter2');
  });
});

describe('env({ files: true })', () => {
  const load = (variables: Record<string, string>, files = true) =>
    start(
      { 'mail.key': { secret: !files } },
      { providers: [values({ 'mail.key': 'dev' }), env({ variables, files })] },
    );

  test('reads NAME_FILE as a secret, anew at each reload', async () => {
    const path = folderWith({ key: '\uFEFFone\r\n' });
    const { parameters } = await load({
      MAIL_KEY_FILE: path('key'),
      MAIL_KEY: '',
      OTHER_FILE: path('none'),
    });
    expect(parameters.get('mail.key')).toBe('one');
    expect(parameters.describe('mail.key')).toMatchObject({
      secret: true,
      origin: 'environment variable MAIL_KEY_FILE',
    });
    writeFileSync(path('key'), 'two');
    await parameters.reload();
    expect(parameters.get('mail.key')).toBe('two');
  });

  test('refuses a missing file without showing the path, and a variable beside the file', async () => {
    const error = await rejection(load({ MAIL_KEY_FILE: 'hunter2' }));
    expect(error.message).toContain('does not exist');
    expect(inspect(error)).not.toContain('hunter2');
    await expect(load({ MAIL_KEY_FILE: 'a', MAIL_KEY: 'b' })).rejects.toThrow('remove one');
  });

  test('leaves LOG_FILE to the parameter log.file', async () => {
    const providers = [env({ variables: { LOG_FILE: '/none' }, files: true })];
    const { all } = await start({ log: { default: 'on' }, 'log.file': {} }, { providers });
    expect(all()).toEqual({ log: 'on', 'log.file': '/none' });
  });

  test('is pointed out where it is off', async () => {
    expect((await load({ MAIL_KEY_FILE: 'a' }, false)).warnings).toMatchObject([
      { message: expect.stringContaining('files: true') },
    ]);
  });
});

describe('profiles', () => {
  const files = {
    'app.yaml': 'a: base\nb: base\nc: base',
    'app-prod.yaml': 'a: prod\nb: prod',
    'app.eu.yaml': 'b: eu',
    'app-eu.yaml': 'c: unread',
    'other.empty.json': '',
    'other.json': '{}',
  };
  const load = (profile: string | string[]) => {
    const path = folderWith(files);
    return start(
      { a: {}, b: {}, c: {} },
      { providers: [file(path('app.yaml')), file(path('other.json'))], profile },
    );
  };

  test.each([['prod,eu'], [' prod, eu,'], [['eu', 'prod', 'empty', 'eu']]])(
    '%j overlays in order',
    async (profile) => {
      const { all, warnings } = await load(profile);
      expect([all(), warnings]).toEqual([{ a: 'prod', b: 'eu', c: 'base' }, []]);
    },
  );

  test('one that no file has gets a warning', async () => {
    expect((await load('prod,prd')).warnings).toMatchObject([
      { code: 'PROFILE_NOT_FOUND', message: expect.stringMatching(/"prd".*app\.prd\.yaml/) },
    ]);
  });

  test('a provider of your own gets them joined', async () => {
    const providers = [{ load: ({ profile }: { profile?: string }) => ({ a: profile }) }];
    const { all, warnings } = await start({ a: {} }, { providers, profile: ['prod', 'eu'] });
    expect([all(), warnings]).toEqual([{ a: 'prod,eu' }, []]);
  });
});

test('readParams gives a filled instance, or every problem', async () => {
  const db = await readParams(Db, {
    providers: [env({ variables: { DB_HOST: 'h', PGUSER: 'u' } })],
  });
  expect(db).toBeInstanceOf(Db);
  expect(db).toEqual({ host: 'h', poolSize: 5, user: 'u' });
  const { problems } = await rejection(
    readParams(Db, { providers: [values({ 'db.poolSize': 'x' })] }),
  );
  expect(problems.map(({ name }) => name)).toEqual(['db.host', 'db.poolSize']);
});

test('readParams stops watching', async () => {
  let watching = 0;
  const watch = () => {
    watching++;
    return () => watching--;
  };
  await readParams(Db, { providers: [{ load: () => ({ 'db.host': watching }), watch }] });
  expect(watching).toBe(0);
});
