import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, start, startWith } from '../fixtures/setup.ts';
import { env, file, ParameterGroup, StringParameter } from '../index.ts';

// Settings that someone has written, and that would otherwise be passed over without a word.

const section = { type: 'json', merge: true } as const;
const yaml = { 'a.yaml': 'pg:\n  host: h\n  password: dev' };
const password = { secret: true, aliases: ['PASS'] };

test.each([
  [{ PASS: '0123' }, '0123'],
  [{ PASS: 'alias', PG_PASSWORD: 'name' }, 'name'],
  [{ PASS: 'alias', PG_PASSWORD: '' }, 'alias'],
])('a merged section agrees with a key of it that has an alias: %j', async (variables, value) => {
  const { all, said } = await startWith({ pg: section, 'pg.password': password }, yaml, variables);
  expect(all()).toEqual({ pg: { host: 'h', password: value }, 'pg.password': value });
  expect(said()).toEqual([]);
});

test('the alias of a key adds it to the section, from a file and past a prefix, and masks it', async () => {
  const path = folderWith({ secret: '1234\n' });
  const providers = [
    env({ prefix: 'SHOP', files: true, variables: { PASS_FILE: path('secret') } }),
  ];
  const { parameters } = await start({ pg: section, 'pg.password': password }, { providers });
  expect(parameters.get('pg')).toEqual({ password: '1234' });
  expect(parameters.describe('pg').text).toBe('********');
});

test('a section that is taken whole warns of the alias of a key', async () => {
  const declared = { pg: { type: 'json' }, 'pg.password': password } as const;
  const { said } = await startWith(declared, yaml, { PASS: 'hunter1' });
  expect(said()).toEqual([expect.stringMatching(/^KEYS_PASSED_OVER .* variable PASS\./)]);
});

test.each([
  ['1.10', 1],
  ['12e45', 1],
  ['1.5', 0],
  ['5432', 0],
  ['true', 0],
  ['0123', 0],
])('a new key of a section with the text %s gives %i warnings', async (text, count) => {
  const { said } = await startWith({ opts: section }, {}, { OPTS_NEW: text });
  const warning = expect.stringMatching(/^VALUE_AMBIGUOUS environment variable OPTS_NEW /);
  expect(said()).toEqual(Array(count).fill(warning));
});

test.each([
  [{ '.env': 'TOKEN_FILE=/run/t' }, {}, '.env:1 names a file for "token"'],
  [{ '.env': 'API_KEY_FILE=/run/t' }, {}, 'not read from a .env file'],
  [{}, { API_KEY_FILE: '/run/t' }, 'variable API_KEY_FILE names a file for "token"'],
])('a secret file that is not read gets a warning: %j %j', async (files, variables, part) => {
  const token = { secret: true, default: 'dev', aliases: ['API_KEY'] };
  const { said } = await startWith({ token }, files, variables);
  expect(said()).toEqual([expect.stringContaining(part)]);
});

test('so does one in a .env file for a key of a merged section', async () => {
  const { said } = await startWith({ pg: section }, { ...yaml, '.env': 'PG_PASSWORD_FILE=/run/p' });
  expect(said()).toEqual([expect.stringContaining('.env:1 names a file for "pg"')]);
});

test("a key of a .env file that has the environment's prefix gets a warning", async () => {
  const path = folderWith({ '.env': 'SHOP_PORT=1\nSHOP_OTHER=1' });
  const providers = [file(path('.env')), env({ prefix: 'SHOP', variables: {} })];
  const { warnings } = await start({ port: { default: '5' } }, { providers });
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/"SHOP_PORT" .* prefix of env\(\) .* Did you mean "PORT"/),
  ]);
});

test.each([
  ['.env', 'IT=${PGHOST:-x}', { PGHOST: 'h' }, 'x', 1],
  ['a.yaml', 'it: ${SHOP_HOST:x}', { SHOP_HOST: 'h' }, 'x', 1],
  ['a.yaml', 'it: ${HOST:x}', { HOST: 'other', SHOP_HOST: 'h' }, 'h', 0],
  ['a.yaml', 'it: ${HOST:x}', {}, 'x', 0],
])(
  'a prefix that hides a variable is warned of: %s %s %j',
  async (name, text, variables, it, count) => {
    const providers = [
      file(folderWith({ [name]: text })(name)),
      env({ prefix: 'SHOP', variables }),
    ];
    const { all, warnings } = await start({ it: {} }, { providers });
    expect(all()).toEqual({ it });
    expect(warnings.map(({ message }) => message)).toEqual(
      Array(count).fill(expect.stringContaining('env() has a prefix: ${NAME} reads SHOP_NAME')),
    );
  },
);

test('a .env file that refers to the environment without env() gets a warning', async () => {
  vi.stubEnv('OUTER', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
  const providers = [file(folderWith({ '.env': 'IT=${OUTER:-2}' })('.env'))];
  const { warnings } = await start({ it: {} }, { providers });
  expect(warnings).toMatchObject([{ message: expect.stringContaining('env() is not among') }]);
});

test('of two spellings in one file, the warning names the one that wins', async () => {
  const { said } = await startWith({ pageSize: {} }, { 'a.yaml': 'page-size: 1\npage_size: 2' });
  expect(said()).toEqual([expect.stringMatching(/"page-size" .* by a\.yaml:2 too, which wins/)]);
});

test("a group that is served by another group's alias gets a warning", async () => {
  @ParameterGroup('primary')
  class Primary {
    @StringParameter({ aliases: ['DATABASE_URL'] }) url!: string;
  }
  @ParameterGroup('replica')
  class Replica extends Primary {}
  @ParameterGroup('cured')
  class Cured extends Primary {
    @StringParameter('own') override url = '';
  }
  const saidWith = async (variables: Record<string, string>) => {
    const { all, said } = await startWith([Primary, Replica, Cured], {}, variables);
    expect(all()['cured.url']).toBe('own');
    return said();
  };
  expect(await saidWith({ DATABASE_URL: 'a' })).toEqual([
    expect.stringMatching(/^VALUE_AMBIGUOUS "replica.url" .* inherits from "primary.url"/),
  ]);
  expect(await saidWith({ DATABASE_URL: 'a', REPLICA_URL: 'b' })).toEqual([]);
});
